using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The rules of operations that join, choose, pad or count out elements.</summary>
internal static class Rearranging
{
    public static ArrayShape? Concatenate(Call call) =>
        call.Arguments[0].Fact is ListFact { Items: [var first, ..] arrays }
            ? Indexing.Along(call with { Receiver = first }, call.Arguments[1], axis => Concatenate(call, arrays, axis), keepsAxis: true)
            : null;

    public static ArrayShape? Stack(Call call) =>
        call.Arguments[0].Fact is ListFact { Items: [_, ..] arrays } && Agree(call, arrays, shape => shape) is { } common
            ? AxisViews.Insert(call, common, call.Arguments[1], new Axis(arrays.Count, call.Syntax))
            : null;

    public static ArrayShape? Take(Call call)
    {
        ArrayShape? Along(int axis)
        {
            Axis taken = call.Shape[axis];
            return
                call.ListAt(0)
                    .Axes.FirstOrDefault(index =>
                        (taken.Length - index.Length - 1)?.IsNegative == true || (taken.Length + index.Length)?.IsNegative == true
                    )
                    is { } outside
                ? call.Report(
                    ShapeRules.OutOfBounds,
                    call.Arguments[0].Syntax,
                    $"Index {outside.Length} is out of bounds for axis {axis}: {call.Receiver!.Described}",
                    [taken]
                )
                : call.Shape.Replace(axis, taken.Resized(call.Arguments[0].Shape.Count, call.Syntax));
        }

        return Indexing.Along(call, call.Arguments[1], Along, keepsAxis: true);
    }

    public static ArrayShape? ApplyPermutation(Call call) =>
        Indexing.Along(
            call,
            call.Arguments[1],
            axis =>
                Length.Differ(call.Shape[axis].Length, call.Arguments[0].Shape.Count)
                    ? call.Report(
                        ShapeRules.NotAPermutation,
                        call.Syntax,
                        $"{call.Receiver!.Described}, so axis {axis} does not take {call.Arguments[0].Shape.Count} positions",
                        [call.Shape[axis]]
                    )
                    : null,
            keepsAxis: true
        );

    /// <param name="call">The call.</param>
    /// <param name="before">The position of the first of the two lists of widths.</param>
    public static ArrayShape? Pad(Call call, int before) =>
        call.HasOnePerAxis(before) && call.HasOnePerAxis(before + 1) && (call.Shape.Rank ?? call.ListAt(before).Rank) is { } rank
            ? call
                .Shape.WithRank(rank)
                .Select(
                    (axis, position) =>
                        axis.Resized(
                            call.ListAt(before)[position].Length + axis.Length + call.ListAt(before + 1)[position].Length,
                            call.Syntax
                        )
                )
            : null;

    /// <summary>The length of a range of whole numbers.</summary>
    public static ArrayShape? Range(Call call)
    {
        double?[] given =
        [
            .. ((IInvocationOperation)call.Operation)
                .Arguments.OrderBy(argument => argument.Parameter!.Ordinal)
                .Select(argument =>
                    argument.Value.ConstantValue.Value is IConvertible and not char and var value
                    && Convert.ToDouble(value, null) is var number
                    && number % 1 == 0
                    && Math.Abs(number) < 1 << 24
                        ? number
                        : (double?)null
                ),
        ];
        double? count = (
            given.Length == 1 ? [0, given[0], 1, 1]
            : given.Length == 2 ? [.. given, 1, 1]
            : given
        )
            is [{ } start, { } stop, { } step and not 0, >= 0 and { } repeat]
            ? Math.Max(0, Math.Ceiling((stop - start) / step)) * repeat
            : null;
        return count <= int.MaxValue ? new ArrayShape([new Axis((int)count, call.Syntax)]) : null;
    }

    private static ArrayShape? Concatenate(Call call, IReadOnlyList<Operand> arrays, int axis) =>
        Agree(call, arrays, shape => shape.Replace(axis, Axis.Unknown))
            ?.Replace(
                axis,
                arrays[0].Shape[axis].Resized(arrays.Aggregate((Length?)0, (total, array) => total + array.Shape[axis].Length), call.Syntax)
            );

    /// <summary>The shape that arrays have in common, where the part of each that counts must be equal.</summary>
    private static ArrayShape? Agree(Call call, IReadOnlyList<Operand> arrays, Func<ArrayShape, ArrayShape> part)
    {
        ArrayShape common = part(arrays[0].Shape);
        foreach (Operand array in arrays.Skip(1))
        {
            // Without its rank, an array's axes cannot be told by their numbers.
            ArrayShape own =
                array.Shape.Rank is null ? ArrayShape.Any
                : array.Shape.Rank == common.Rank ? part(array.Shape)
                : array.Shape;
            if (
                common.Rank is not null
                && Broadcasting.Same(call, arrays[0] with { Fact = new ArrayFact(common) }, array with { Fact = new ArrayFact(own) })
                    is null
            )
            {
                return null;
            }

            common = common.Rank is null ? common : common.Meet(own);
        }

        return common;
    }
}
