using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Tells whether a method can have a twin: an overload with a copy of its body and one more optional parameter.</summary>
internal static class TwinChecker
{
    /// <summary>The compiler reports what is wrong with such a method, and calls bind to it as it stands.</summary>
    public static bool IsHalfTyped(IMethodSymbol method, CancellationToken token) =>
        KernelChecker.IsHalfTyped(method)
        || method.DeclaringSyntaxReferences is not [var source]
        || source.GetSyntax(token) is not MethodDeclarationSyntax { ContainsDiagnostics: false } declaration
        || declaration is { Body: null, ExpressionBody: null }
        || method
            .ContainingType.GetMembers(method.Name)
            .Count(other => other.GetDocumentationCommentId() == method.GetDocumentationCommentId()) > 1;

    /// <summary>Whether its body has an error, or uses what another generator writes.</summary>
    public static bool HasUnboundCode(IMethodSymbol method, Sources sources, CancellationToken token) =>
        sources
            .BodyOf(method, token)
            ?.Descendants()
            .Any(part =>
                part is IInvalidOperation
                || part.Type?.TypeKind == TypeKind.Error
                || part is IConversionOperation { Conversion.Exists: false }
            ) != false;

    /// <summary>The reason why it cannot, and what to do about that; or null.</summary>
    public static string? ObstacleInMethod(IMethodSymbol method)
    {
        SyntaxNode? syntax = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return method switch
        {
            { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction } =>
                "a local function or a lambda has no overloads; mark the method around it, which covers it too",
            { MethodKind: not MethodKind.Ordinary } => "only an ordinary method has overloads; move its body into one",
            { IsVirtual: true } or { IsOverride: true } or { IsAbstract: true } =>
                "a call must reach whichever override there is; move its body into a method that is not virtual",
            { IsAsync: true } => "it is async; move its loops into a method that is not",
            { IsIterator: true } => "it is an iterator; move its loops into a method that is not",
            { IsExtern: true } or { IsPartialDefinition: true } or { PartialDefinitionPart: not null } =>
                "it is extern or partial; move its body into an ordinary method",
            { IsVararg: true } or { Parameters: [.., { IsParams: true }] } =>
                "no parameter can follow 'params'; remove that modifier, or move its body into another method",
            { ContainingType.IsExtension: true } => "it is in an extension block; move it out, and mark its first parameter 'this'",
            {
                Name: "Deconstruct"
                    or "GetEnumerator"
                    or "GetAsyncEnumerator"
                    or "MoveNext"
                    or "GetAwaiter"
                    or "GetResult"
                    or "GetPinnableReference"
            } => "C# calls a method of this name by a pattern, which an overload would break; move its body into another method",
            _ when method.FindAttribute(Symbols.KernelAttribute) is not null => "it is a kernel, which is compiled for arrays already",
            _ when method.FindAttribute("System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute") is not null =>
                "it has an overload priority of its own",

            _ when syntax is not null && NeedsItsFile(syntax) =>
                "it uses a 'file' type or an extern alias, which generated code cannot name",
            _ => null,
        };
    }

    /// <summary>Why its type cannot take generated members, or null. These have diagnostics of their own.</summary>
    public static string? ObstacleInType(IMethodSymbol method, Compilation compilation)
    {
        List<Problem> problems = [];
        ScopeReader.Check(method.ContainingType, method, compilation, problems);
        return problems.FirstOrDefault()?.Detail;
    }

    private static bool NeedsItsFile(SyntaxNode method)
    {
        IEnumerable<SyntaxNode> top = method
            .SyntaxTree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);
        HashSet<string> own =
        [
            .. top.OfType<ExternAliasDirectiveSyntax>().Select(alias => alias.Identifier.ValueText),
            .. top.OfType<MemberDeclarationSyntax>()
                .Where(type => type.Modifiers.Any(SyntaxKind.FileKeyword))
                .SelectMany(type => type.DescendantNodesAndSelf().Select(ExportedName).OfType<string>()),
        ];
        return own.Count != 0
            && top.OfType<UsingDirectiveSyntax>()
                .Append(method)
                .SelectMany(node => node.DescendantTokens())
                .Any(word => own.Contains(word.ValueText));
    }

    /// <summary>The name by which other code uses a type, or an extension method.</summary>
    private static string? ExportedName(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
            DelegateDeclarationSyntax type => type.Identifier.ValueText,
            MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword) =>
                method.Identifier.ValueText,
            _ => null,
        };
}
