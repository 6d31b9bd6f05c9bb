using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Specializing;

/// <summary>What a reduction's call says about its axes.</summary>
/// <param name="Code">One axis, or a span of them.</param>
/// <param name="KeepsDims">Whether they stay with length 1.</param>
internal sealed record ReducedAxes(Code Code, bool KeepsDims)
{
    public bool IsList => Code.Type?.SpecialType != SpecialType.System_Int32;

    /// <summary>The axes one by one, if the call lists them.</summary>
    private IOperation[]? Items =>
        !IsList ? [Code.Operation]
        : Code.Operation is IConversionOperation { Operand: ICollectionExpressionOperation list }
        && !list.Elements.Any(item => item is ISpreadOperation)
            ? [.. list.Elements]
        : null;

    /// <summary>From the arguments for the axes and for <c>keepDims</c>. Null if only the running program knows the latter.</summary>
    /// <param name="arguments">Those two, or the first alone.</param>
    /// <param name="mustKeep">Whether the overload refuses to drop them.</param>
    public static ReducedAxes? Read(Code[] arguments, bool mustKeep) =>
        arguments switch
        {
            [var axes] => new(axes, KeepsDims: false),
            [var axes, { Constant: bool keeps }] when keeps || !mustKeep => new(axes, keeps),
            _ => null,
        };

    public int? RankAfter(int? rank) =>
        KeepsDims ? rank
        : rank - Items?.Length is >= 0 and var left ? left
        : null;

    /// <summary>A bit for each axis of the result, from the last, that is known to have length 1.</summary>
    public int UnitAxes(int? rank)
    {
        int bits = 0;
        foreach (int axis in (KeepsDims ? Items ?? [] : []).Select(item => item.ConstantValue.Value).OfType<int>())
        {
            int? fromEnd = axis < 0 ? -1 - axis : rank - 1 - axis;
            bits |= fromEnd >= 0 && fromEnd < rank ? 1 << fromEnd.Value : 0;
        }

        return bits;
    }
}
