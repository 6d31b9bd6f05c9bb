namespace Rankwise.Compiler.Tests.Specializing;

/// <summary>Loops that look simpler than they are.</summary>
[Trait("Category", "Simd")]
public class LoopMeaningTests
{
    [Fact]
    public void A_write_counts_however_it_is_spelled() =>
        Cases.Agree(
            """
            [Specialize] static object ByExtension() { var whole = Ramp(40); var a = whole[..8]; try { for (int i = 0; i < 8; i++) { i.Bump(5); a[i] = -1; } } catch (IndexOutOfRangeException) { } return whole; }
            [Specialize] static object ByImplicitIndexer() { var a = Ramp(40)[..4]; Two two = default; for (int i = 0; i < 4; i++) { two[^1] += 2; a[two.Last] = -1; } return a; }
            [Specialize] static object InInlineArray() { var a = Counts(8); Four four = default; for (int i = 0; i < 8; i++) four[i & 3] += a[i]; return four[1]; }
            [Specialize] static object ThroughItsSpan() { var a = Counts(8); Four four = default; Span<int> span = four; int sum = 0; for (int i = 0; i < 8; i++) { span[0] = a[i]; sum += four[0]; } return sum; }
            [Specialize] static object ByOverride() { Source source = new Counter(); var a = Counts(40); for (int i = 0; i < 40; i++) a[i] = source.Next; return a; }
            [Specialize] static object ByInitializer() { var a = Counts(40); for (int i = 0; i < 40; i++) { var made = new Ticket(1); a[i] = Ticket.Issued; } return a; }
            [Specialize] static object OfForeachVariable() { var a = Counts(4); foreach (var dice in new List<Dice> { new(), new() }) for (int i = 0; i < 4; i++) a[i] += dice.Roll(); return a; }
            """,
            """
            static class Extensions { extension(ref int value) { public void Bump(int by) => value += by; } }
            [System.Runtime.CompilerServices.InlineArray(4)] struct Four { int first; }
            struct Two { public int Last; public readonly int Length => 2; public int this[int i] { readonly get => Last; set => Last = value; } }
            class Source { public virtual int Next { get; set; } }
            class Counter : Source { int count; public override int Next { get => count++; set { } } }
            struct Ticket { public static int Issued; public int Number = Issued++; public Ticket(int unused) { } }
            struct Dice { int state; public int Roll() => state = state * 5 + 1; }
            """
        );

    [Fact]
    public void A_variable_may_have_a_second_name() =>
        Cases.Agree(
            """
            [Specialize] static object Bound() { var a = Ramp(8); int n = 8; ref int end = ref n; double sum = 0; for (int i = 0; i < end; i++) { sum += a[i]; n--; } return sum; }
            [Specialize] static object Swapped() { D1 a = Ramp(8), b = a * 10; ref D1 read = ref a; double sum = 0; for (int i = 0; i < 8; i++) { sum += read[i]; (a, b) = (b, a); } return sum; }
            [Specialize] static object Element() { var a = Ramp(64); ref double one = ref a[3]; for (int i = 0; i < 64; i++) a[i] = a[i] * 2 + one; return a; }
            [Specialize] static object Carried() { var a = Ramp(64); ref double one = ref a[3]; for (int i = 1; i < 64; i++) { a[i] = a[i - 1] + 1; one = 0; } return a; }
            [Specialize] static object Field() { var box = new Box(); var span = new Span<double>(ref box.Value); var a = Ramp(4); for (int i = 0; i < 4; i++) { span[0] += 1; a[i] = box.Value; } return a; }
            [Specialize] static object InArgument() { D1 a = Ramp(64), b = a; for (int i = 0; i < 64; i++) Put(ref a[i], in b[i]); return a; }
            static void Put(ref double place, in double from) { place = 5; place += from; }
            static object ByIn() { var cells = new Cell[40]; return Cell.Watch(cells, in cells[1]); }
            static object This() { var cells = new Cell[4]; return cells[0].Watch(cells); }
            """,
            """
            class Box { public double Value = 100; }
            partial struct Cell
            {
                double level;
                [Specialize] public static D1 Watch(Cell[] all, in Cell one) { var seen = new D1(40); for (int i = 0; i < all.Length; i++) { seen[i] = one.level; all[i].level += 1; } return seen; }
                [Specialize] public D1 Watch(Cell[] all) { var seen = new D1(4); for (int i = 0; i < all.Length; i++) { seen[i] = level; all[i].level += 1; } return seen; }
            }
            """
        );

    [Fact]
    public void A_turn_sees_the_last_one_by_any_path() =>
        Cases.Agree(
            """
            static D1 kept = Ramp(64);
            static double Previous(D1 a, int i) { var same = a; double last = same[i - 1]; return last * 2; }
            static double PreviousKept(int i) { double last = kept[i - 1]; return last * 2; }
            [Specialize] static object Helper() { var a = Ramp(64); for (int i = 1; i < 64; i++) a[i] = Previous(a, i) + 1; return a; }
            [Specialize] static object Static() { var a = kept; for (int i = 1; i < 64; i++) a[i] = PreviousKept(i) + 1; return a; }
            [Specialize] static object Jagged() { double[] a = Ramp(64).ToArray(); double[][] rows = [a]; for (int i = 1; i < 64; i++) a[i] = rows[0][i - 1] * 2 + 1; return a; }
            [Specialize] static object Optional() { var a = Ramp(64); D1? same = a; for (int i = 1; i < 64; i++) a[i] = same != null ? same[i - 1] * 2 + 1 : 0; return a; }
            [Specialize] static object Foreach() { double[] a = Ramp(64).ToArray(); for (int i = 0; i < 64; i++) { double sum = 0; foreach (double one in a) sum += one; a[i] = sum / 99; } return a; }
            [Specialize] static object Inner() { D1 a = Ramp(64), b = a; int n = a.Shape[0] / 7; for (int i = 0; i < 64; i++) { double x = 0; for (int j = 0; j < n; j++) a[i] = x = x / 2 + b[i]; } return a; }
            [Specialize] static object Total() { Ints a = Counts(64), b = new(64); int n = 0; for (int i = 0; i < 64; i++) { int x = 0; for (int j = 0; j < n; j++) x += j; b[i] = x; n += a[i] & 1; } return b; }
            [Specialize] static object Record() { var a = Ramp(64); (int at, double best) = (-1, 0); for (int i = 0; i < 64; i++) { if (a[i] >= best) { best = a[i]; at = i; } a[i] = at; } return a; }
            """
        );

    [Fact]
    public void Only_what_runs_can_throw() =>
        Cases.Agree(
            """
            static double[][] none = [];
            static int zero = 0;
            static double Missing(int i) { double value = none[0][i]; return value; }
            [Specialize] static object Helper() { var a = Ramp(64); for (int i = 0; i < 64; i++) a[i] = a[i] * 2 + (a[i] < 0 ? Missing(i) : 0); return a; }
            [Specialize] static object Division() { var a = Ramp(64); for (int i = 0; i < 64; i++) a[i] += a[i] < 0 ? 7 / zero : 1; return a; }
            [Specialize] static object EmptyLoop() { D1 a = Ramp(8), b = new(64); int far = 2_000_000_000 + zero; for (int i = 0; i < 64; i++) { double x = i; for (int j = far; j < i; j++) x += a[j]; b[i] = x; } return b; }
            [Specialize] static object TurnedOff() { const bool Traces = false; var a = Counts(40); int never; for (int i = 0; i < 40; i++) { a[i] *= 2; if (Traces) a[i] = never; } return a; }
            [Specialize] static object CheckedBound() { var a = Ramp(4); int n = 65536; for (int i = 0; i < checked(n * n); i++) a[i] = 0; return a; }
            [Specialize] static object CheckedIndex() { var a = Ramp(4); int n = int.MaxValue; checked { for (int i = 0; i < 4; i++) a[i + n - n] = 0; } return a; }
            [Specialize] static object Counter() { var a = Counts(4); int i = -1; try { for (i = 2; i < a[9 + zero]; i++) a[i] = 0; } catch (IndexOutOfRangeException) { } return i; }
            """
        );

    [Fact]
    public void Inlined_code_keeps_its_names_and_types() =>
        Cases.Agree(
            """
            const double scale = 2;
            const int count = 3;
            static double Scaled(D1 a, int i) => a[i] * scale * count;
            static long Less(uint[] a, int i, int by) => a[i] - by;
            [Specialize] static object Names() { var a = Ramp(11); var box = new Box(); for (int i = 0; i < 11; i++) a[i] = Scaled(a, i) + box.Scale; return a; }
            [Specialize] static object Constant() { var a = new long[40]; var zeros = new uint[40]; for (int i = 0; i < 40; i++) a[i] = Less(zeros, i, 5); return a; }
            [Specialize] static object Unsigned() { var a = Counts(64) * -7; int most = 3; for (int i = 0; i < 64; i++) if ((uint)a[i] > (uint)most) most = a[i]; return most; }
            """,
            "class Box { public double Scale = 100; }"
        );

    [Fact]
    public void Threads_share_only_what_they_may() =>
        Cases.Agree(
            """
            const int Long = 3_000_000;
            [ThreadStatic] static double gain;
            [Specialize] static object OwnField() { gain = 2; var a = Ramp(Long); for (int i = 0; i < Long; i++) a[i] = Math.Sqrt(a[i]) * gain; return a.Min(); }
            [Specialize] static object OwnFieldInMap() { gain = 2; return Ramp(Long).Map(x => x * gain).Min(); }
            [Specialize] static object WrittenStart() { var a = new int[Long]; for (int i = a[0]; i < Long; i++) a[i] += 1000 + i / 3; return Ints.Wrap(a).Sum(); }
            [Specialize] static object LastValue() { var a = Ramp(Long); double last = 0; for (int i = 0; i < Long; i++) { last = a[i] * 2; a[i] = Math.Sqrt(last); } return last; }
            static object InInitializer() => Table.Least;
            """,
            """
            static partial class Table
            {
                static readonly double Gain = Environment.ProcessorCount * 0 + 2;
                public static readonly double Least = Fill(new D1(3_000_000)).Min();
                [Specialize] static D1 Fill(D1 a) { for (int i = 0; i < a.Shape[0]; i++) a[i] = Math.Sqrt(i + 4) * Gain; return a; }
            }
            """
        );

    [Fact]
    public void Every_rank_and_storage_is_indexed_alike() =>
        Cases.Agree(
            string.Concat(Enumerable.Range(1, 7).Select(Nest))
                + """
                [Specialize] static object Characters() { const string Text = "the quick brown fox jumps over the lazy dog"; var counts = new int[128]; for (int i = 0; i < Text.Length; i++) counts[Text[i]]++; return counts; }
                [Specialize] static object LowerBounds() { var a = (double[,])Array.CreateInstance(typeof(double), [3, 40], [1, 0]); for (int i = 1; i <= a.GetUpperBound(0); i++) for (int j = 0; j < 40; j++) a[i, j] = i * j; return a; }
                [Specialize] static object OwnFamily() { var a = new Lengths.D1(20); for (int i = 1; i < 20; i++) a[i] = a[i - 1] + new Meters(i); return (a + a + a).ToArray(); }
                [Specialize] static T[] Doubled<T>(T[] a) where T : INumber<T> { for (int i = 0; i < a.Length; i++) a[i] += a[i]; return a; }
                static object Generic() => (Doubled(Ramp(40).ToArray()), Doubled(Counts(40).ToArray()), Doubled([1.5m, 2m]));
                """,
            """
            record struct Meters(double Value) { public static Meters operator +(Meters a, Meters b) => new(a.Value + b.Value); }
            [ArrayOf<Meters>] partial class Lengths;
            """
        );

    private static string Nest(int rank)
    {
        int[] axes = [.. Enumerable.Range(0, rank)];
        string lengths = string.Join(", ", axes.Select(axis => axis == rank - 1 ? 19 : 2));
        string loops = string.Concat(axes.Select(axis => $"for (int i{axis} = 0; i{axis} < a.Shape[{axis}]; i{axis}++) "));
        string at = string.Join(", ", axes.Select(axis => $"i{axis}"));
        return $$"""
            [Specialize] static object Rank{{rank}}()
            {
                var a = ArrayDouble.D{{rank}}.RandomUniform([{{lengths}}], new Random(1));
                var b = (a * a + 1).Flip(0);
                {{loops}} a[{{at}}] -= b[{{at}}] * i0;
                return a;
            }
            """;
    }
}
