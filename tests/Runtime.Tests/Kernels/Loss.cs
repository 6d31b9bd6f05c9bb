using System.Numerics;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

internal static partial class Loss
{
    [Kernel]
    public static float Huber(float a, float b, [Uniform] float delta = 1)
    {
        float d = MathF.Abs(a - b);
        if (d <= delta)
        {
            return 0.5f * d * d;
        }

        return delta * (d - (0.5f * delta));
    }

    [Kernel]
    public static void Decay(ref float m, float g, [Uniform] float beta) => m += (1 - beta) * (g - m);

    [Kernel]
    public static void Split(double x, out double whole, out double part)
    {
        whole = Math.Floor(x);
        part = x - whole;
    }

    [Kernel]
    public static T Lerp<T>(T a, T b, [Uniform] T t)
        where T : INumber<T> => a + ((b - a) * t);

    [Kernel(Reduce = Reduce.Sum)]
    public static float Dot(float a, float b) => a * b;

    [Kernel(Reduce = Reduce.Sum)]
    public static int CountAbove(byte value, [Uniform] byte limit) => value > limit ? int.MaxValue : 0;

    [Kernel(Reduce = Reduce.Product)]
    public static T Product<T>(T value)
        where T : INumber<T> => value;

    [Kernel(Reduce = Reduce.Max)]
    public static double Distance(double a, double b) => Math.Abs(a - b);

    [Kernel(Reduce = Reduce.Any)]
    public static bool AnyNaN(float x) => float.IsNaN(x);

    [Kernel(Reduce = Reduce.All)]
    public static bool AllBelow(float x, float y) => x < y;

    [Kernel(Reduce = Reduce.Sum, Vectorize = false)]
    public static Meters Total(double x) => new(x);

    [Kernel]
    public static bool IsWarm(float celsius, float limit) => celsius > limit;

    [Kernel]
    public static int Gap(byte a, byte b) => Math.Abs(a - b);

    [Kernel]
    public static int Quotient(int a, int b) => a / b;

    [Kernel]
    public static int GuardedQuotient(int a, int b) => b != 0 ? a / b : 0;

    [Kernel]
    public static float SquareMinus(float x, float y) => (x * x) - y;

    [Kernel]
    public static float Power(float x, float y) => MathF.Pow(x, y);

    [Kernel]
    public static double Power(double x, double y) => Math.Pow(x, y);

    [Kernel]
    public static float Silu(float a) => a / (1 + MathF.Exp(-a));

    [Kernel]
    public static void Mix(short a, in short b, ref short sum, out short difference)
    {
        sum += (short)(a + (2 * b));
        difference = (short)(a - b);
    }

    [Kernel(Vectorize = false)]
    public static void MixScalar(short a, in short b, ref short sum, out short difference) => Mix(a, in b, ref sum, out difference);

    [Kernel(Vectorize = false)]
    public static string Label(string name, int number) => $"{name}{number}";

    [Kernel(Vectorize = false)]
    public static int Invoke(int value, [Uniform] Func<int, int> function) => function(value);
}
