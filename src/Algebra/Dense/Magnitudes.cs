using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>The size of any number, as a double.</summary>
internal static class Magnitudes
{
    // Abs would overflow on the least integer.
    public static double Of<T>(T value)
        where T : INumberBase<T> =>
        value is Complex32 single ? Complex.Abs(single) : Math.Abs(double.CreateSaturating(T.IsRealNumber(value) ? value : T.Abs(value)));
}
