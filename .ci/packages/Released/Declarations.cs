using System.Numerics;
using Rankwise;

// One of each kind of thing that the release generates code for. This project may use nothing that came later.
namespace Released;

public readonly record struct Meters(double Value)
{
    public static Meters operator +(Meters left, Meters right) => new(left.Value + right.Value);

    public static Meters operator /(Meters left, double right) => new(left.Value / right);

    public static bool operator <(Meters left, Meters right) => left.Value < right.Value;

    public static bool operator >(Meters left, Meters right) => left.Value > right.Value;
}

public record struct Particle(float X, float Velocity, string? Name);

[ArrayOf<Meters>]
public partial class ArrayMeters;

[ArrayOf<float>("lat lon")]
public partial class Map;

[ArrayOf<byte>("height width 3")]
public partial class Rgb;

[ArrayOf<bool>("n n")]
public partial class Links;

[ArrayOf<double>("2 2")]
public partial struct Matrix2;

[ColumnsOf<Particle>]
public partial class Particles;

public static partial class Kernels
{
    [Kernel]
    public static float Huber(float a, float b, [Uniform] float delta = 1)
    {
        float d = MathF.Abs(a - b);
        return d <= delta ? 0.5f * d * d : delta * (d - (0.5f * delta));
    }

    [Kernel]
    public static double Wave(double x) => Math.Round(Math.Pow(Math.Exp(Math.Sin(x)), Math.Log(2 + Math.Cos(x))) + Math.Tanh(x), 3);

    [Kernel]
    public static float Ratio(byte a, byte b, [Uniform] bool shifts) => b == 0 ? 0 : (a / b) << (shifts ? a % b : 0);

    [Kernel]
    public static void Decay(ref float mean, float value, out bool isLarge) => isLarge = (mean += (value - mean) / 2) > 1;

    [Kernel]
    public static T Lerp<T>(T a, T b, [Uniform] T t)
        where T : INumber<T> => a + ((b - a) * t * T.CreateChecked(b));

    [Kernel(Reduce = Reduce.Sum)]
    public static int Squares(int x) => x * x;

    [Kernel(Reduce = Reduce.Max, Vectorize = false)]
    public static Meters Longest(double feet) => new(feet * 0.25);

    [Kernel(Vectorize = false)]
    public static string? Label(int index, [Uniform] string[] names) => index < names.Length ? names[index] : null;
}
