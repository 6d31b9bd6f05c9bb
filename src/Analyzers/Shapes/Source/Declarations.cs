using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What the syntax of a member says that its symbol does not.</summary>
internal static class Declarations
{
    public static SyntaxNode? DeclarationOf(ISymbol member) =>
        member.DeclaringSyntaxReferences is [var declaration] && !member.IsImplicitlyDeclared ? declaration.GetSyntax() : null;

    /// <summary>Whether a parameter belongs to a primary constructor, and so serves the type's members as a field.</summary>
    public static bool IsPrimary(ISymbol? variable) =>
        variable is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && DeclarationOf(constructor) is TypeDeclarationSyntax;
}
