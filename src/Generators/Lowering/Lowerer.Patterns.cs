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

        WithLabel(selection.ExitLabel, _ =>
        {
            // First every lane finds its section, and then the sections run. A 'goto case' sends lanes to another.
            var sections = selection.Cases.Select(section => (section.Body, Waiting: Dispatch(section, input))).ToList();
            if (
                state is not null
                && selection.Cases.SelectMany(section => section.Clauses).FirstOrDefault(clause => clause is IDefaultCaseClauseOperation)
                    is { } otherwise
            )
            {
                Leave(frame.Jumps[otherwise.Label!]);
            }

            FlowState? unmatched = state;
            while (sections.FirstOrDefault(section => section.Waiting.Count != 0) is (var body, { } waiting))
            {
                state = FlowState.Merge(waiting, graph);
                waiting.Clear();
                ExecuteAll(body);
            }

            state = unmatched;
            foreach (ICaseClauseOperation clause in selection.Cases.SelectMany(section => section.Clauses))
            {
                frame.Jumps.Remove(clause.Label!);
            }
        });
    }

    /// <summary>Takes out the lanes that match one of a section's labels.</summary>
    private List<FlowState> Dispatch(ISwitchCaseOperation section, Value input)
    {
        List<FlowState> waiting = [];
        Value matches = graph.False;
        foreach (ICaseClauseOperation clause in section.Clauses)
        {
            frame.Jumps[clause.Label!] = waiting;
            if (state is not null && clause is not IDefaultCaseClauseOperation)
            {
                matches = Choose(matches, () => graph.True, () => MatchClause(clause, input));
            }
        }

        if (state is not null)
        {
            Branch(matches, () => Leave(waiting), () => { });
        }

        return waiting;
    }

    private Value MatchClause(ICaseClauseOperation clause, Value input) =>
        clause switch
        {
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
        CountStep();
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return graph.True;
            case IDeclarationPatternOperation declaration when declaration.MatchesNull || IsOwnType(declaration.MatchedType, declaration):
                if (declaration.DeclaredSymbol is not null)
                {
                    PlaceOf(declaration.DeclaredSymbol).Set!(input);
                }

                return graph.True;
            case INegatedPatternOperation negated:
                return graph.Not(Match(negated.Pattern, input));
            case IBinaryPatternOperation binary:
                (Value left, Value right) = (Match(binary.LeftPattern, input), Match(binary.RightPattern, input));
                return binary.OperatorKind == BinaryOperatorKind.And ? graph.And(left, right) : graph.Or(left, right);
            case ITypePatternOperation type when IsOwnType(type.MatchedType, type):
                return graph.True;
            case IRecursivePatternOperation recursive when input.Op == Op.Struct && IsOwnType(recursive.MatchedType, recursive):
                return MatchParts(recursive, input);
            case IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } }
                when IsObject(input) && input.Symbol?.IsReferenceType == true:
                return IsNull(input);
            case { InputType: ITypeParameterSymbol }:
                throw Obstacle(pattern, "a pattern on a type parameter is a type test; compare with operators instead");
            case var _ when !input.Type.IsNumber:
                throw Unsupported(pattern);
            case IConstantPatternOperation constant:
                return MatchConstant(constant.Value, input);
            case IRelationalPatternOperation relational:
                return Compare(relational.OperatorKind, input, graph.Convert(Evaluate(relational.Value), input.Type))!;
            default:
                throw Unsupported(pattern);
        }
    }

    /// <summary>Whether a pattern tests for the type that its input has anyway, and that cannot be null.</summary>
    private bool IsOwnType(ITypeSymbol? matched, IPatternOperation pattern) =>
        SymbolEqualityComparer.Default.Equals(matched, pattern.InputType)
        && (StoredType(pattern.InputType) is not null || FieldsOf(pattern.InputType) is not null);

    private Value MatchParts(IRecursivePatternOperation pattern, Value input)
    {
        if (pattern.DeclaredSymbol is not null)
        {
            PlaceOf(pattern.DeclaredSymbol).Set!(input);
        }

        Value matches = graph.True;
        if (!pattern.DeconstructionSubpatterns.IsEmpty)
        {
            var parts = PartsOf(input, pattern.InputType, pattern.DeconstructionSubpatterns.Length, pattern);
            matches = graph.All(pattern.DeconstructionSubpatterns.Select((part, index) => Match(part, parts[index].Value)));
        }

        // A property may have effects, so each is read only where the earlier parts have matched.
        foreach (IPropertySubpatternOperation part in pattern.PropertySubpatterns)
        {
            matches = Choose(
                matches,
                () => Match(part.Pattern, WithReceiver(Place.Of(input), () => Evaluate(part.Member))),
                () => graph.False
            );
        }

        return matches;
    }

    // Unlike ==, a pattern finds NaN equal to NaN.
    private Value MatchConstant(IOperation operation, Value input)
    {
        Value constant = input.Type.IsNumber ? Evaluate(operation) : throw Unsupported(operation);
        return constant.Real is double.NaN
            ? graph.Apply(Op.IsNaN, input)
            : Compare(BinaryOperatorKind.Equals, input, input.IsMask ? constant : graph.Convert(constant, input.Type))!;
    }
}
