using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>The vector loops of reductions. They never look at an address, so alignment cannot change a result.</summary>
[AllWidths]
internal static unsafe class Fold512<T, TForm>
    where TForm : IVectorForm
{
    private const int Group = 8;
    private const int LongestRun = 16 * Group;

    private static int VectorBytes => Vector512<byte>.Count;

    /// <summary>Combines a positive number of whole vectors into one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Row(byte* start, int count)
    {
        Vector512<T> total = Vectors(start, count / Vector512<T>.Count);
        return HorizontalFold<T, TForm>.Of(total);
    }

    /// <summary>Combines up to eight rows, and returns how many columns that was done for: all but those beyond the last whole vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Columns(Cursor values, int rows, int columns, byte* results)
    {
        int whole = columns & -Vector512<T>.Count;
        nint stride = values.RowStride;
        for (nint offset = 0; offset < whole * (nint)Unsafe.SizeOf<T>(); offset += VectorBytes)
        {
            byte* column = values.Start + offset;
            Vector512<T> total = rows == Group ? Eight(column, stride) : Few(column, stride, rows);
            Unsafe.WriteUnaligned(results + offset, total);
        }

        return whole;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Vectors(byte* start, int vectors) =>
        vectors < Group ? Few(start, VectorBytes, vectors)
        : vectors <= LongestRun ? Run(start, vectors)
        : Halves(start, vectors);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static Vector512<T> Halves(byte* start, int vectors)
    {
        int half = ((vectors / 2) + Group - 1) & -Group;
        return Combine(Vectors(start, half), Vectors(start + (half * (nint)VectorBytes), vectors - half));
    }

    // Eight vectors meet in a tree before they join the total, so the chain of dependent additions is short.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Run(byte* start, int vectors)
    {
        Vector512<T> total = Eight(start, VectorBytes);
        for (vectors -= Group; vectors >= Group; vectors -= Group)
        {
            start += Group * VectorBytes;
            total = Combine(total, Eight(start, VectorBytes));
        }

        return vectors == 0 ? total : Combine(total, Few(start + (Group * VectorBytes), VectorBytes, vectors));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Eight(byte* start, nint stride) => Combine(Four(start, stride), Four(start + (4 * stride), stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Four(byte* start, nint stride) =>
        Combine(Combine(Load(start), Load(start + stride)), Combine(Load(start + (2 * stride)), Load(start + (3 * stride))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Few(byte* start, nint stride, int vectors)
    {
        Vector512<T> total = Load(start);
        for (int index = 1; index < vectors; index++)
        {
            total = Combine(total, Load(start + (index * stride)));
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Load(byte* start) => Vector512.Load(start).As<byte, T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Combine(Vector512<T> left, Vector512<T> right) => Simd512.Combine<T, TForm>(left, right);
}
