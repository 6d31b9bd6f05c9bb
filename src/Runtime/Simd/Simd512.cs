using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>The vector operations that generated kernels need and .NET lacks. For generated code only.</summary>
[AllWidths]
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Simd512
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
