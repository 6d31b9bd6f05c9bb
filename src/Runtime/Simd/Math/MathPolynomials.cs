// Written by tools/fit_polynomials.py. Change the script, not this file.
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    // exp(r) = 1 + r + r^2 P(r), for |r| up to ln(2) / 2.
    [MethodImpl(Inline)]
    private static Vector512<float> ExpTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(0.0013870709f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.008366273f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.041667435f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.16666546f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.49999997f));
        return p;
    }

    // exp(r) = 1 + r + r^2 P(r), for |r| up to ln(2) / 2.
    [MethodImpl(Inline)]
    private static Vector512<double> ExpTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(2.5062352807178478e-08);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.7557375756349433e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.00019841269761980654));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.008333333333364655));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.1666666666666664));
        Vector512<double> even = Vector512.Create(2.7626024796577983e-07);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(2.480150528784598e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.0013888888931630338));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.041666666666575716));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.5000000000000006));
    }

    // log(1 + f) = f + f^2 P(f), for f in [-0.25, 0.5].
    [MethodImpl(Inline)]
    private static Vector512<float> LogTail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(0.054141942f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.14982295f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.1997721f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.33333546f));
        Vector512<float> even = Vector512.Create(-0.12066584f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.16822393f));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.24993488f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-0.5000006f));
    }

    // log(m) = u + u^3 P(u^2), where u = 2 (m - 1) / (m + 1) and m is in [0.75, 1.5].
    [MethodImpl(Inline)]
    private static Vector512<double> LogRatioTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(1.861594518864354e-05);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.0004340261424047046));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.012499999998800174));
        Vector512<double> even = Vector512.Create(4.690012881090492e-06);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(8.88005685115541e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.0022321429215192297));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.08333333333334089));
    }

    // log(m) = u + u^3 / 12 + u^5 P(u^2), with u as in LogRatioTail.
    [MethodImpl(Inline)]
    private static Vector512<double> ExtendedLogRatioTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(2.39777845567062e-07);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(4.071393572084051e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(8.877842541362831e-05));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.002232142857154475));
        Vector512<double> even = Vector512.Create(8.844289714026097e-07);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.877979336070753e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.00043402777717304063));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.012499999999999914));
    }

    // log2(m) = u P(u^2), with u as in LogRatioTail; enough for a float result.
    [MethodImpl(Inline)]
    private static Vector512<double> ShortLog2Ratio(Vector512<double> x)
    {
        Vector512<double> p = Vector512.Create(0.0006804549915566087);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.003212549044361529));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.018034135840311175));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.12022457771489531));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(1.4426950409180448));
        return p;
    }

    // 2^r = 1 + r P(r), for |r| up to 0.5; enough for a float result.
    [MethodImpl(Inline)]
    private static Vector512<double> ShortExp2Tail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(0.00015466756324516585);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.009618038132035192));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.24022651066561299));
        Vector512<double> even = Vector512.Create(1.5196156557183265e-05);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.0013333935055545069));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.055504103659914074));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.6931471807045322));
    }

    // sin(r) = r + r^3 P(r^2), for |r| up to a little over pi / 2.
    [MethodImpl(Inline)]
    private static Vector512<float> SinTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(2.604506e-06f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.00019809217f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.008333065f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.1666666f));
        return p;
    }

    // sin(r) = r + r^3 P(r^2), for |r| up to a little over pi / 2.
    [MethodImpl(Inline)]
    private static Vector512<double> SinTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(2.7214169741207768e-15);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.6058940998486667e-10));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.755731921156935e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.008333333333333207));
        Vector512<double> even = Vector512.Create(-7.643019206414139e-13);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-2.5052106904385405e-08));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.0001984126984121248));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-0.16666666666666666));
    }
}
