using System.Numerics;
using System.Runtime.Intrinsics;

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
    public void Random_arguments_are_within_4_ulp(string function) =>
        AssertMatchesScalar(function, RandomArguments(function, 20_000), AllowedUlps);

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
        ];
        T[] arguments = WithBothSigns(edges.SelectMany(Neighbourhood));
        AssertMatchesScalar(function, [.. arguments.Select(x => (x, Of(3)))], AllowedUlps);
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

        T[] results = Evaluate("Pow", [.. cases.Select(c => (c.X, c.Y))]);
        foreach (var ((x, y, expected), actual) in cases.Zip(results))
        {
            AssertClose("Pow", (x, y), expected, actual, ulps: 0);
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
