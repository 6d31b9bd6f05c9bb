using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>Checks axis numbers, and positions along an axis.</summary>
internal static class Axes
{
    /// <summary>Turns an axis that may count from the end into one that counts from the start.</summary>
    public static int Normalize(int axis, ReadOnlySpan<int> lengths, string operation)
    {
        int normalized = axis < 0 ? axis + lengths.Length : axis;
        return (uint)normalized < (uint)lengths.Length
            ? normalized
            : throw NoSuchAxis(axis.ToString(CultureInfo.InvariantCulture), lengths, operation);
    }

    /// <summary>As <see cref="Normalize"/>, for the number that a new axis gets.</summary>
    public static int NormalizeNew(int axis, ReadOnlySpan<int> lengths, string operation)
    {
        int normalized = axis < 0 ? axis + lengths.Length + 1 : axis;
        return (uint)normalized <= (uint)lengths.Length
            ? normalized
            : throw new ArgumentOutOfRangeException(
                nameof(axis),
                Invariant($"{operation}: a new axis of shape {Shape.Format(lengths)} cannot have the number {axis}.")
            );
    }

    public static int Resolve(Index axis, ReadOnlySpan<int> lengths, string operation)
    {
        int resolved = axis.GetOffset(lengths.Length);
        return (uint)resolved < (uint)lengths.Length ? resolved : throw NoSuchAxis(axis.ToString(), lengths, operation);
    }

    [SuppressMessage("Usage", "CA2201", Justification = "Indexers fail as .NET's own arrays do.")]
    public static IndexOutOfRangeException PositionOutOfRange(string message) => new(message);

    public static IndexOutOfRangeException IndexOutOfRange(string index, int axis, int length) =>
        PositionOutOfRange(Invariant($"Index {index} is out of range for axis {axis}, which has length {length}."));

    public static ArgumentOutOfRangeException RangeOutOfRange(Range range, int axis, int length) =>
        new(nameof(range), Invariant($"Range {range} is out of range for axis {axis}, which has length {length}."));

    private static ArgumentOutOfRangeException NoSuchAxis(string axis, ReadOnlySpan<int> lengths, string operation) =>
        new(nameof(axis), $"{operation}: shape {Shape.Format(lengths)} has no axis {axis}.");
}
