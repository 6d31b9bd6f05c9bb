using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads the type that generated members go into, and checks that it can take them.</summary>
internal static class ScopeReader
{
    // All the methods of one declaration see the same names, and looking those up is slow.
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<SyntaxNode, HashSet<string>>> ForeignNames = new();

    public static void Check(INamedTypeSymbol type, ISymbol target, Compilation compilation, List<Problem> problems)
    {
        if (compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp14 })
        {
            problems.Add(
                new Problem(
                    ProblemKind.LanguageTooOld,
                    target.UserLocation(),
                    target.Name,
                    "set <LangVersion> to 14 or later, or remove it from the project"
                )
            );
        }

        foreach (INamedTypeSymbol container in type.SelfAndContainers())
        {
            var declarations = container
                .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax())
                .OfType<TypeDeclarationSyntax>();
            if (container.IsExtension)
            {
                problems.Add(
                    new Problem(
                        ProblemKind.UnsuitableKernel,
                        target.UserLocation(),
                        target.Name,
                        "it is in an extension block; move it out, and mark its first parameter 'this'"
                    )
                );
            }
            else if (container.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None))
            {
                problems.Add(
                    new Problem(
                        ProblemKind.UnsuitableType,
                        container.UserLocation(),
                        container.Name,
                        $"an interface with 'in' or 'out' type parameters cannot hold a struct, so move '{target.Name}' elsewhere"
                    )
                );
            }
            else if (container.IsFileLocal)
            {
                problems.Add(
                    new Problem(
                        ProblemKind.UnsuitableType,
                        container.UserLocation(),
                        container.Name,
                        "generated code lives in another file, so remove the 'file' modifier"
                    )
                );
            }
            else if (declarations.FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole)
            {
                problems.Add(new Problem(ProblemKind.NotPartial, whole.Identifier.GetLocation(), container.Name, target.Name));
            }
        }
    }

    /// <param name="type">The type that gets the members.</param>
    /// <param name="target">The marked type or method.</param>
    /// <param name="model">The semantic model of the marked declaration.</param>
    /// <param name="declaration">The marked declaration.</param>
    /// <param name="ownNames">The parameters that generated members declare under the user's names.</param>
    public static ScopeModel Read(
        INamedTypeSymbol type,
        ISymbol target,
        SemanticModel model,
        SyntaxNode declaration,
        IEnumerable<string> ownNames
    )
    {
        int position = declaration is TypeDeclarationSyntax { OpenBraceToken: { RawKind: not 0 } brace }
            ? brace.Span.End
            : declaration.SpanStart;
        var own = new HashSet<string>(
            ownNames.Concat(
                type.SelfAndContainers()
                    .SelectMany(part =>
                        part.TypeParameters.Select(parameter => parameter.Name).Concat(part.UserMembers().Select(member => member.Name))
                    )
            )
        );
        HashSet<string> inScope = ForeignNames
            .GetValue(model.Compilation, static _ => new())
            .GetOrAdd(declaration is TypeDeclarationSyntax ? declaration : declaration.Parent!, _ => LookUpLibraryNames(model, position));

        return new ScopeModel(
            HintName(type, target),
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            type.SelfAndContainers().Reverse().Select(Declaration).ToEquatableArray(),
            type.QualifiedName(),
            Math.Min(type.Reach(), Symbols.Reach(target.DeclaredAccessibility)) == 2,
            LibraryNames
                .Namespaces.Keys.Where(name => inScope.Contains(name) || own.Contains(name) || own.Contains(LibraryNames.Shorten(name)))
                .OrderBy(name => name, StringComparer.Ordinal)
                .ToEquatableArray()
        ).Suppressing(Suppressions.ForNames(type, target));
    }

    /// <summary>An attribute's arguments are looked up inside the type that it marks, where generated types would hide the element's.</summary>
    public static void CheckElementName(
        INamedTypeSymbol type,
        AttributeData attribute,
        Func<string, bool> isNestedType,
        List<Problem> problems
    ) =>
        problems.AddRange(
            from name in attribute.ApplicationSyntaxReference?.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>() ?? []
            where
                isNestedType(name.Identifier.ValueText)
                && !name.GetFirstToken().GetPreviousToken().IsKind(SyntaxKind.DotToken)
                && name.Parent is not AliasQualifiedNameSyntax
            select new Problem(ProblemKind.MemberConflict, name.GetLocation(), name.Identifier.ValueText, type.Name)
        );

    /// <summary>Inside a type with rank classes, those would hide the type parameters in its own full name.</summary>
    public static void CheckOuterTypeParameters(INamedTypeSymbol type, List<Problem> problems) =>
        problems.AddRange(
            from parameter in type.SelfAndContainers().Skip(1).SelectMany(container => container.TypeParameters)
            where LibraryNames.IsRankClass(parameter.Name)
            select new Problem(ProblemKind.MemberConflict, parameter.UserLocation(), parameter.Name, type.Name)
        );

    /// <summary>The library's names that mean something else at a position.</summary>
    private static HashSet<string> LookUpLibraryNames(SemanticModel model, int position)
    {
        bool IsForeign(string name, string space) =>
            model
                .LookupSymbols(position, name: name)
                .Any(found =>
                    found is not INamedTypeSymbol { ContainingType: null } || found.ContainingNamespace.ToDisplayString() != space
                );

        return
        [
            .. from entry in LibraryNames.Namespaces
            let brief = LibraryNames.Shorten(entry.Key)
            where IsForeign(entry.Key, entry.Value) || (brief != entry.Key && IsForeign(brief, entry.Value))
            select entry.Key,
        ];
    }

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword =
            type.TypeKind == TypeKind.Interface ? "interface" : (type.IsRecord ? "record " : "") + (type.IsValueType ? "struct" : "class");
        string parameters = string.Join(", ", type.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name)));
        return $"partial {keyword} {Identifiers.Escape(type.Name)}{(parameters.Length == 0 ? "" : $"<{parameters}>")}";
    }

    /// <summary>Readable, then made unique by a hash: hint names ignore case, and one collision drops all output.</summary>
    public static string HintName(INamedTypeSymbol type, ISymbol target)
    {
        uint hash = 2166136261;
        foreach (char character in target.GetDocumentationCommentId() ?? target.ToDisplayString())
        {
            hash = unchecked((hash ^ character) * 16777619);
        }

        string name = target is IMethodSymbol ? $"{type.Name}.{target.Name}" : type.Name;
        return $"{string.Concat(name.Select(character => char.IsLetterOrDigit(character) || character == '.' ? character : '_'))}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
