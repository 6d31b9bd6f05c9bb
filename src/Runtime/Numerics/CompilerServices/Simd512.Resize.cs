using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>Moves a mask to lanes of another type.</summary>
    [MethodImpl(Inline)]
    public static Vector512<TTo> ConvertMask<TFrom, TTo>(Vector512<TFrom> mask) => Resize<TFrom, TTo>(mask, signed: true);

    /// <summary>Extends or truncates the bits of the low lanes.</summary>
    [MethodImpl(Inline)]
    private static Vector512<TTo> Resize<TFrom, TTo>(Vector512<TFrom> value, bool signed) =>
        Unsafe.SizeOf<TFrom>() == Unsafe.SizeOf<TTo>() ? value.As<TFrom, TTo>()
        : Unsafe.SizeOf<TFrom>() < Unsafe.SizeOf<TTo>() ? Widen<TFrom, TTo>(value.AsByte(), signed).As<byte, TTo>()
        : Narrow<TFrom, TTo>(value).As<byte, TTo>();

    [MethodImpl(Inline)]
    private static Vector512<byte> Widen<TFrom, TTo>(Vector512<byte> bits, bool signed)
    {
        if (Unsafe.SizeOf<TFrom>() == 1 && Unsafe.SizeOf<TTo>() >= 4 && (HasAvx512 || HasAvx2))
        {
            bits = Native.WidenBytes(bits, signed);
        }
        else
        {
            if (Unsafe.SizeOf<TFrom>() == 1)
            {
                bits = signed ? Vector512.WidenLower(bits.AsSByte()).AsByte() : Vector512.WidenLower(bits).AsByte();
            }

            if (Unsafe.SizeOf<TFrom>() <= 2 && Unsafe.SizeOf<TTo>() >= 4)
            {
                bits = signed ? Vector512.WidenLower(bits.AsInt16()).AsByte() : Vector512.WidenLower(bits.AsUInt16()).AsByte();
            }
        }

        if (Unsafe.SizeOf<TTo>() == 8)
        {
            bits = signed ? Vector512.WidenLower(bits.AsInt32()).AsByte() : Vector512.WidenLower(bits.AsUInt32()).AsByte();
        }

        return bits;
    }

    [MethodImpl(Inline)]
    private static Vector512<byte> Narrow<TFrom, TTo>(Vector512<TFrom> value)
    {
        Vector512<byte> bits = value.AsByte();
        if (HasAvx512)
        {
            return Native.Narrow<Vector512<byte>, TFrom, TTo>(bits);
        }

        if (HasAvx2)
        {
            return Avx2Shuffles.Narrow<Vector512<byte>, TFrom, TTo>(bits);
        }

        if (Unsafe.SizeOf<TFrom>() == 8)
        {
            bits = Vector512.Narrow(bits.AsUInt64(), bits.AsUInt64()).AsByte();
        }

        if (Unsafe.SizeOf<TFrom>() >= 4 && Unsafe.SizeOf<TTo>() <= 2)
        {
            bits = Vector512.Narrow(bits.AsUInt32(), bits.AsUInt32()).AsByte();
        }

        return Unsafe.SizeOf<TTo>() == 1 ? Vector512.Narrow(bits.AsUInt16(), bits.AsUInt16()) : bits;
    }
}
