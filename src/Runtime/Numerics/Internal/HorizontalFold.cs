using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Combines the lanes of one vector, half against half.</summary>
internal static class HorizontalFold<T, TForm>
    where TForm : IVectorForm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(Vector512<T> lanes) => Of(Simd256.Combine<T, TForm>(lanes.GetLower(), lanes.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(Vector256<T> lanes) => Of(Simd128.Combine<T, TForm>(lanes.GetLower(), lanes.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(Vector128<T> lanes)
    {
        lanes = Simd128.Combine<T, TForm>(lanes, Vector128.Shuffle(lanes.AsUInt64(), Vector128.Create(1UL, 0UL)).As<ulong, T>());
        for (int bits = 32; bits >= 8 * Unsafe.SizeOf<T>(); bits /= 2)
        {
            lanes = Simd128.Combine<T, TForm>(lanes, (lanes.AsUInt64() >>> bits).As<ulong, T>());
        }

        return lanes.ToScalar();
    }
}
