using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Rankwise.Engine;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>One step of a reduction.</summary>
    [MethodImpl(Inline)]
    internal static Vector512<T> Combine<T, TForm>(Vector512<T> left, Vector512<T> right)
        where TForm : IVectorForm =>
        TForm.VectorForm == Reduce.Sum ? left + right
        : TForm.VectorForm == Reduce.Product ? left * right
        : TForm.VectorForm == Reduce.Min ? Vector512.Min(left, right)
        : Vector512.Max(left, right);
}
