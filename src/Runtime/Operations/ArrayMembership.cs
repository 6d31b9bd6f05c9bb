using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>Whether elements are among some values. They compare as <c>==</c> does, so NaN is among none.</summary>
public static partial class ArrayMembership
{
    // Comparing vectors with so many values takes less time than hashing.
    private const int MostCompared = 64;
    private const int LargestTable = 1 << 22;

    /// <summary>Where the elements equal any of some values.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsIn<T>(this NdArray<T> array, ReadOnlySpan<T> values)
    {
        ArgumentNullException.ThrowIfNull(array);
        if (
            values.Length <= MostCompared
            && typeof(T).IsPrimitive
            && Numbers.Visit<T, Comparing<T>, Func<NdArray<T>, NdArray<T>, ArrayBool>>() is { } compare
        )
        {
            return compare(array, ArrayFamily.Create(ArrayStorage.From(values, [values.Length])));
        }

        return ByTable(array, values) ?? Kernels.IsInSet(array, [.. values.ToArray().Where(value => !Ordering<T>.IsNaN(value))]);
    }

    /// <summary>Where the elements equal any of another array's.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsIn<T>(this NdArray<T> array, NdArray<T> values)
    {
        ArrayBool found = IsIn(array, (values.NotNull().FitsSpan ? values.ToContiguous() : values.Unique()).AsSpan());
        GC.KeepAlive(values);
        return found;
    }

    /// <summary>Looks integers up by their distance from the least value. Null if the values lie too far apart, or are no integers.</summary>
    private static ArrayBool? ByTable<T>(NdArray<T> array, ReadOnlySpan<T> values)
    {
        if (
            !(
                typeof(T) == typeof(int)
                || typeof(T) == typeof(long)
                || typeof(T) == typeof(short)
                || typeof(T) == typeof(ushort)
                || typeof(T) == typeof(byte)
            )
        )
        {
            return null;
        }

        (long least, long greatest) = (long.MaxValue, long.MinValue);
        foreach (T value in values)
        {
            (least, greatest) = (Math.Min(least, Widen(value)), Math.Max(greatest, Widen(value)));
        }

        if ((ulong)(greatest - least) >= LargestTable)
        {
            return null;
        }

        var table = new bool[greatest - least + 1];
        foreach (T value in values)
        {
            table[Widen(value) - least] = true;
        }

        return Kernels.IsInTable(array, table, least);
    }

    private static long Widen<T>(T integer) =>
        typeof(T) == typeof(int) ? Unsafe.BitCast<T, int>(integer)
        : typeof(T) == typeof(short) ? Unsafe.BitCast<T, short>(integer)
        : typeof(T) == typeof(ushort) ? Unsafe.BitCast<T, ushort>(integer)
        : typeof(T) == typeof(byte) ? Unsafe.BitCast<T, byte>(integer)
        : Unsafe.BitCast<T, long>(integer);

    private readonly struct Comparing<T> : INumberVisitor<Func<NdArray<T>, NdArray<T>, ArrayBool>>
    {
        public static Func<NdArray<T>, NdArray<T>, ArrayBool> Visit<TNumber>()
            where TNumber : INumberBase<TNumber> =>
            (array, values) => Kernels.IsAmong(Numbers.As<T, TNumber>(array), Numbers.As<T, TNumber>(values).ToArray());
    }

    private static partial class Kernels
    {
        [Kernel]
        public static bool IsAmong<T>(T array, [Uniform] T[] values)
            where T : INumberBase<T>
        {
            bool isFound = false;
            foreach (T value in values)
            {
                isFound |= array == value;
            }

            return isFound;
        }

        [Kernel(Vectorize = false)]
        public static bool IsInSet<T>(T array, [Uniform] HashSet<T> values) => values.Contains(array);

        [Kernel(Vectorize = false)]
        public static bool IsInTable<T>(T array, [Uniform] bool[] table, [Uniform] long least)
        {
            // A branch on the distance could not be predicted.
            ulong distance = (ulong)(Widen(array) - least);
            bool isInside = distance < (ulong)table.Length;
            return table[distance * Unsafe.BitCast<bool, byte>(isInside)] & isInside;
        }
    }
}
