using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Analyzers;
using Rankwise.Analyzers.Shapes;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Rankwise.CodeFixes;

/// <summary>The scalar method that does for one element what a chain of array operators does, and the call that replaces the chain.</summary>
internal sealed class ChainKernel
{
    private readonly List<Input> inputs = [];
    private readonly IOperation chain;
    private readonly string body;

    public ChainKernel(IOperation chain)
    {
        this.chain = chain;
        string expression = Rewrite(chain).WithoutTrivia().NormalizeWhitespace().ToString();

        // Array operators wrap around, whatever the project's setting.
        bool mayOverflow =
            chain.SemanticModel!.Compilation.Options.CheckOverflow
            && inputs.Any(input => input.Element.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64);
        body = mayOverflow ? $"unchecked({expression})" : expression;
    }

    public MemberDeclarationSyntax Declaration(string name)
    {
        IEnumerable<string> parameters = inputs.Select(input =>
            $"{(input.IsArray ? "" : "[global::Rankwise.Uniform] ")}{input.Element.QualifiedName()} {input.Name}"
        );
        return ParseMemberDeclaration(
            $"[global::Rankwise.Kernel] private static {ArrayTypes.ElementOf(chain.Type)!.QualifiedName()} {name}({string.Join(", ", parameters)}) => {body};"
        )!;
    }

    public ExpressionSyntax Call(string name)
    {
        string call = $"{name}({string.Join(", ", inputs.Select(input => input.Operation.Syntax))})";

        // A kernel keeps the class only where all its arrays have it.
        bool keepsClass =
            ArrayTypes.ShapeOf(chain.Type!)?.Rank is null
            || inputs.All(input => !input.IsArray || SymbolEqualityComparer.Default.Equals(input.Operation.Type, chain.Type));
        return ParseExpression(keepsClass ? call : $"{chain.Type!.QualifiedName()}.Wrap({call})");
    }

    private static ISymbol? VariableOf(IOperation operation) =>
        VariableWrites.VariableOf(operation)
        ?? (
            operation is IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation } field
                ? field.Field
                : null
        );

    private ExpressionSyntax Rewrite(IOperation link)
    {
        var replacements = new Dictionary<SyntaxNode, SyntaxNode>();
        foreach (
            (IOperation converted, IOperation operand) in link.ChildOperations.Zip(OperatorChain.Operands(link), (converted, operand) =>
                (converted, operand)
            )
        )
        {
            replacements[operand.Syntax] = (
                OperatorChain.IsLink(operand) ? Rewrite(operand) : RewriteInput(operand, converted.Type!)
            ).WithTriviaFrom(operand.Syntax);
        }

        var scalar = (ExpressionSyntax)link.Syntax.ReplaceNodes(replacements.Keys, (original, _) => replacements[original]);

        // C# widens these, while an array's operator keeps its element type at every step.
        ITypeSymbol element = ArrayTypes.ElementOf(link.Type)!;
        bool widens =
            element.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt16
            || (element.SpecialType == SpecialType.System_UInt32 && link is IUnaryOperation);
        return widens ? CastExpression(ParseTypeName(element.QualifiedName()), ParenthesizedExpression(scalar.WithoutTrivia())) : scalar;
    }

    private ExpressionSyntax RewriteInput(IOperation operand, ITypeSymbol parameterType)
    {
        if (operand.Syntax is LiteralExpressionSyntax or PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax })
        {
            return (ExpressionSyntax)operand.Syntax;
        }

        // A variable that the chain itself writes may hold another value at each mention.
        ISymbol? variable = VariableOf(operand);
        ITypeSymbol element = ArrayTypes.ElementOf(parameterType) ?? parameterType;
        bool mayShare = variable is not null && !chain.Descendants().Any(VariableWrites.IsWrite);
        if (
            inputs.Find(input =>
                mayShare
                && SymbolEqualityComparer.Default.Equals(VariableOf(input.Operation), variable)
                && SymbolEqualityComparer.Default.Equals(input.Element, element)
            )
            is not { } known
        )
        {
            inputs.Add(known = new Input(operand, NameFor(operand), element, ArrayTypes.IsNdArray(parameterType)));
        }

        return IdentifierName(ParseToken(known.Name));
    }

    private string NameFor(IOperation operand)
    {
        string wish =
            (VariableOf(operand) ?? (operand as IMemberReferenceOperation)?.Member)?.Name.TrimStart('_') is { } name
            && SyntaxFacts.IsValidIdentifier(name)
                ? char.ToLowerInvariant(name[0]) + name.Substring(1)
                : "x";
        return Enumerable
            .Range(1, inputs.Count + 2)
            .Select(number => Identifiers.Escape(number == 1 ? wish : wish + number))
            .First(free => free != "into" && inputs.All(input => input.Name != free));
    }

    private sealed record Input(IOperation Operation, string Name, ITypeSymbol Element, bool IsArray);
}
