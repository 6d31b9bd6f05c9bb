using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Turns a specialized method into the model that its file is written from.</summary>
internal static class TwinReader
{
    /// <summary>Attributes from these speak to callers or to the compiler. Any other, such as a test's, must not find two methods.</summary>
    private static readonly string[] RepeatedNamespaces =
    [
        "Rankwise",
        "System",
        "System.ComponentModel",
        "System.Diagnostics",
        "System.Diagnostics.CodeAnalysis",
        "System.Runtime.CompilerServices",
        "System.Runtime.Versioning",
    ];

    private static readonly string[] NeverRepeated =
    [
        "SpecializeAttribute",
        "ModuleInitializerAttribute",
        "STAThreadAttribute",
        "MTAThreadAttribute",
    ];

    public static TwinModel Read(Specialization twin, CancellationToken token)
    {
        (IMethodSymbol method, MethodDeclarationSyntax syntax) = (twin.Method, twin.Syntax);
        ScopeModel scope = ScopeReader.Read(method.ContainingType, method, twin.Model, syntax, twin.DeclaredNames);
        bool isUnsafe = syntax.Ancestors().OfType<TypeDeclarationSyntax>().Any(type => type.Modifiers.Any(SyntaxKind.UnsafeKeyword));
        scope = scope with
        {
            Declarations = scope.Declarations.Select(declaration => (isUnsafe ? "unsafe " : "") + declaration).ToEquatableArray(),
            ShadowedNames = scope.ShadowedNames.Union(NamesThatWouldClash(twin)).ToEquatableArray(),
            IsOblivious = !twin.Model.GetNullableContext(syntax.Identifier.SpanStart).AnnotationsEnabled(),
        };
        return new TwinModel(
            scope,
            Namespaces(syntax).ToEquatableArray(),
            Declaration(twin, token).ToEquatableArray(),
            twin.Body,
            syntax.GetLocation().GetMappedLineSpan().Path
        )
        {
            Passes = twin.Passes.Select(pass => pass.Compile(scope)).ToEquatableArray(),
            Definitions = Definitions(syntax.SyntaxTree).ToEquatableArray(),
            Nests = twin.Nests.ToEquatableArray(),
        };
    }

    /// <summary>A namespace is not imported if it has a type that one of the user's names could then mean.</summary>
    private static IEnumerable<string> NamesThatWouldClash(Specialization twin)
    {
        string[] used = [.. twin.Syntax.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText).Distinct()];
        bool Clashes(string name) =>
            name.Split('.')
                .Aggregate((INamespaceSymbol?)twin.Sources.Compilation.GlobalNamespace, (outer, part) =>
                    outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault()
                )
                is { } space
            && used.Any(word =>
                !space.GetTypeMembers(word).IsEmpty
                && twin.Model.LookupNamespacesAndTypes(twin.Syntax.SpanStart, name: word)
                    .Any(found => found.ContainingNamespace?.ToDisplayString() != name)
            );

        return LibraryNames
            .Namespaces.GroupBy(entry => entry.Value)
            .Where(space => Clashes(space.Key))
            .SelectMany(space => space.Select(entry => entry.Key));
    }

    private static IEnumerable<string> Definitions(SyntaxTree file) =>
        file.GetRoot()
            .GetLeadingTrivia()
            .Select(trivia =>
                trivia.GetStructure() switch
                {
                    DefineDirectiveTriviaSyntax { IsActive: true } define => $"#define {define.Name.Text}",
                    UndefDirectiveTriviaSyntax { IsActive: true } undefine => $"#undef {undefine.Name.Text}",
                    _ => null,
                }
            )
            .OfType<string>();

    private static IEnumerable<NamespaceModel> Namespaces(SyntaxNode method)
    {
        static EquatableArray<string> Usings(SyntaxList<UsingDirectiveSyntax> usings) =>
            usings
                .Where(directive => directive.GlobalKeyword.RawKind == 0)
                .Select(directive => directive.NormalizeWhitespace().WithoutTrivia().ToString())
                .ToEquatableArray();

        return method
            .Ancestors()
            .Reverse()
            .Select(outer =>
                outer switch
                {
                    CompilationUnitSyntax file => new NamespaceModel(null, Usings(file.Usings)),
                    BaseNamespaceDeclarationSyntax space => new NamespaceModel(space.Name.ToString(), Usings(space.Usings)),
                    _ => null,
                }
            )
            .OfType<NamespaceModel>();
    }

    private static IEnumerable<string> Declaration(Specialization twin, CancellationToken token)
    {
        (MethodDeclarationSyntax syntax, UserText text) = (twin.Syntax, twin.Text);
        yield return $"/// <inheritdoc cref=\"{UserText.Protect(twin.Method.GetDocumentationCommentId()!)}\"/>";
        foreach (AttributeSyntax attribute in syntax.AttributeLists.SelectMany(list => list.Attributes))
        {
            bool isOnResult = attribute.Parent is AttributeListSyntax { Target.Identifier.Text: "return" };
            if (
                isOnResult
                || (
                    twin.Model.GetTypeInfo(attribute, token).Type is { } type
                    && RepeatedNamespaces.Contains(type.ContainingNamespace?.ToDisplayString())
                    && !NeverRepeated.Contains(type.Name)
                )
            )
            {
                yield return $"[{(isOnResult ? "return: " : "")}{text.Of(attribute)}]";
            }
        }

        // The name is also what keeps a private method from being reported as unused.
        string origin = $"`TwinOfAttribute(nameof({syntax.Identifier.Text}){(twin.Gains ? "" : ", IsCopy = true")})";
        yield return FormattableString.Invariant($"[{origin}, `OverloadResolutionPriorityAttribute({twin.Priority})]");
        IEnumerable<string> parameters = syntax
            .ParameterList.Parameters.Select(text.Of)
            .Append($"`Specialized {twin.NewNames().Take("specialized")} = default");
        string constraints = string.Concat(syntax.ConstraintClauses.Select(clause => " " + text.Of(clause)));
        yield return $"{string.Concat(syntax.Modifiers.Select(modifier => modifier.Text + " "))}{text.Of(syntax.ReturnType)} {syntax.Identifier.Text}{text.Of(syntax.TypeParameterList)}({string.Join(", ", parameters)}){constraints}";
    }
}
