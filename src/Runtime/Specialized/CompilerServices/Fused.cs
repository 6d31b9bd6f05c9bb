using System.ComponentModel;
using System.Numerics;

namespace Rankwise.CompilerServices;

/// <summary>
/// What fused statements call. <c>Run</c> and <c>Reduce</c>, for operands of rank 1 whose lengths have been checked, are generated.
/// For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Fused
{
    /// <summary>The lower bound of a <c>Clip</c>, once it is known not to exceed the upper one.</summary>
    public static T LowerBound<T>(T min, T max)
        where T : INumber<T> =>
        min > max
            ? throw new ArgumentException(
                FormattableString.Invariant($"Clip: the lower bound {min} exceeds the upper bound {max}."),
                nameof(min)
            )
            : min;

    /// <summary>The exponent of an integer, once it is known not to be negative. Of several, passes meet different ones first, so the error names none.</summary>
    public static T Exponent<T>(T exponent)
        where T : IBinaryInteger<T> =>
        T.IsNegative(exponent)
            ? throw new ArgumentOutOfRangeException(
                nameof(exponent),
                "Pow: an integer has no negative powers. Cast it to a floating-point type."
            )
            : exponent;
}
