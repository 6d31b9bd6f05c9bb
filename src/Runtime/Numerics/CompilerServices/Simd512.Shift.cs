using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// Each lane has its own count, of which C# uses only the low bits.
[AllWidths]
public static partial class Simd512
{
    /// <summary>C#'s <c>&lt;&lt;</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> ShiftLeft<T>(Vector512<T> value, Vector512<int> counts) => Shift(value, counts, ShiftKind.Left);

    /// <summary>C#'s <c>&gt;&gt;</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> ShiftRight<T>(Vector512<T> value, Vector512<int> counts) =>
        Lane<T>.IsUnsigned ? Shift(value, counts, ShiftKind.Logical) : Shift(value, counts, ShiftKind.Arithmetic);

    /// <summary>C#'s <c>&gt;&gt;&gt;</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> ShiftRightUnsigned<T>(Vector512<T> value, Vector512<int> counts) => Shift(value, counts, ShiftKind.Logical);

    [MethodImpl(Inline)]
    private static Vector512<T> Shift<T>(Vector512<T> value, Vector512<int> counts, ShiftKind kind)
    {
        if (Unsafe.SizeOf<T>() == 4 && (HasAvx512 || HasAvx2))
        {
            return Native.ShiftEach(value.AsInt32(), counts & Vector512.Create(31), kind).As<int, T>();
        }

        Vector512<T> bits = Resize<int, T>(counts, signed: false);
        for (int distance = 1; distance < 8 * Unsafe.SizeOf<T>(); distance *= 2, bits >>>= 1)
        {
            Vector512<T> shifted =
                kind == ShiftKind.Left ? value << distance
                : kind == ShiftKind.Logical ? value >>> distance
                : value >> distance;
            value = Vector512.ConditionalSelect(Vector512.Equals(bits & Vector512<T>.One, Vector512<T>.Zero), value, shifted);
        }

        return value;
    }
}
