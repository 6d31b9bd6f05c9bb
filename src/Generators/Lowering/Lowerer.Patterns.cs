using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// Patterns, and the switches made of them.
internal sealed partial class Lowerer
{
    private void ExecuteSwitch(ISwitchOperation selection)
    {
        Value input = Evaluate(selection.Value);

        // Wherever the default section stands, it is tried last.
        ISwitchCaseOperation[] sections =
        [
            .. selection.Cases.OrderBy(section => section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation)),
        ];
        WithLabel(selection.ExitLabel, _ =>
        {
            foreach (ISwitchCaseOperation section in sections.TakeWhile(_ => state is not null))
            {
                Value matches = graph.False;
                foreach (ICaseClauseOperation clause in section.Clauses)
                {
                    matches = Choose(matches, () => graph.True, () => MatchClause(clause, input));
                }

                Branch(matches, () => ExecuteAll(section.Body), () => { });
            }
        });
    }

    private Value MatchClause(ICaseClauseOperation clause, Value input) =>
        clause switch
        {
            IDefaultCaseClauseOperation => graph.True,
            ISingleValueCaseClauseOperation single => MatchConstant(single.Value, input),
            IPatternCaseClauseOperation pattern => MatchGuarded(pattern.Pattern, pattern.Guard, input),
            _ => throw Unsupported(clause),
        };

    private Value EvaluateSwitch(ISwitchExpressionOperation selection)
    {
        Value input = Evaluate(selection.Value);
        Value FromArm(int index)
        {
            ISwitchExpressionArmOperation arm = selection.Arms[index];
            Value matches = MatchGuarded(arm.Pattern, arm.Guard, input);
            if (index + 1 < selection.Arms.Length)
            {
                return Choose(matches, () => Evaluate(arm.Value), () => FromArm(index + 1));
            }

            // An enum may hold a value that has no name, so even a switch over all names can throw.
            if (!selection.IsExhaustive || selection.Value.Type?.TypeKind == TypeKind.Enum)
            {
                FailWhere(graph.Not(matches));
            }

            return Evaluate(arm.Value);
        }

        return selection.Arms.IsEmpty ? throw Unsupported(selection) : FromArm(0);
    }

    private Value MatchGuarded(IPatternOperation pattern, IOperation? guard, Value input)
    {
        Value matches = Match(pattern, input);
        return guard is null ? matches : Choose(matches, () => Evaluate(guard), () => graph.False);
    }

    private Value Match(IPatternOperation pattern, Value input)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return graph.True;
            case IDeclarationPatternOperation declaration
                when declaration.MatchesNull || SymbolEqualityComparer.Default.Equals(declaration.MatchedType, declaration.InputType):
                if (declaration.DeclaredSymbol is not null)
                {
                    Write(Declare(declaration.DeclaredSymbol), input);
                }

                return graph.True;
            case INegatedPatternOperation negated:
                return graph.Not(Match(negated.Pattern, input));
            case IBinaryPatternOperation binary:
                (Value left, Value right) = (Match(binary.LeftPattern, input), Match(binary.RightPattern, input));
                return binary.OperatorKind == BinaryOperatorKind.And ? graph.And(left, right) : graph.Or(left, right);
            case { InputType: ITypeParameterSymbol }:
                throw Obstacle(pattern, "a pattern on a type parameter is a type test; compare with operators instead");
            case IConstantPatternOperation constant:
                return MatchConstant(constant.Value, input);
            case IRelationalPatternOperation relational:
                return Compare(relational.OperatorKind, input, graph.Convert(Evaluate(relational.Value), input.Type))!;
            default:
                throw Unsupported(pattern);
        }
    }

    // Unlike ==, a pattern finds NaN equal to NaN.
    private Value MatchConstant(IOperation operation, Value input)
    {
        Value constant = Evaluate(operation);
        return constant.Real is double.NaN
            ? graph.Apply(Op.IsNaN, input)
            : Compare(BinaryOperatorKind.Equals, input, input.IsMask ? constant : graph.Convert(constant, input.Type))!;
    }
}
