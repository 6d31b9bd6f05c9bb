using System.Globalization;
using System.Numerics;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;

namespace Rankwise.Tests.Simd;

public sealed class FloatVectorMathTests : VectorMathTests<float>;

public sealed class DoubleVectorMathTests : VectorMathTests<double>;

[Trait("Category", "Simd")]
public abstract class VectorMathTests<T>
    where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private const int AllowedUlps = 4;

    private static readonly int Precision = T.One.GetSignificandBitLength();
    private static readonly T SmallestNormal = T.ScaleB(T.Epsilon, Precision - 1);
    private static readonly T[] Specials = [T.NaN, -T.NaN, T.PositiveInfinity, T.NegativeInfinity, T.Zero, T.NegativeZero];

    [Theory]
    [ClassData(typeof(EveryMathFunction))]
    public void Random_arguments_are_within_4_ulp(string function) => AssertAccurate(function, RandomArguments(function, 10_000));

    [Theory]
    [ClassData(typeof(EveryMathFunction))]
    public void NaN_infinities_and_zeros_are_exact(string function) => AssertMatchesScalar(function, Alone(Specials), ulps: 0);

    [Theory]
    [ClassData(typeof(EveryMathFunction))]
    public void Edges_are_within_4_ulp(string function)
    {
        T[] edges =
        [
            T.Epsilon,
            SmallestNormal,
            T.MaxValue,
            T.Log(T.MaxValue),
            T.Log(SmallestNormal),
            T.Log(T.Epsilon),
            T.Log(T.Epsilon) - T.Log(Of(2)),
            .. Numbers(Math.Log(2) / 4, Math.Log(2) / 2, 0.75, 1, 1.5, 10, 20, 150, 1000, 1 << 17, 1L << 40),
            T.Log(T.MaxValue) + T.Log(Of(2)),
            Of(T.ILogB(T.MaxValue) + 1),
            Of(T.ILogB(T.Epsilon)),
            T.Log10(T.MaxValue),
            T.Log10(T.Epsilon),
            T.Sqrt(T.MaxValue),
            T.Sqrt(-T.Log(T.Epsilon)),
            T.MaxValue / Of(2),
            .. Numbers(1e-20, 0.25, 0.5, 2, 4, 6, 40, 1L << 24, 1L << 53, 1L << 60),
        ];
        T[] arguments = WithBothSigns(edges.SelectMany(Neighbourhood));
        AssertAccurate(function, Pairs(arguments, [Of(3)]));
    }

    [Theory]
    [ClassData(typeof(EveryMathFunction))]
    public void A_lane_depends_on_neither_its_neighbours_nor_its_position(string function)
    {
        (T X, T Y)[] arguments = [.. RandomArguments(function, 500), .. Pairs(Specials, Specials), .. Pairs([T.One], Specials)];
        new Random(2).Shuffle(arguments);
        T[] mixed = Evaluate(function, arguments);
        for (int i = 0; i < arguments.Length; i++)
        {
            Vector512<T> alone = MathFunctions.Apply(function, Vector512.Create(arguments[i].X), Vector512.Create(arguments[i].Y));
            for (int lane = 0; lane < Vector512<T>.Count; lane++)
            {
                AssertClose(function, arguments[i], mixed[i], alone[lane], ulps: 0);
            }
        }
    }

    [Theory]
    [ClassData(typeof(EveryMathFunction))]
    public void Integer_lanes_are_refused(string function)
    {
        Assert.Throws<NotSupportedException>(() => MathFunctions.Apply(function, Vector512<int>.One, Vector512<int>.One));
        Assert.Throws<NotSupportedException>(() => MathFunctions.Apply(function, Vector256<long>.One, Vector256<long>.One));
        Assert.Throws<NotSupportedException>(() => MathFunctions.Apply(function, Vector128<byte>.One, Vector128<byte>.One));
    }

    [Theory]
    [InlineData("Log", 1, 0)]
    [InlineData("Log", -1, double.NaN)]
    [InlineData("Exp", -1e4, 0)]
    [InlineData("Exp", 1e4, double.PositiveInfinity)]
    [InlineData("Sin", Math.PI / 2, 1)]
    [InlineData("Sin", -Math.PI / 2, -1)]
    [InlineData("Cos", Math.PI, -1)]
    [InlineData("Cos", 2 * Math.PI, 1)]
    [InlineData("Cos", 1e-30, 1)]
    [InlineData("Tanh", 50, 1)]
    [InlineData("Tanh", -50, -1)]
    [InlineData("Asin", 1, Math.PI / 2)]
    [InlineData("Asin", -1, -Math.PI / 2)]
    [InlineData("Asin", 1.001, double.NaN)]
    [InlineData("Acos", 1, 0)]
    [InlineData("Acos", -1, Math.PI)]
    [InlineData("Acos", -1.001, double.NaN)]
    [InlineData("Atan", 1, Math.PI / 4)]
    [InlineData("Acosh", 1, 0)]
    [InlineData("Acosh", -1e10, double.NaN)]
    [InlineData("Atanh", 1, double.PositiveInfinity)]
    [InlineData("Atanh", -1, double.NegativeInfinity)]
    [InlineData("Sinh", -1e4, double.NegativeInfinity)]
    [InlineData("Cosh", -1e4, double.PositiveInfinity)]
    [InlineData("LogP1", -1, double.NegativeInfinity)]
    [InlineData("LogP1", 1e-25, 1e-25)]
    [InlineData("ExpM1", 1e-25, 1e-25)]
    [InlineData("ExpM1", -100, -1)]
    [InlineData("Erf", -0.0, -0.0)]
    [InlineData("Erf", 7, 1)]
    [InlineData("Erf", double.NegativeInfinity, -1)]
    [InlineData("Erf", double.NaN, double.NaN)]
    [InlineData("Erfc", 0, 1)]
    [InlineData("Erfc", double.PositiveInfinity, 0)]
    [InlineData("Erfc", double.NegativeInfinity, 2)]
    [InlineData("Erfc", double.NaN, double.NaN)]
    public void Familiar_values_are_exact(string function, double x, double expected) =>
        AssertClose(function, (Of(x), T.Zero), Of(expected), Evaluate(function, Alone([Of(x)]))[0], ulps: 0);

    [Theory]
    [InlineData("Sin")]
    [InlineData("Cos")]
    public void Multiples_of_half_pi_keep_their_precision_and_stay_within_one(string function)
    {
        var arguments = Alone(Enumerable.Range(1, 1000).SelectMany(k => Neighbourhood(Of(k * Math.PI / 2))));
        AssertMatchesScalar(function, arguments, AllowedUlps);
        Assert.All(Evaluate(function, arguments), result => Assert.True(T.Abs(result) <= T.One));
    }

    [Fact]
    public void Tan_keeps_its_precision_at_its_zeros_and_poles() =>
        AssertAccurate("Tan", Alone(Enumerable.Range(1, 300).SelectMany(k => Neighbourhood(Of(k * Math.PI / 2)))));

    [Theory]
    [InlineData("Atan2")]
    [InlineData("Hypot")]
    public void Points_on_the_axes_and_at_infinity_are_exact(string function)
    {
        T[] ordinary = WithBothSigns([T.Epsilon, SmallestNormal, T.MaxValue, .. Numbers(0.1, 1, 3)]);
        AssertMatchesScalar(function, [.. Pairs(Specials, [.. Specials, .. ordinary]), .. Pairs(ordinary, Specials)], ulps: 0);
        AssertAccurate(function, Pairs(ordinary, ordinary));
    }

    [Fact]
    public void Pythagorean_triples_are_exact_at_any_scale()
    {
        (int X, int Y, int Length)[] triples = [(3, 4, 5), (-5, 12, 13), (15, -8, 17), (119, 120, 169)];
        T[] units = [T.Epsilon, SmallestNormal, T.One, T.ScaleB(T.One, T.ILogB(T.MaxValue) - 7)];
        AssertExact("Hypot", triples.SelectMany(_ => units, (t, unit) => (Of(t.X) * unit, Of(t.Y) * unit, Of(t.Length) * unit)));
    }

    [Fact]
    public void Powers_of_two_and_their_logarithms_are_exact()
    {
        int least = T.ILogB(T.Epsilon);
        var powers = Enumerable.Range(least, T.ILogB(T.MaxValue) - least + 1).Select(n => (N: Of(n), Power: T.ScaleB(T.One, n)));
        AssertExact("Exp2", powers.Select(p => (p.N, T.Zero, p.Power)));
        AssertExact("Log2", powers.Select(p => (p.Power, T.Zero, p.N)));
    }

    [Fact]
    public void Powers_of_ten_and_their_logarithms_are_exact()
    {
        var powers = Enumerable
            .Range(-400, 801)
            .Select(n => (N: Of(n), Power: T.Parse(FormattableString.Invariant($"1e{n}"), CultureInfo.InvariantCulture)));
        AssertExact("Exp10", powers.Select(p => (p.N, T.Zero, p.Power)));
        AssertExact("Log10", powers.Where(p => T.IsNormal(p.Power)).Select(p => (p.Power, T.Zero, p.N)));
    }

    [Fact]
    public void Roots_of_cubes_are_exact()
    {
        int largest = 1 << (Precision / 3);
        T[] roots = [.. Enumerable.Range(1, 256).SelectMany(k => Numbers(k, k - largest - 1))];
        T[] units = [T.ScaleB(T.One, T.ILogB(T.Epsilon) / 3), T.One, Of(1 << 30)];
        AssertExact("Cbrt", Pairs(roots, units).Select(p => p.X * p.Y).Select(root => (root * root * root, T.Zero, root)));
    }

    [Fact]
    public void ScaleB_has_the_bits_of_the_scalar()
    {
        T[] values =
        [
            .. Specials,
            T.Epsilon,
            -T.MaxValue,
            T.One,
            Of(1.5),
            T.BitIncrement(T.One),
            T.BitDecrement(T.One),
            SmallestNormal / Of(3),
        ];
        int span = T.ILogB(T.MaxValue) - T.ILogB(T.Epsilon) + 10;
        int[] exponents = [int.MinValue, int.MaxValue, -3 * span, 3 * span, .. Enumerable.Range(-span, 2 * span), .. new int[16]];
        foreach (T x in values)
        {
            for (int i = 0; i + Vector512<int>.Count <= exponents.Length; i += Vector128<T>.Count)
            {
                Vector512<T> wide = Simd512.ScaleB(Vector512.Create(x), Vector512.Create(exponents, i));
                Vector256<T> middle = Simd256.ScaleB(Vector256.Create(x), Vector256.Create(exponents, i));
                Vector128<T> narrow = Simd128.ScaleB(Vector128.Create(x), Vector128.Create(exponents, i));
                Assert.True(narrow.AsByte() == middle.GetLower().AsByte() && middle.AsByte() == wide.GetLower().AsByte());
                for (int lane = 0; lane < Vector512<T>.Count; lane++)
                {
                    AssertClose("ScaleB", (x, Of(exponents[i + lane])), T.ScaleB(x, exponents[i + lane]), wide[lane], ulps: 0);
                }
            }
        }
    }

    [Fact]
    public void Pow_follows_the_IEEE_special_cases()
    {
        T firstWithoutFraction = T.ScaleB(T.One, Precision - 1);
        T[] ordinary = WithBothSigns([
            T.Epsilon,
            T.MaxValue,
            T.BitDecrement(T.One),
            T.BitIncrement(T.One),
            .. Numbers(0.5, 1, 1.5, 2, 3, 4),
            .. Neighbourhood(firstWithoutFraction),
            .. Neighbourhood(firstWithoutFraction * Of(2)),
        ]);
        T[] specialBases = [.. Specials, T.One, -T.One];
        AssertMatchesScalar("Pow", [.. Pairs(specialBases, [.. Specials, .. ordinary]), .. Pairs(ordinary, Specials)], ulps: 0);
        AssertMatchesScalar("Pow", Pairs(ordinary, ordinary), AllowedUlps);
    }

    [Fact]
    public void Integer_powers_that_fit_are_exact()
    {
        var cases = new List<(T X, T Y, T Expected)>();
        for (int x = 2; x <= 1000; x++)
        {
            BigInteger power = x;
            for (
                int y = 1;
                (power >> (int)BigInteger.TrailingZeroCount(power)).GetBitLength() <= Precision && T.IsFinite(Of((double)power));
                y++
            )
            {
                cases.Add((Of(x), Of(y), Of((double)power)));
                cases.Add((Of(-x), Of(y), Of((double)(y % 2 == 0 ? power : -power))));
                power *= x;
            }

            cases.Add((Of(x * x), Of(0.5), Of(x)));
        }

        for (int n = T.ILogB(T.Epsilon); n <= T.ILogB(T.MaxValue) + 1; n++)
        {
            cases.Add((Of(2), Of(n), T.ScaleB(T.One, n)));
        }

        cases.AddRange(RandomArguments("Pow", 5000).Select(a => (a.X, T.One, a.X)));
        cases.Add((T.MaxValue, T.One, T.MaxValue));

        AssertExact("Pow", cases);
    }

    private static void AssertExact(string function, IEnumerable<(T X, T Y, T Expected)> cases)
    {
        T[] results = Evaluate(function, [.. cases.Select(c => (c.X, c.Y))]);
        Assert.NotEmpty(results);
        foreach (var ((x, y, expected), actual) in cases.Zip(results))
        {
            AssertClose(function, (x, y), expected, actual, ulps: 0);
        }
    }

    private static void AssertAccurate(string function, (T X, T Y)[] arguments)
    {
        var meter = UlpError.Meter<T>(function);
        foreach (var (argument, actual) in arguments.Zip(Evaluate(function, arguments)))
        {
            double ulps = meter(argument.X, argument.Y, actual);
            if (ulps is not <= AllowedUlps)
            {
                Assert.Fail($"{function}{argument} gave {actual}, which is {ulps} ULP from the true value.");
            }
        }
    }

    private static void AssertMatchesScalar(string function, (T X, T Y)[] arguments, int ulps)
    {
        var scalar = MathFunctions.Scalar<T>(function);
        foreach (var (argument, actual) in arguments.Zip(Evaluate(function, arguments)))
        {
            AssertClose(function, argument, scalar(argument.X, argument.Y), actual, ulps);
        }
    }

    // Also checks that all three widths give the same bits.
    private static T[] Evaluate(string function, (T X, T Y)[] arguments)
    {
        int padded = arguments.Length + (-arguments.Length & (Vector512<T>.Count - 1));
        T[] x = new T[padded],
            y = new T[padded],
            widest = new T[padded],
            narrower = new T[padded];
        for (int i = 0; i < arguments.Length; i++)
        {
            (x[i], y[i]) = arguments[i];
        }

        MathFunctions.Apply(function, 512, x, y, widest);
        foreach (int width in new[] { 256, 128 })
        {
            MathFunctions.Apply(function, width, x, y, narrower);
            string name = $"Simd{width}.{function}";
            for (int i = 0; i < arguments.Length; i++)
            {
                AssertClose(name, arguments[i], widest[i], narrower[i], ulps: 0);
            }
        }

        return widest[..arguments.Length];
    }

    private static void AssertClose(string function, (T X, T Y) argument, T expected, T actual, int ulps)
    {
        bool close =
            T.IsNaN(expected) || T.IsNaN(actual)
                ? T.IsNaN(expected) && T.IsNaN(actual)
                : T.IsNegative(expected) == T.IsNegative(actual) && Math.Abs(Bits(expected) - Bits(actual)) <= ulps;
        if (!close)
        {
            Assert.Fail($"{function}{argument} gave {actual}, not {expected} within {ulps} ULP.");
        }
    }

    private static long Bits(T x) =>
        x is float single ? BitConverter.SingleToInt32Bits(single) : BitConverter.DoubleToInt64Bits(double.CreateChecked(x));

    private static (T X, T Y)[] RandomArguments(string function, int count)
    {
        var inputs = new MathInputs<T>(seed: 1);
        return [.. Enumerable.Range(0, count).Select(_ => inputs.Next(function))];
    }

    private static IEnumerable<T> Neighbourhood(T x) =>
        [T.BitDecrement(T.BitDecrement(x)), T.BitDecrement(x), x, T.BitIncrement(x), T.BitIncrement(T.BitIncrement(x))];

    private static (T X, T Y)[] Alone(IEnumerable<T> xs) => Pairs(xs, [T.Zero]);

    private static (T X, T Y)[] Pairs(IEnumerable<T> xs, T[] ys) => [.. xs.SelectMany(_ => ys, (x, y) => (x, y))];

    private static T[] WithBothSigns(IEnumerable<T> xs) => [.. xs.SelectMany(x => new[] { x, -x })];

    private static IEnumerable<T> Numbers(params double[] xs) => xs.Select(Of);

    private static T Of(double x) => T.CreateTruncating(x);
}

public sealed class EveryMathFunction() : TheoryData<string>(MathFunctions.Names);
