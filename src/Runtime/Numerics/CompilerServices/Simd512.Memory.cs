using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// A loop takes as many lanes as its widest type allows. Narrower values fill only the low lanes of their vectors.
[AllWidths]
public static partial class Simd512
{
    /// <summary>Loads the low lanes of a vector.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Load<T>(ref T row, nuint column, int lanes)
    {
        if (lanes == Vector512<T>.Count)
        {
            return Vector512.LoadUnsafe(ref row, column);
        }

        PartialVector.Load(ref Unsafe.As<T, byte>(ref Unsafe.Add(ref row, column)), lanes * Unsafe.SizeOf<T>(), out Vector512<byte> bytes);
        return bytes.As<byte, T>();
    }

    /// <summary>Stores the low lanes of a vector.</summary>
    [MethodImpl(Inline)]
    public static void Store<T>(Vector512<T> value, ref T row, nuint column, int lanes)
    {
        if (lanes == Vector512<T>.Count)
        {
            value.StoreUnsafe(ref row, column);
        }
        else
        {
            PartialVector.Store(value.AsByte(), ref Unsafe.As<T, byte>(ref Unsafe.Add(ref row, column)), lanes * Unsafe.SizeOf<T>());
        }
    }

    /// <summary>A mask that has one value in every lane.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Mask<T>(bool value) => Vector512.Create(value ? -1 : 0).As<int, T>();
}
