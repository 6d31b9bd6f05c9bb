namespace Rankwise.Compiler.Tests.Calling;

public class UniformSpanTests
{
    [Fact]
    public void A_span_is_a_table_in_every_form() =>
        Scenario.Run(
            """
            static partial class K
            {
                [Kernel] public static int Look(int i, [Uniform] ReadOnlySpan<int> table) => table[i];
                [Kernel] public static void Swap<T>(out T x, int i, [Uniform] Span<T> table) => x = table[i];
                [Kernel(Reduce = Reduce.Sum)]
                public static int Total(int i, int by, [Uniform] in ReadOnlySpan<int> table = default) => table.IsEmpty ? by : table[i] * by;
            }
            """,
            """
            ArrayInt.D1 order = ArrayInt.D1.From([2, 0, 1]);
            Span<int> onStack = stackalloc int[] { 10, 20, 30 };
            Same([30, 10, 20], K.Look(order, onStack));
            Assert.Equal((120, 6), (K.Total(order, 2, onStack), K.Total(order, 2)));
            Same([60L], K.Total(order.Reshape(1, 3), 1, onStack, axis: 1));
            Assert.Throws<IndexOutOfRangeException>(() => K.Look(order, [1]));

            // The table is also the destination.
            K.Look([2, 0, 1], onStack, into: onStack);
            Assert.Equal([30, 10, 20], onStack.ToArray());
            var words = ArrayString.D1.From(["a", "b", "c"]);
            K.Swap(words, order, words.AsSpan());
            Same(["c", "a", "b"], words);

            int[] table = [1, 2, 3];
            var result = new ArrayInt.D1(3);
            Assert.Equal(0, Allocated(() => K.Look(order, table, into: result)));
            """
        );

    [Fact]
    public void The_table_may_move_while_threads_read_it() =>
        Scenario.Run(
            """
            static partial class K
            {
                [Kernel(Vectorize = false)]
                public static int Look(int i, [Uniform] ReadOnlySpan<int> table)
                {
                    if (i % 100_000 == 0)
                    {
                        GC.Collect(1, GCCollectionMode.Forced, blocking: true, compacting: true);
                        Array.Fill(new int[5000], -1);
                    }

                    return table[i % table.Length];
                }
            }
            """,
            """
            int[] indices = [.. Enumerable.Range(0, 400_000)];
            Same(indices.Select(i => i % 1000), K.Look(ArrayInt.D1.Wrap(indices), indices[..1000]));
            """
        );
}
