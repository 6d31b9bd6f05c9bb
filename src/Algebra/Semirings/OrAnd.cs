using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>A truth value in the Boolean semiring, where <c>+</c> is or and <c>*</c> is and, so that matrix products find what can be reached.</summary>
/// <param name="Value">The truth value.</param>
public readonly record struct OrAnd(bool Value)
    : IAdditionOperators<OrAnd, OrAnd, OrAnd>,
        IMultiplyOperators<OrAnd, OrAnd, OrAnd>,
        IAdditiveIdentity<OrAnd, OrAnd>,
        IMultiplicativeIdentity<OrAnd, OrAnd>
{
    /// <summary>False.</summary>
    public static OrAnd Zero => false;

    /// <summary>True.</summary>
    public static OrAnd One => true;

    static OrAnd IAdditiveIdentity<OrAnd, OrAnd>.AdditiveIdentity => Zero;

    static OrAnd IMultiplicativeIdentity<OrAnd, OrAnd>.MultiplicativeIdentity => One;

    /// <summary>A <see cref="bool"/> as an element of the semiring.</summary>
    public static implicit operator OrAnd(bool value) => new(value);

    /// <summary>Or.</summary>
    public static OrAnd operator +(OrAnd left, OrAnd right) => left.Value | right.Value;

    /// <summary>And.</summary>
    public static OrAnd operator *(OrAnd left, OrAnd right) => left.Value & right.Value;

    /// <summary>The truth value.</summary>
    public override string ToString() => Value.ToString();
}

/// <summary>Arrays of <see cref="OrAnd"/>.</summary>
[ArrayOf<OrAnd>]
public partial class ArrayOrAnd;
