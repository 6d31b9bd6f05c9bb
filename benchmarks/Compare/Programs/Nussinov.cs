namespace Rankwise.Benchmarks.Programs;

/// <summary>The most base pairs that each stretch of an RNA strand can form. The bases are 0 to 3, and pair if they add up to 3.</summary>
internal static partial class Nussinov
{
    public static Workload Workload { get; } =
        new(
            "nussinov",
            0,
            () => [(Workload.Noise(1, 200) * 4).CastToInt(), new ArrayInt.D2(200, 200)],
            (x, _) => Whole(x.As<ArrayInt.D1>(0), x.As<ArrayInt.D2>(1)),
            (x, _) => ByIndex(x.As<ArrayInt.D1>(0), x.As<ArrayInt.D2>(1)),
            (x, _) => Spans(x.Flat<int>(0), x.Flat<int>(1))
        );

    [Specialize]
    private static void Whole(ArrayInt.D1 bases, ArrayInt.D2 table)
    {
        int n = bases.Shape[0];
        for (int i = n - 1; i >= 0; i--)
        for (int j = i + 2; j < n; j++)
            table[i, j] = Math.Max(table[i + 1, j - 1] + Pairs(bases[i], bases[j]), (table[i, i..j] + table[(i + 1)..(j + 1), j]).Max());
    }

    [Specialize]
    private static void ByIndex(ArrayInt.D1 bases, ArrayInt.D2 table)
    {
        int n = bases.Shape[0];
        for (int i = n - 1; i >= 0; i--)
        for (int j = i + 2; j < n; j++)
        {
            table[i, j] = table[i + 1, j - 1] + Pairs(bases[i], bases[j]);
            for (int k = i; k < j; k++)
                table[i, j] = Math.Max(table[i, j], table[i, k] + table[k + 1, j]);
        }
    }

    private static int Pairs(int one, int other) => one + other == 3 ? 1 : 0;

    private static void Spans(Span<int> bases, Span<int> table)
    {
        int n = bases.Length;
        for (int i = n - 1; i >= 0; i--)
        for (int j = i + 2; j < n; j++)
        {
            table[i * n + j] = table[(i + 1) * n + j - 1] + Pairs(bases[i], bases[j]);
            for (int k = i; k < j; k++)
                table[i * n + j] = Math.Max(table[i * n + j], table[i * n + k] + table[(k + 1) * n + j]);
        }
    }
}
