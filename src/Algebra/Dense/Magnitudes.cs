using System.Numerics;
using System.Runtime.Intrinsics;

namespace Rankwise.Algebra;

/// <summary>The size of any number, as a double.</summary>
internal static partial class Magnitudes
{
    // Abs would overflow on the least integer.
    public static double Of<T>(T value)
        where T : INumberBase<T> =>
        value is Complex32 single ? Complex.Abs(single) : Math.Abs(double.CreateSaturating(T.IsRealNumber(value) ? value : T.Abs(value)));

    /// <summary>A size to scale by: it is finite for every finite number, even a complex one whose magnitude overflows.</summary>
    public static double Saturated<T>(T value)
        where T : INumberBase<T> => T.IsFinite(value) ? Math.Min(Of(value), double.MaxValue) : Of(value);

    /// <summary>A new row-major array of saturated sizes.</summary>
    public static NdArray<double> OfEach<T>(NdArray<T> array)
        where T : INumberBase<T> => (Vector128<T>.IsSupported ? OfReal(array) : array.Map(Saturated)).ToContiguous();

    [Kernel]
    private static double OfReal<T>(T array)
        where T : INumberBase<T> => Math.Abs(double.CreateTruncating(array));
}
