using System.Runtime.CompilerServices;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Shows what each feature generates. Every snapshot also has to compile without a warning.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Branches() =>
        Snapshot(
            """
            static partial class Loss
            {
                [Kernel]
                public static float Huber(float a, float b, [Uniform] float delta)
                {
                    float d = MathF.Abs(a - b);
                    if (d <= delta) return 0.5f * d * d;
                    return delta * (d - 0.5f * delta);
                }
            }
            """
        );

    [Fact]
    public Task LoopOverStructs() =>
        Snapshot(
            """
            static partial class Fractals
            {
                [Kernel]
                public static int Escape(System.Numerics.Complex c, [Uniform] int limit)
                {
                    System.Numerics.Complex z = 0;
                    int steps = 0;
                    for (; steps < limit && z.Real * z.Real + z.Imaginary * z.Imaginary <= 4; steps++) z = z * z + c;
                    return steps;
                }
            }
            """
        );

    [Fact]
    public Task Table() =>
        Snapshot(
            """
            static partial class Tones
            {
                [Kernel] public static float Curve(int level, [Uniform] float[] curve) => curve[level] - curve[0];
            }
            """
        );

    [Fact]
    public Task RefAndOut() =>
        Snapshot(
            """
            static partial class Steps
            {
                [Kernel] public static void Decay(ref float m, float g, [Uniform] float beta, out bool grew) { grew = g > m; m += (1 - beta) * (g - m); }
            }
            """
        );

    [Fact]
    public Task MixedWidths() =>
        Snapshot(
            """
            static partial class Pixels
            {
                [Kernel] public static float Ratio(byte a, byte b) => b != 0 ? Scale(a / b) : 0;
                static float Scale(int level) => level / 255f;
            }
            """
        );

    [Fact]
    public Task NarrowLanes() =>
        Snapshot(
            """
            static partial class Pixels
            {
                [Kernel] public static byte Mean(byte a, byte b) => (byte)((a + b + 1) >> 1);
            }
            """
        );

    [Fact]
    public Task LongChain() =>
        Snapshot(
            """
            static partial class Chains
            {
                [Kernel] public static void Twist(ref double x) => x = Math.Sin(Math.Log(Math.Exp(x) + 1));
            }
            """
        );

    [Fact]
    public Task GenericReduction() =>
        Snapshot(
            """
            static partial class Products
            {
                [Kernel(Reduce = Reduce.Sum)] public static T Dot<T>(T a, T b) where T : INumber<T> => a * b;
            }
            """
        );

    [Fact]
    public Task ScalarOnly() =>
        Snapshot(
            """
            static partial class Text
            {
                [Kernel(Vectorize = false)] public static string Repeat(string text, [Uniform] int times = 2) => string.Concat(System.Linq.Enumerable.Repeat(text, times));
            }
            """
        );

    [Fact]
    public Task TupleAndSpan() =>
        Snapshot(
            """
            static partial class Tallies
            {
                [Kernel(Reduce = Reduce.Sum, Vectorize = false)]
                public static (float Weight, int Count) Weigh(byte level, [Uniform] ReadOnlySpan<float> weights) => (weights[level], 1);
            }
            """
        );

    [Fact]
    public Task FusedStatement() =>
        Snapshot(
            """
            static partial class Heat
            {
                [Specialize]
                public static void Step(ArrayFloat.D1 a, ArrayFloat.D1 b)
                {
                    b[1..^1] = 0.5f * (a[..^2] + a[2..]);
                }
            }
            """
        );

    [Fact]
    public Task LoopNest() =>
        Snapshot(
            """
            static partial class Heat
            {
                [Specialize]
                public static void Step(ArrayFloat.D2 a, ArrayFloat.D2 b)
                {
                    for (int i = 1; i < a.Shape[0] - 1; i++)
                        for (int j = 0; j < a.Shape[1]; j++)
                            b[i, j] = 0.5f * (a[i - 1, j] + a[i + 1, j]);
                }
            }
            """
        );

    [Fact]
    public Task Family() =>
        Snapshot(
            """
            readonly record struct Tag(int Id);
            [ArrayOf<Tag>] partial class ArrayTag;
            """
        );

    [Fact]
    public Task NamedAxes() => Snapshot("""[ArrayOf<float>("height width 3")] partial class Rgb;""");

    [Fact]
    public Task InlineStruct() => Snapshot("""[ArrayOf<float>("2 2")] partial struct Matrix2;""");

    [Fact]
    public Task Columns() =>
        Snapshot(
            """
            record struct Particle(float X, bool Alive);
            [ColumnsOf<Particle>] partial class Particles;
            """
        );

    private static SettingsTask Snapshot(string source)
    {
        Build build = new UserProject("namespace Demo;\n" + source).Build();
        build.Emit();
        return Verify(build.Driver).UseDirectory("Snapshots");
    }
}
