using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>x64's stores under a mask. Each method returns false, and does nothing, where there is no such instruction.</summary>
internal static unsafe class MaskedStore
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Try<T>(Vector512<T> value, Vector512<T> mask, ref T start)
    {
        if (!Avx512BW.IsSupported)
        {
            return false;
        }

        fixed (byte* address = &Unsafe.As<T, byte>(ref start))
        {
            Avx512BW.MaskStore(address, mask.AsByte(), value.AsByte());
            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Try<T>(Vector256<T> value, Vector256<T> mask, ref T start)
    {
        if (!Avx2.IsSupported || Unsafe.SizeOf<T>() < sizeof(int))
        {
            return false;
        }

        fixed (byte* address = &Unsafe.As<T, byte>(ref start))
        {
            if (Unsafe.SizeOf<T>() == sizeof(long))
            {
                Avx2.MaskStore((long*)address, mask.AsInt64(), value.AsInt64());
            }
            else
            {
                Avx2.MaskStore((int*)address, mask.AsInt32(), value.AsInt32());
            }

            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Try<T>(Vector128<T> value, Vector128<T> mask, ref T start) =>
        Avx2.IsSupported && Try(value.ToVector256Unsafe(), mask.ToVector256(), ref start);
}
