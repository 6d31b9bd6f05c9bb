using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>Checks that many operations start with.</summary>
internal static class Guard
{
    public static TArray NotNull<TArray>(this TArray array, [CallerArgumentExpression(nameof(array))] string? name = null)
        where TArray : NdArray => array ?? throw new ArgumentNullException(name);

    /// <summary>An axis as counted from the start.</summary>
    public static int Axis(this NdArray array, int axis, [CallerMemberName] string operation = "") =>
        Axes.Normalize(axis, array.NotNull().Shape, operation);

    public static NdArray<T> Vector<T>(this NdArray<T> array, [CallerMemberName] string operation = "") =>
        array.NotNull().Rank == 1
            ? array
            : throw new ShapeException($"{operation}: it needs an array of rank 1, not one of shape {array.Shape}.");

    /// <summary>An argument as a view of the shape that it must broadcast to.</summary>
    public static NdArray<T> Stretched<T>(
        this NdArray<T> array,
        ReadOnlySpan<int> lengths,
        [CallerArgumentExpression(nameof(array))] string? name = null,
        [CallerMemberName] string operation = ""
    ) =>
        Broadcasting.Fits(array.NotNull(name).Shape, lengths)
            ? array.BroadcastTo(lengths)
            : throw new ShapeException(
                $"{operation}: '{name}' has shape {array.Shape}, which cannot be broadcast to {Shape.Format(lengths)}."
            );

    /// <summary>Refuses a view whose elements are not all distinct, before a loop writes to it.</summary>
    public static NdArray<T> Writable<T>(this NdArray<T> array, [CallerMemberName] string operation = "") =>
        !array.NotNull().Layout.RepeatsElements()
            ? array
            : throw new ArgumentException(
                $"{operation}: the array overlaps itself, as a broadcast view does, so it cannot be written to. Write to a Copy() of it."
            );

    /// <summary>Checks a run of positions in logical order.</summary>
    public static void Positions(this NdArray array, long start, long count, [CallerMemberName] string operation = "")
    {
        if (start < 0 || count < 0 || count > array.NotNull().Count - start)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                Invariant(
                    $"{operation}: {count} elements from position {start} do not lie within the {array.Count} of shape {array.Shape}."
                )
            );
        }
    }

    /// <summary>A length that was computed, once it is known to fit an axis.</summary>
    public static int Length(long length, [CallerMemberName] string operation = "") =>
        length <= int.MaxValue
            ? (int)length
            : throw new ShapeException(
                Invariant($"{operation}: it would need an axis of length {length}, and an axis holds at most {int.MaxValue} elements.")
            );

    /// <summary>A number of elements, once it is known to fit a <c>T[]</c>.</summary>
    public static int ArrayLength(long count, [CallerMemberName] string operation = "") =>
        count <= Array.MaxLength
            ? (int)count
            : throw new ShapeException(
                Invariant($"{operation}: it would need a .NET array of {count} elements, and one holds at most {Array.MaxLength}.")
            );
}
