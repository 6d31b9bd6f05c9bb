// Written by tools/fit_polynomials.py. Change the script, not this file.
namespace Rankwise.Internal;

/// <summary>Constants of the vector math functions on floats.</summary>
internal static class FloatConstants
{
    public const float Ln2 = 0.6931472f;
    public const float InverseLn2 = 1.442695f;
    public const float InversePi = 0.31830987f;

    // The high part is short, so that its product with any exponent is exact.
    public const float Ln2High = 0.69314575f;
    public const float Ln2Low = 1.4286068e-06f;

    // Their sum is pi to three times the precision. All are positive, so that -0 minus 0 times each stays -0.
    public const float PiHigh = 3.1415925f;
    public const float PiMiddle = 1.5099579e-07f;
    public const float PiLow = 1.0780605e-14f;

    // A sum with this is rounded to an integer, which then stands in the sum's lowest bits.
    public const float RoundingShift = 12582912.0f;

    // The high part is short, as in Ln2High. Both are positive, so that an infinite exponent gives no NaN.
    public const float Log10Of2High = 0.3010254f;
    public const float Log10Of2Low = 4.6050386e-06f;
}

/// <summary>Constants of the vector math functions on doubles.</summary>
internal static class DoubleConstants
{
    public const double Ln2 = 0.6931471805599453;
    public const double InverseLn2 = 1.4426950408889634;
    public const double InversePi = 0.3183098861837907;

    // The high part is short, so that its product with any exponent is exact.
    public const double Ln2High = 0.6931471805598903;
    public const double Ln2Low = 5.497923018708371e-14;

    // Their sum is pi to three times the precision. All are positive, so that -0 minus 0 times each stays -0.
    public const double PiHigh = 3.141592653589793;
    public const double PiMiddle = 1.224646799147353e-16;
    public const double PiLow = 2.1657133478438278e-32;

    // A sum with this is rounded to an integer, which then stands in the sum's lowest bits.
    public const double RoundingShift = 6755399441055744.0;

    // The high part is short, as in Ln2High. Both are positive, so that an infinite exponent gives no NaN.
    public const double Log10Of2High = 0.30102999566395283;
    public const double Log10Of2Low = 2.8363394551044964e-14;

    // Their sum is 1 / 12 to twice the precision.
    public const double TwelfthHigh = 0.08333333333333333;
    public const double TwelfthLow = 4.625929269271485e-18;

    // Code that is generic in the type rounds these for floats.
    public const double InverseLn10 = 0.4342944819032518;
    public const double Log2Of10 = 3.321928094887362;
    public const double SqrtPiMinusTwo = -0.22754614909448398;

    // cbrt(2^k) = 1 + k (slope + k curvature), for k of -1, 0 and 1.
    public const double CbrtSlope = 0.23311026195538673;
    public const double CbrtCurvature = 0.02681078793948645;
}
