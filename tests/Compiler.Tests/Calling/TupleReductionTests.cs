namespace Rankwise.Compiler.Tests.Calling;

/// <summary>Several reductions in one pass.</summary>
[Collection(nameof(TupleReductionTests))]
[CollectionDefinition(nameof(TupleReductionTests), DisableParallelization = true)]
public class TupleReductionTests
{
    private const string Pragma = "#pragma warning disable RW2001\n";

    [Fact]
    public void Each_item_is_that_of_a_scalar_loop() =>
        Scenario.Run(
            Pragma
                + """
                static partial class K
                {
                    [Kernel(Reduce = Reduce.Sum)] public static (double X, double Y, double Z) Alike(int a) => (a, -2 * a, 1);
                    [Kernel(Reduce = Reduce.Sum)] public static (byte Low, float Half, int Big, ulong, decimal @in) Mixed(int a) => ((byte)a, 0.5f, int.MaxValue, 2, a);
                    [Kernel(Reduce = Reduce.Product)] public static (int, double) Signs(int a) => (a % 5 == 0 ? -1 : 1, a % 3 == 0 ? -1 : 1);
                    [Kernel(Reduce = Reduce.Min)] public static (byte, byte, byte) Least(int a) => ((byte)(a + 3), (byte)(200 - a), 7);
                    [Kernel(Reduce = Reduce.Max)] public static (T, T) Ends<T>(T a) where T : INumber<T> => (a, -a);
                    [Kernel(Reduce = Reduce.Max)] public static (short, long, short, float, sbyte, uint, double) Seven(int a) => ((short)a, -a, 3, a, (sbyte)a, 6, -a);
                    [Kernel(Reduce = Reduce.Any)] public static (bool, bool, bool) Some(int a) => (a == 77, a < 0, a > 2);
                    [Kernel(Reduce = Reduce.All)] public static (bool, bool) Every(int a) => (a != 77, a >= 0);
                }
                """,
            """
            static void Check<T>(ArrayInt.D2 grid, Func<int, T> one, Func<T, T, T> combine, T whole, Func<int, NdArray<T>> along)
            {
                T Fold(NdArray<int> part) => part.ToArray().Select(one).Aggregate(combine);
                Assert.Equal(Fold(grid), whole);
                Same(Enumerable.Range(0, grid.Shape[1]).Select(column => Fold(grid.Slice(1, column))), along(0));
                Same(Enumerable.Range(0, grid.Shape[0]).Select(row => Fold(grid.Slice(0, row))), along(1));
            }

            foreach ((int rows, int columns) in new[] { (1, 1), (3, 9), (2, 33), (70, 3), (37, 131), (3, 9001) })
            {
                var dense = ArrayInt.D2.Wrap([.. Enumerable.Range(0, rows * columns).Select(i => i * 37 % 191)], rows, columns);
                foreach (ArrayInt.D2 g in new[] { dense, dense.Transpose() })
                {
                    Check(g, K.Alike, (p, q) => (p.X + q.X, p.Y + q.Y, p.Z + q.Z), K.Alike(g), axis => K.Alike(g, axis));
                    Check<(long, float, long, ulong, decimal)>(g, a => K.Mixed(a),
                        (p, q) => (p.Item1 + q.Item1, p.Item2 + q.Item2, p.Item3 + q.Item3, p.Item4 + q.Item4, p.Item5 + q.Item5),
                        K.Mixed(g), axis => K.Mixed(g, axis));
                    Check<(long, double)>(g, a => K.Signs(a), (p, q) => (p.Item1 * q.Item1, p.Item2 * q.Item2), K.Signs(g), axis => K.Signs(g, axis));
                    Check(g, K.Least, (p, q) => (Math.Min(p.Item1, q.Item1), Math.Min(p.Item2, q.Item2), 7), K.Least(g), axis => K.Least(g, axis));
                    Check(g, K.Ends, (p, q) => (Math.Max(p.Item1, q.Item1), Math.Max(p.Item2, q.Item2)), K.Ends<int>(g), axis => K.Ends(g, axis));
                    Check(g, K.Seven,
                        (p, q) => (Math.Max(p.Item1, q.Item1), Math.Max(p.Item2, q.Item2), 3, Math.Max(p.Item4, q.Item4), Math.Max(p.Item5, q.Item5), 6, Math.Max(p.Item7, q.Item7)),
                        K.Seven(g), axis => K.Seven(g, axis));
                    Check(g, K.Some, (p, q) => (p.Item1 | q.Item1, p.Item2 | q.Item2, p.Item3 | q.Item3), K.Some(g), axis => K.Some(g, axis));
                    Check(g, K.Every, (p, q) => (p.Item1 & q.Item1, p.Item2 & q.Item2), K.Every(g), axis => K.Every(g, axis));
                }
            }

            int[] none = Array.Empty<int>();
            Assert.Equal(2L * int.MaxValue, K.Mixed([1, 2]).Big);
            Assert.Equal(3, K.Mixed(ArrayInt.D2.Wrap([1, 2], 1, 2), axis: 1)[0].@in);
            Assert.Equal(((0.0, 0.0, 0.0), (1L, 1.0), (true, true)), (K.Alike(none), K.Signs(none), K.Every(none)));
            Assert.Throws<ShapeException>(() => K.Least(none));
            Assert.Equal((float.NaN, float.NaN), K.Ends(ArrayFloat.D1.From([.. new float[50], float.NaN, 1])));
            Assert.Equal((2m, -1m), K.Ends(ArrayDecimal.D1.From([1, 2])));
            """
        );

    [Fact]
    public void Float_sums_are_pairwise_and_the_same_on_any_number_of_threads() =>
        Scenario.Run(
            Pragma
                + """
                static partial class K
                {
                    [Kernel(Reduce = Reduce.Sum)] public static (float, float) Alike(float a) => (a, a * a);
                    [Kernel(Reduce = Reduce.Sum)] public static (float, int) Mixed(float a) => (a, 1);
                }
                """,
            """
            var random = new Random(1);
            float[] values = [.. Enumerable.Range(0, 2_000_001).Select(_ => random.NextSingle())];
            var grid = ArrayFloat.D2.Wrap(values, 666_667, 3);
            object[] On(int threads)
            {
                int before = KernelOptions.MaxThreads;
                KernelOptions.MaxThreads = threads;
                object[] results = [K.Alike(grid), K.Mixed(grid), .. K.Alike(grid, 0).ToArray(), .. K.Mixed(grid, 0).ToArray()];
                KernelOptions.MaxThreads = before;
                return results;
            }

            Assert.Equal(On(1), On(5));
            double exact = values.Sum(value => (double)value);
            Assert.InRange(K.Alike(grid).Item1 / exact, 1 - 3e-7, 1 + 3e-7);
            Assert.InRange(K.Mixed(grid).Item1 / exact, 1 - 3e-7, 1 + 3e-7);
            """
        );
}
