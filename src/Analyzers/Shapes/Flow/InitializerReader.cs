using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Finds out what a readonly field or a get-only property always holds.</summary>
internal sealed class InitializerReader(Compilation compilation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly ConcurrentDictionary<INamedTypeSymbol, HashSet<string>> assignedNames = new(SymbolEqualityComparer.Default);

    /// <summary>The initializer of a member that has one value for good, and that no subclass can replace.</summary>
    public static EqualsValueClauseSyntax? InitializerOf(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null, IsVirtual: false, IsOverride: false }
        && member.DeclaringSyntaxReferences is [var declaration]
            ? declaration.GetSyntax() switch
            {
                VariableDeclaratorSyntax field => field.Initializer,
                PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] } property =>
                    property.Initializer,
                _ => null,
            }
            : null;

    public Fact? Read(ISymbol member, Knowledge knowledge, CancellationToken token)
    {
        if (
            InitializerOf(member) is not { } initializer
            || !compilation.ContainsSyntaxTree(initializer.SyntaxTree)
            || assignedNames.GetOrAdd(member.ContainingType, AssignedNames).Contains(member.Name)
            || models.GetOrAdd(initializer.SyntaxTree, tree => compilation.GetSemanticModel(tree)).GetOperation(initializer, token)
                is not { } root
        )
        {
            return null;
        }

        // Symbolic lengths may differ from one instance to the next.
        static Axis Lasting(Axis axis) => axis.Length?.Constant is null ? axis with { Length = null } : axis;
        return new BodyAnalysis(root, member, knowledge, sink: null, token).Run() switch
        {
            ArrayFact array => new ArrayFact(array.Shape.Select((axis, _) => Lasting(axis))),

            // A struct's default has skipped the initializers.
            NumberFact number when member.IsStatic || !member.ContainingType.IsValueType => new NumberFact(Lasting(number.Number)),
            _ => null,
        };
    }

    /// <summary>Every name that the type's code may assign, whatever it refers to.</summary>
    private static HashSet<string> AssignedNames(INamedTypeSymbol type) =>
        [
            .. from part in type.DeclaringSyntaxReferences
            where !Generators.Reading.Symbols.IsGenerated(part.SyntaxTree)
            from node in part.GetSyntax().DescendantNodes(parent => parent is not MethodDeclarationSyntax)
            where
                node is IdentifierNameSyntax name
                && MayBeWritten(name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name)
            select ((IdentifierNameSyntax)node).Identifier.ValueText,
        ];

    private static bool MayBeWritten(SyntaxNode expression) =>
        expression.Parent switch
        {
            ParenthesizedExpressionSyntax parenthesized => MayBeWritten(parenthesized),
            AssignmentExpressionSyntax assignment => assignment.Left == expression,
            ArgumentSyntax argument => argument.Parent is TupleExpressionSyntax || !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => true,
            _ => false,
        };
}
