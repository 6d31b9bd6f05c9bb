using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

/// <summary>The vector operations that generated kernels need and .NET lacks. For generated code only.</summary>
[AllWidths]
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Simd512
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Whether this class has the width of AVX-512, and the processor has it.</summary>
    private static bool HasAvx512
    {
        [MethodImpl(Inline)]
        get => Vector512<byte>.Count == 64 && Avx512BW.IsSupported;
    }

    /// <summary>Whether this class has the width of AVX2, and the processor has it.</summary>
    private static bool HasAvx2
    {
        [MethodImpl(Inline)]
        get => Vector512<byte>.Count == 32 && Avx2.IsSupported;
    }
}
