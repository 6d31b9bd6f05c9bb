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

    // r cot(r) = 1 + r^2 P(r^2), for |r| up to a little over pi / 4.
    [MethodImpl(Inline)]
    private static Vector512<float> CotangentTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(-0.00024931942f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.0020950977f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.0222269f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.33333302f));
        return p;
    }

    // r cot(r) = 1 + r^2 P(r^2), for |r| up to a little over pi / 4.
    [MethodImpl(Inline)]
    private static Vector512<double> CotangentTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(-2.1024586319038124e-08);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-2.1640069351634073e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.00021164019372950507));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.02222222222214591));
        Vector512<double> even = Vector512.Create(-3.1038453996676003e-09);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-2.2015023343719724e-07));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-2.1377907818984983e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.002116402118071351));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-0.33333333333333454));
    }

    // asin(r) = r + r^3 P(r^2), for |r| up to 0.5.
    [MethodImpl(Inline)]
    private static Vector512<float> AsinTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(0.042158306f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.024184778f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.04546915f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.074953094f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.16666752f));
        return p;
    }

    // asin(r) = r + r^3 P(r^2), for |r| up to 0.5.
    [MethodImpl(Inline)]
    private static Vector512<double> AsinTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(0.03191254137706747);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.019528559889683356));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.012169241582716038));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.01735970533779798));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.030381959139044422));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.07500000000337104));
        Vector512<double> even = Vector512.Create(-0.01622467939936358);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.006527857667349679));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.013885230401868967));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.02237175800725115));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.04464285682826866));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.16666666666665408));
    }

    // atan(r) = r + r^3 P(r^2), for |r| up to 1.
    [MethodImpl(Inline)]
    private static Vector512<float> AtanTail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(0.0029203598f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.043209426f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.10665893f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.19993769f));
        Vector512<float> even = Vector512.Create(-0.01636652f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.075519934f));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.14211024f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-0.33333153f));
    }

    // atan(r) = r + r^3 P(r^2), for |r| up to 1.
    [MethodImpl(Inline)]
    private static Vector512<double> AtanTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(0.00022303222986018694);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.0038560952844231893));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.01697834159213545));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.03406805207088918));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.04673956282201603));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.058773084196051116));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.0769221295066418));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.1111111067890601));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.1999999999975519));
        Vector512<double> even = Vector512.Create(-2.0259566108973115e-05);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.0011641157446759419));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.009184784558809308));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.025827107515523348));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.04092652651382518));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.05239235380741048));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.06665860496251287));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.09090901237557704));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.14285714271341893));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-0.3333333333333186));
    }

    // sinh(r) = r + r^3 P(r^2), for |r| up to 1.
    [MethodImpl(Inline)]
    private static Vector512<float> SinhTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(0.0002037334f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.008330271f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.16666716f));
        return p;
    }

    // sinh(r) = r + r^3 P(r^2), for |r| up to 1.
    [MethodImpl(Inline)]
    private static Vector512<double> SinhTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(1.6323872369747103e-10);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.7557342751984785e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.008333333333452965));
        Vector512<double> even = Vector512.Create(2.5048544662067522e-08);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.00019841269762918906));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.1666666666666606));
    }

    // 2^r = 1 + r P(r), for results from sqrt(1 / 2) to sqrt(2).
    [MethodImpl(Inline)]
    private static Vector512<float> Exp2Tail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(0.00015327838f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.009618503f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.24022648f));
        Vector512<float> even = Vector512.Create(0.0013390997f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.055503596f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.6931472f));
    }

    // 2^r = 1 + r P(r), for results from sqrt(1 / 2) to sqrt(2).
    [MethodImpl(Inline)]
    private static Vector512<double> Exp2Tail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(7.073300372333203e-09);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.3215438426183635e-06));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.000154035304499306));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.009618129107600775));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.2402265069591011));
        Vector512<double> even = Vector512.Create(4.439459572743607e-10);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.01781557369424e-07));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.5252733645627676e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.001333355814653234));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.055504108664821784));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.6931471805599453));
    }

    // 10^r = 1 + r P(r), for results from sqrt(1 / 2) to sqrt(2).
    [MethodImpl(Inline)]
    private static Vector512<float> Exp10Tail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(0.2061665f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.1712952f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.6509488f));
        Vector512<float> even = Vector512.Create(0.5418264f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(2.034656f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(2.3025851f));
    }

    // 10^r = 1 + r P(r), for results from sqrt(1 / 2) to sqrt(2).
    [MethodImpl(Inline)]
    private static Vector512<double> Exp10Tail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(0.001157465857640019);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.019597625515505812));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.2069958494006819));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.1712551489093934));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.650949055239202));
        Vector512<double> even = Vector512.Create(0.0002404954251383409);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.00501402559277647));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.06808936260622851));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.5393829292230298));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(2.0346785922933437));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(2.302585092994046));
    }

    // cbrt(m) is roughly P(m), for m in [0.75, 1.5].
    [MethodImpl(Inline)]
    private static Vector512<float> CbrtEstimate(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(-0.09742897f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.53234583f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.5646826f));
        return p;
    }

    // cbrt(m) is roughly P(m), for m in [0.75, 1.5].
    [MethodImpl(Inline)]
    private static Vector512<double> CbrtEstimate(Vector512<double> x)
    {
        Vector512<double> p = Vector512.Create(-0.030449072109274323);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.18540838737790427));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(-0.48555322884869667));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.869981494415979));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.460621345874293));
        return p;
    }

    // 1 / cbrt(1 - h) = 1 + h P(h), for h in [-0.003, 0.026].
    [MethodImpl(Inline)]
    private static Vector512<float> CbrtTail(Vector512<float> x)
    {
        Vector512<float> p = Vector512.Create(0.17914928f);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.22215226f));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.33333343f));
        return p;
    }

    // 1 / cbrt(1 - h) = 1 + h P(h), for h in [-5e-05, 0.0001].
    [MethodImpl(Inline)]
    private static Vector512<double> CbrtTail(Vector512<double> x)
    {
        Vector512<double> p = Vector512.Create(0.17285391012719806);
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.22222222245875853));
        p = Vector512.MultiplyAddEstimate(p, x, Vector512.Create(0.3333333333333035));
        return p;
    }

    // erf(a) = a + a P(a^2), for a up to 1.
    [MethodImpl(Inline)]
    private static Vector512<float> ErfTail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(-0.00056259235f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.026710276f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.37612322f));
        Vector512<float> even = Vector512.Create(0.004916276f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.112801455f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.12837912f));
    }

    // erf(a) = a + a P(a^2), for a up to 1.
    [MethodImpl(Inline)]
    private static Vector512<double> ErfTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(-7.582994249123456e-10);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-1.6181600923312687e-07));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-1.4924447553673126e-05));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.0008548325465587947));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.026866170641937626));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.37612638903183343));
        Vector512<double> even = Vector512.Create(1.36048780360465e-08);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.6443883146670997e-06));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.00012055279738369037));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.005223977596449204));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.11283791670936891));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(0.12837916709551256));
    }

    // erf(1 + d) = 1 - 2^P(d), for d up to 3.
    [MethodImpl(Inline)]
    private static Vector512<float> Log2OfErfc(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(-0.0023773964f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.05969886f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-3.8072214f));
        Vector512<float> even = Vector512.Create(0.00019578543f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.013946488f));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-1.2164017f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-2.6684167f));
    }

    // erf(1 + d) = 1 - 2^P(d), for d up to 5.
    [MethodImpl(Inline)]
    private static Vector512<double> Log2OfErfc(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(-1.6153342056985078e-12);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-6.653675849853095e-10));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-1.8956570864047067e-08));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(4.533261913978002e-07));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.4188307615241333e-05));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(3.803443673376854e-05));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.002853498795036138));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.05995998986278395));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-3.8072253458534426));
        Vector512<double> even = Vector512.Create(4.984302679202592e-11);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(4.8838609357212716e-09));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(3.4660629217964945e-09));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-3.3014401629388264e-06));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-3.941820275042734e-05));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.00034233839718787214));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.014475748263609046));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-1.2163466576947588));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-2.6684166967816));
    }

    // exp(-a^2) / erfc(a) = 1 + sqrt(pi) a + t P(t - 1 / 2), where t = a / (a + 3) and a is in [0, 10.5].
    [MethodImpl(Inline)]
    private static Vector512<float> ErfcDivisorTail(Vector512<float> x)
    {
        Vector512<float> square = x * x;
        Vector512<float> odd = Vector512.Create(0.34858984f);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.37032774f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.20977265f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.7859725f));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.1108187f));
        Vector512<float> even = Vector512.Create(1.4908609f);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-1.2546366f));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.8522432f));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.17122366f));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-1.4616104f));
    }

    // exp(-a^2) / erfc(a) = 1 + sqrt(pi) a + t P(t - 1 / 2), where t = a / (a + 3) and a is in [0, 27.5].
    [MethodImpl(Inline)]
    private static Vector512<double> ErfcDivisorTail(Vector512<double> x)
    {
        Vector512<double> square = x * x;
        Vector512<double> odd = Vector512.Create(0.5756007985494775);
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.31638964436317635));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.38104984892179145));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.714864217425778));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.8332872657431876));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-2.329977678861768));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(2.1442767582582194));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-1.4779516931699466));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.6113155561593089));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(0.19935937887624547));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(-0.7858323150507428));
        odd = Vector512.MultiplyAddEstimate(odd, square, Vector512.Create(1.1108184654410016));
        Vector512<double> even = Vector512.Create(2.3678221454253157);
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-3.882430114772179));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(3.932404216149009));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-3.142551922166474));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.9099633916795338));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.594578089036039));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.4688621943801685));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(1.0751135308941135));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-1.1775695192081979));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(0.8481614216078068));
        even = Vector512.MultiplyAddEstimate(even, square, Vector512.Create(-0.17115639760081106));
        return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, Vector512.Create(-1.4616106041994612));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> ExpTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? ExpTail(x.AsSingle()).As<float, T>() : ExpTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> CotangentTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? CotangentTail(x.AsSingle()).As<float, T>() : CotangentTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> AsinTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? AsinTail(x.AsSingle()).As<float, T>() : AsinTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> AtanTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? AtanTail(x.AsSingle()).As<float, T>() : AtanTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> SinhTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? SinhTail(x.AsSingle()).As<float, T>() : SinhTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Exp2Tail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Exp2Tail(x.AsSingle()).As<float, T>() : Exp2Tail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Exp10Tail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Exp10Tail(x.AsSingle()).As<float, T>() : Exp10Tail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> CbrtEstimate<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? CbrtEstimate(x.AsSingle()).As<float, T>() : CbrtEstimate(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> CbrtTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? CbrtTail(x.AsSingle()).As<float, T>() : CbrtTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> ErfTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? ErfTail(x.AsSingle()).As<float, T>() : ErfTail(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Log2OfErfc<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Log2OfErfc(x.AsSingle()).As<float, T>() : Log2OfErfc(x.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> ErfcDivisorTail<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? ErfcDivisorTail(x.AsSingle()).As<float, T>() : ErfcDivisorTail(x.AsDouble()).As<double, T>();
}
