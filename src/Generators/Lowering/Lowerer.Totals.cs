using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// Variables that a specialized loop carries from turn to turn. Each lane gathers its own part, if the order cannot show.
internal sealed partial class Lowerer
{
    private static bool DependsOn(IEnumerable<Value> values, Value start) => GraphExtractor.InOrder(values).Contains(start);

    private Total StartTotal(string name, ITypeSymbol type, int slot)
    {
        if (TryLaneType(type) is not { } lanes || lanes.Name != NameOf(type))
        {
            throw Carries(name);
        }

        Value start = graph.PerStep(Op.Accumulator, lanes, slot);
        return new Total(name, start, NewPlace(null, start));
    }

    private NotVectorizableException Carries(string name) =>
        Obstacle(laneLoop!.Operation, $"each turn needs the '{name.TrimStart('@')}' that the last one left");

    /// <summary>No lane knows a total so far, so nothing else may depend on one.</summary>
    private void RequireSeparate(List<Total> totals, List<Value> results)
    {
        foreach (Total total in totals)
        {
            IEnumerable<Value> otherTotals = totals.Where(other => other != total).Select(other => other.Place.Get());
            if (DependsOn([.. results, .. findings.Failures, .. findings.Effects, .. otherTotals], total.Start))
            {
                throw Carries(total.Name);
            }
        }
    }

    private Func<Value> EndTotal(Total total)
    {
        (Value start, Value next) = (total.Start, total.Place.Get());
        HashSet<Op> steps = [];
        Op combine = Gathers(next, start, steps) && steps.Count == 1 ? steps.First() : throw Carries(total.Name);
        bool orderShows = combine is Op.Add or Op.Multiply && !start.Type.IsInteger && !laneLoop!.MayReassociate;
        if (orderShows)
        {
            next = (combine == Op.Add && laneLoop is { MayAddInOrder: true, Step: > 0 } ? Addend(next, start) : null)
                ?? throw Obstacle(
                    laneLoop!.Operation,
                    $"its floating-point {(combine == Op.Add ? "sum" : "product")} must stay in order, unless the method says Reassociate = true"
                );
        }
        else if (combine is Op.GreaterOf or Op.LesserOf)
        {
            // Of two zeros the first one stays, with its sign. Only the scalar loop knows which that is.
            Value zero = graph.Constant(0, start.Type);
            FailWhere(graph.And(graph.Apply(Op.Equal, next, zero), graph.Not(graph.Apply(Op.Equal, start, zero))));
        }

        laneLoop!.Accumulators.Add(new AccumulatorModel(Identifiers.Escape(total.Name), start.Type, orderShows ? Op.AddInOrder : combine));
        return () => graph.PerStep(orderShows ? Op.AddInOrder : Op.Accumulate, start.Type, start.Slot, null, next);
    }

    /// <summary>Whether a value is the total with other things joined to it. It lists the operations that join them.</summary>
    private bool Gathers(Value value, Value start, HashSet<Op> steps)
    {
        CountStep();
        bool Joins(Op op, Value total, Value other)
        {
            steps.Add(op);
            return !DependsOn([other], start) && Gathers(total, start, steps);
        }

        return value switch
        {
            _ when value == start => true,
            { Op: Op.Add or Op.Multiply or Op.And or Op.Or or Op.Xor or Op.Min or Op.Max, Arguments: [var left, var right] } => DependsOn(
                [left],
                start
            )
                ? Joins(value.Op, left, right)
                : Joins(value.Op, right, left),
            { Op: Op.Subtract, Arguments: [var left, var right] } => Joins(Op.Add, left, right),
            { Op: Op.GreaterOf or Op.LesserOf, Arguments: [var candidate, var kept] } => start.Type.Kind == LaneKind.Float
                && Joins(value.Op, kept, candidate),
            { Op: Op.Select, Arguments: [var mask, var one, var other] } when !DependsOn([mask], start) => Gathers(one, start, steps)
                && Gathers(other, start, steps),
            { Op: Op.Select, Arguments: [var mask, var one, var other] } when start.Type.IsInteger && Extreme(mask, one, other) is { } op =>
                DependsOn([one], start) ? Joins(op, one, other) : Joins(op, other, one),
            _ => false,
        };
    }

    /// <summary>Which extreme a select takes, if it chooses between the two values that it compares.</summary>
    private static Op? Extreme(Value mask, Value one, Value other) =>
        mask is { Op: Op.Greater or Op.GreaterOrEqual or Op.Less or Op.LessOrEqual, Arguments: [var left, var right] }
        && (left == one ? right == other : left == other && right == one)
            ? (mask.Op is Op.Greater or Op.GreaterOrEqual == (left == one) ? Op.Max : Op.Min)
            : null;

    /// <summary>What a turn adds, if it adds at most once. Adding a negative zero changes no number.</summary>
    private Value? Addend(Value value, Value start) =>
        value switch
        {
            _ when value == start => graph.Apply(Op.Negate, graph.Constant(0, start.Type)),
            { Op: Op.Add, Arguments: [var left, var right] } when left == start || right == start => left == start ? right : left,
            { Op: Op.Subtract, Arguments: [var left, var right] } when left == start => graph.Apply(Op.Negate, right),
            { Op: Op.Select, Arguments: [var mask, var one, var other] }
                when Addend(one, start) is { } first && Addend(other, start) is { } second => graph.Select(mask, first, second),
            _ => null,
        };

    /// <param name="Name">The parameter that refers to the variable or the element.</param>
    /// <param name="Start">Its value before the step.</param>
    /// <param name="Place">Its value as the step goes on.</param>
    private sealed record Total(string Name, Value Start, Place Place);
}
