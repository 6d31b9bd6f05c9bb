using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// Arrays of structs, with a vector for each field. A row starts at the first field of element 0, and a column counts structs.
[AllWidths]
public static partial class Simd512
{
    /// <summary>Loads structs of two fields of one type into the low lanes.</summary>
    [MethodImpl(Inline)]
    public static void LoadFields<T>(ref T row, nuint column, int lanes, out Vector512<T> a, out Vector512<T> b)
    {
        ref T start = ref Unsafe.Add(ref row, 2 * column);
        FieldMover512.Unzip(FieldMover512.Load(ref start, 0, 2, lanes), FieldMover512.Load(ref start, 1, 2, lanes), out a, out b);
    }

    /// <summary>Loads structs of three fields of one type into the low lanes.</summary>
    [MethodImpl(Inline)]
    public static void LoadFields<T>(ref T row, nuint column, int lanes, out Vector512<T> a, out Vector512<T> b, out Vector512<T> c)
    {
        ref T start = ref Unsafe.Add(ref row, 3 * column);
        Vector512<T> first = FieldMover512.Load(ref start, 0, 3, lanes);
        Vector512<T> second = FieldMover512.Load(ref start, 1, 3, lanes);
        Vector512<T> third = FieldMover512.Load(ref start, 2, 3, lanes);
        FieldMover512.Unzip(first, second, third, out a, out b, out c);
    }

    /// <summary>Loads structs of four fields of one type into the low lanes.</summary>
    [MethodImpl(Inline)]
    public static void LoadFields<T>(
        ref T row,
        nuint column,
        int lanes,
        out Vector512<T> a,
        out Vector512<T> b,
        out Vector512<T> c,
        out Vector512<T> d
    )
    {
        ref T start = ref Unsafe.Add(ref row, 4 * column);
        Vector512<T> first = FieldMover512.Load(ref start, 0, 4, lanes);
        Vector512<T> second = FieldMover512.Load(ref start, 1, 4, lanes);
        Vector512<T> third = FieldMover512.Load(ref start, 2, 4, lanes);
        Vector512<T> fourth = FieldMover512.Load(ref start, 3, 4, lanes);
        FieldMover512.Unzip(first, second, out Vector512<T> lowerAC, out Vector512<T> lowerBD);
        FieldMover512.Unzip(third, fourth, out Vector512<T> upperAC, out Vector512<T> upperBD);
        FieldMover512.Unzip(lowerAC, upperAC, out a, out c);
        FieldMover512.Unzip(lowerBD, upperBD, out b, out d);
    }

    /// <summary>Stores the low lanes as structs of two fields of one type.</summary>
    [MethodImpl(Inline)]
    public static void StoreFields<T>(ref T row, nuint column, int lanes, Vector512<T> a, Vector512<T> b)
    {
        ref T start = ref Unsafe.Add(ref row, 2 * column);
        FieldMover512.Zip(a, b, out Vector512<T> first, out Vector512<T> second);
        FieldMover512.Store(first, ref start, 0, 2, lanes);
        FieldMover512.Store(second, ref start, 1, 2, lanes);
    }

    /// <summary>Stores the low lanes as structs of three fields of one type.</summary>
    [MethodImpl(Inline)]
    public static void StoreFields<T>(ref T row, nuint column, int lanes, Vector512<T> a, Vector512<T> b, Vector512<T> c)
    {
        ref T start = ref Unsafe.Add(ref row, 3 * column);
        FieldMover512.Zip(a, b, c, out Vector512<T> first, out Vector512<T> second, out Vector512<T> third);
        FieldMover512.Store(first, ref start, 0, 3, lanes);
        FieldMover512.Store(second, ref start, 1, 3, lanes);
        FieldMover512.Store(third, ref start, 2, 3, lanes);
    }

    /// <summary>Stores the low lanes as structs of four fields of one type.</summary>
    [MethodImpl(Inline)]
    public static void StoreFields<T>(ref T row, nuint column, int lanes, Vector512<T> a, Vector512<T> b, Vector512<T> c, Vector512<T> d)
    {
        ref T start = ref Unsafe.Add(ref row, 4 * column);
        FieldMover512.Zip(a, c, out Vector512<T> lowerAC, out Vector512<T> upperAC);
        FieldMover512.Zip(b, d, out Vector512<T> lowerBD, out Vector512<T> upperBD);
        FieldMover512.Zip(lowerAC, lowerBD, out Vector512<T> first, out Vector512<T> second);
        FieldMover512.Zip(upperAC, upperBD, out Vector512<T> third, out Vector512<T> fourth);
        FieldMover512.Store(first, ref start, 0, 4, lanes);
        FieldMover512.Store(second, ref start, 1, 4, lanes);
        FieldMover512.Store(third, ref start, 2, 4, lanes);
        FieldMover512.Store(fourth, ref start, 3, 4, lanes);
    }

    /// <summary>Loads one field of any structs into the low lanes. The struct's size and the field's offset are in bytes.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> LoadField<T>(ref byte row, nuint column, int lanes, int size, int offset) =>
        LoadStrided<T>(ref row, column, lanes, size, offset);

    /// <summary>Stores the low lanes in one field of any structs. The struct's size and the field's offset are in bytes.</summary>
    [MethodImpl(Inline)]
    public static void StoreField<T>(Vector512<T> value, ref byte row, nuint column, int lanes, int size, int offset) =>
        StoreStrided(value, ref row, column, lanes, size, offset);
}
