namespace Rankwise.Compiler.Tests.Calling;

/// <summary>One value can stand for any array that a kernel only reads.</summary>
public class ScalarArgumentTests
{
    [Fact]
    public void In_every_position_and_form() =>
        Scenario.Run(
            """
            static partial class K
            {
                [Kernel] public static float Sub(float a, float b) => a - b;
                [Kernel] public static void Step(float rate, ref float m, float g, [Uniform] float keep = 0.5f) => m = (keep * m) + (rate * g);
                [Kernel(Reduce = Reduce.Sum)] public static long Gap(int a, int b, int c) => a - (2 * b) + (3 * c);
            }
            """,
            """
            foreach (int n in new[] { 0, 1, 7, 100, 300_001 })
            {
                float[] xs = [.. Enumerable.Range(0, n).Select(i => i * 0.25f)], ys = new float[n];
                ArrayFloat.D1 a = ArrayFloat.D1.Wrap(xs), c = new(n);
                float[] right = [.. xs.Select(x => K.Sub(x, 2))], left = [.. xs.Select(x => K.Sub(2, x))];
                Same(right, K.Sub(a, 2f));
                Same(left, K.Sub(2, a));
                Same(left, K.Sub(b: (NdArray<float>)a, a: 2));
                Assert.Same(c, K.Sub(a, 2f, into: c));
                Same(right, c);
                Same(left.Reverse(), K.Sub(2f, a.Flip(0), into: c));
                K.Sub(xs, 2f, into: ys);
                Assert.Equal(right, ys);
                K.Sub(2f, xs.AsSpan(), into: ys);
                Assert.Equal(left, ys);
                K.Sub(5f, 2f, into: ys);
                Assert.Equal(Enumerable.Repeat(3f, n), ys);

                K.Step(2f, ys, xs);
                Assert.Equal(xs.Select(x => 1.5f + (2 * x)), ys);
                c.Fill(3);
                K.Step(a, c, 2f, keep: 1);
                Same(xs.Select(x => 3 + (2 * x)), c);

                int[] counts = [.. Enumerable.Range(0, n)];
                Assert.Equal(counts.Sum(i => K.Gap(5, 7, i)), K.Gap(5, 7, counts));
                Assert.Equal(counts.Sum(i => K.Gap(i, 7, i)), K.Gap(counts, 7, new ArraySegment<int>(counts)));
                Assert.Equal(counts.Sum(i => K.Gap(5, i, 7)), K.Gap(5, ArrayInt.D1.Wrap(counts), 7));
            }

            var grid = ArrayInt.D2.Wrap([1, 2, 3, 4, 5, 6], 2, 3);
            Same([K.Gap([1, 2, 3], [1, 1, 1], [0, 0, 0]), 9], K.Gap(grid, 1, 0, axis: 1));
            Same([-8L, -12, -16], K.Gap(1, grid, 0, axis: 0, into: new ArrayLong.D1(3)));

            Assert.Throws<ShapeException>(() => K.Gap(1, new int[Environment.ProcessorCount + 1], new int[1]));
            Assert.Equal("b", Assert.Throws<ArgumentNullException>(() => K.Sub(2f, (ArrayFloat.D1)null!)).ParamName);
            Assert.Equal("b", Assert.Throws<ArgumentNullException>(() => K.Sub(2f, (ArrayFloat)null!, new ArrayFloat.D1(1))).ParamName);

            ArrayFloat.D1 small = new(100), result = new(100);
            float[] input = new float[100], output = new float[100];
            Assert.Equal(0, Allocated(() =>
            {
                K.Sub(small, 2f, into: result);
                K.Sub(2f, small, into: result);
                K.Sub(input, 2f, into: output);
                K.Sub(2f, input, into: output);
                K.Step(2f, result, 3f);
                K.Gap(grid, 1, 2);
            }));
            """
        );

    [Fact]
    public void The_result_has_the_class_that_the_arrays_share() =>
        Scenario.Run(
            """
            [ArrayOf<float>("lat lon")] partial class Map;
            static partial class K
            {
                [Kernel] public static float Fma(float a, float b, float c) => (a * b) + c;
                [Kernel] public static byte Gain(byte level, float gain) => (byte)(level * gain);
                [Kernel] public static bool Above(float a, float b) => a > b;
            }
            """,
            """
            ArrayFloat.D2 matrix = ArrayFloat.D2.Wrap([1, 2, 3, 4], 2, 2);
            ArrayFloat.D1 row = ArrayFloat.D1.From([10, 20]);
            Assert.Equal(typeof(ArrayFloat.D2), StaticType(K.Fma(matrix, 2, 1)));
            Assert.Equal(typeof(ArrayFloat.D2), StaticType(K.Fma(2, matrix, matrix)));
            Assert.Equal(typeof(Map), StaticType(K.Fma(2, 1, Map.Wrap(matrix))));
            Assert.Equal(typeof(ArrayByte.D1), StaticType(K.Gain(ArrayByte.D1.From([1, 2]), 2.5f)));
            Assert.Equal(typeof(ArrayFloat), StaticType(K.Fma(row, 2, matrix)));
            Same([21f, 42, 23, 44], K.Fma(row, 2, matrix));
            Same<byte>([30, 60], K.Gain(3, row));
            Same([false, false, true, true], K.Above(matrix, 2));
            """
        );

    [Fact]
    public void Type_arguments_are_inferred_from_whichever_argument_is_an_array() =>
        Scenario.Run(
            """
            static partial class K
            {
                [Kernel] public static T Sub<T>(T a, T b) where T : INumber<T> => a - b;
                [Kernel] public static T Pick<T>(bool first, T a, T b) => first ? a : b;
                [Kernel] public static void Add<T>(ref T sum, T a) where T : INumber<T> => sum += a;
                [Kernel(Reduce = Reduce.Max)] public static T Top<T>(T a, T b) where T : INumber<T> => a * b;
                [Kernel] public static T Mix<T, U>(T a, U b, U c) where T : INumber<T> where U : INumber<U> => a + T.CreateTruncating(b - c);
            }
            """,
            """
            ArrayDouble.D1 a = ArrayDouble.D1.From([1, 2]), exact = K.Sub(5, a);
            ArrayByte.D1 bytes = ArrayByte.D1.From([7, 9]);
            Same([4.0, 3], exact);
            Same<byte>([5, 7], K.Sub(bytes, 2));
            Same([0.5, 1.5], K.Sub((NdArray<double>)a, 0.5, into: new ArrayDouble.D1(2)));
            double[] spans = new double[2];
            K.Sub(10, new double[] { 1, 2 }, into: spans);
            K.Add(spans, 1);
            Assert.Equal([10.0, 9], spans);
            Same([1.0, 0], K.Pick(a < 2, a, 0));
            Same([1.0, 2], K.Pick(true, a, 0));
            Same([5, 6], K.Pick<int>(a < 2, 5, 6));
            Assert.Equal((6.0, -1.0, 20.0), (K.Top(a, 3), K.Top(-1, a), K.Top(2, spans)));
            Same([7.0, 10], K.Mix(a, bytes, 1));
            Same([4.0, 3], K.Mix(a, 10, bytes));
            K.Add(a, 2);
            Same([3.0, 4], a);
            """
        );

    [Fact]
    public void A_call_that_fits_another_method_still_goes_there() =>
        Scenario.Run(
            """
            partial class Base { [Kernel] public static float F(float a, [Uniform] float b) => 1; }
            partial class Derived : Base { [Kernel] public static new float F(float a, float b) => 2; }
            static partial class K
            {
                [Kernel] public static float G(float a, [Uniform] double b) => 1;
                [Kernel] public static float G(float a, float b) => 2;
                [Kernel] public static float H(float a, float b) => 1;
                [Kernel] public static float H(float a, float b, float c) => 2;
                [Kernel] public static float Pow(this float a, float b) => -1;
                [Kernel] public static float Less(this float a, float b) => a - b;
                public static string H(NdArray<float> a, double b) => "own";
            }
            """,
            """
            ArrayFloat.D1 a = ArrayFloat.D1.From([3]);
            Same([1f], Derived.F(a, 2f));
            Same([1f], K.G(a, 2f));
            Same([2f], K.G(2f, a));
            Assert.Equal("own", K.H(a, 2f));
            Same([2f], K.H(a, 2f, a));
            Same([3f], a);
            Same([9f], a.Pow(2f));
            Same([-1f], K.Pow(a, 2f));
            Same([1f], a.Less(2));
            Same([1f], ((NdArray<float>)a).Less(2, into: a));
            Same([4f], K.Less(5, a));
            """
        );
}
