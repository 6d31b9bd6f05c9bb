using System.Globalization;
using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>
/// A cost in the semiring where <c>+</c> chooses the lesser and <c>*</c> adds up, so that matrix products find shortest paths.
/// Its zero is infinity and not <c>default</c>: start a matrix with <c>Full</c> or <c>Identity</c>.
/// </summary>
/// <param name="Value">The cost.</param>
public readonly record struct MinPlus(double Value)
    : IAdditionOperators<MinPlus, MinPlus, MinPlus>,
        IMultiplyOperators<MinPlus, MinPlus, MinPlus>,
        IAdditiveIdentity<MinPlus, MinPlus>,
        IMultiplicativeIdentity<MinPlus, MinPlus>
{
    /// <summary>No way at all: an infinite cost.</summary>
    public static MinPlus Zero => new(double.PositiveInfinity);

    /// <summary>A way that costs nothing.</summary>
    public static MinPlus One => new(0);

    static MinPlus IAdditiveIdentity<MinPlus, MinPlus>.AdditiveIdentity => Zero;

    static MinPlus IMultiplicativeIdentity<MinPlus, MinPlus>.MultiplicativeIdentity => One;

    /// <summary>A number as a cost.</summary>
    public static implicit operator MinPlus(double value) => new(value);

    /// <summary>The cheaper of two ways.</summary>
    public static MinPlus operator +(MinPlus left, MinPlus right) => Math.Min(left.Value, right.Value);

    /// <summary>One way after the other. Where one is missing there is none, even if the other costs minus infinity.</summary>
    public static MinPlus operator *(MinPlus left, MinPlus right) =>
        left.Value + right.Value is var sum && double.IsNaN(sum) && (left == Zero || right == Zero) ? Zero : sum;

    /// <summary>The cost.</summary>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

/// <summary>Arrays of <see cref="MinPlus"/>.</summary>
[ArrayOf<MinPlus>]
public partial class ArrayMinPlus;
