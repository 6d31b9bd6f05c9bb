namespace Rankwise.Benchmarks;

/// <summary>Runs every kernel at every size, and reports the times and their ratios.</summary>
internal static class KernelReport
{
    private const int Cached = 4096;
    private const int Largest = 1 << 24;

    private static readonly int[] Sizes = [16, Cached, 1 << 18, Largest];
    private static readonly string[] ManagedPeers = [Contestant.Scalar, Contestant.Primitives, Contestant.Tensor, Contestant.NumSharp];
    private static readonly string[] Columns =
    [
        Contestant.Rankwise,
        Contestant.TwoThreads,
        Contestant.C,
        Contestant.ByHand,
        .. ManagedPeers,
    ];

    private static readonly (string Name, Func<int, Race> Create)[] Kernels =
    [
        ("poly", ArithmeticRaces.Poly<float>),
        ("poly-double", ArithmeticRaces.Poly<double>),
        ("adam", ArithmeticRaces.Adam),
        ("huber", ArithmeticRaces.Huber),
        ("distance", ArithmeticRaces.Distance),
        ("stencil", ArithmeticRaces.Stencil),
        ("grey", ImageRaces.Grey),
        ("brighten", ImageRaces.Brighten),
        ("silu", FunctionRaces.Silu),
        ("gelu", FunctionRaces.Gelu),
        ("wave", FunctionRaces.Wave),
        ("pow", FunctionRaces.Gamma),
        ("climate", FunctionRaces.Climate),
        ("black-scholes", FunctionRaces.BlackScholes),
    ];

    public static IEnumerable<string> Names => Kernels.Select(kernel => kernel.Name);

    public static void Run(Options options)
    {
        var chosen = Kernels.Where(kernel => options.Includes("kernels", kernel.Name)).ToList();
        if (chosen.Count == 0)
        {
            return;
        }

        Table.Start("Kernels: nanoseconds per element", ["Kernel", "Elements", .. Columns, "÷ C", "Best peer ÷"]);
        List<Outcome> outcomes = [];
        foreach (
            (Func<int, Race> create, int size) in from kernel in chosen
            from size in Sizes
            where options.IncludesSize(size)
            select (kernel.Create, size)
        )
        {
            Outcome outcome = options.Time(create(size));
            outcomes.Add(outcome);
            Table.Row([
                outcome.Name,
                Table.Size(size),
                .. Columns.Select(column => Table.Number(outcome[column] / size)),
                Table.Number(AgainstC(outcome)),
                Table.Number(Lead(outcome)),
            ]);
        }

        Table.Start("Kernels: geometric means", "Elements", "Rankwise ÷ C", "Best .NET peer ÷ Rankwise", "C ÷ two threads");
        foreach (IGrouping<int, Outcome> size in outcomes.GroupBy(outcome => outcome.Elements))
        {
            Func<Outcome, double>[] ratios = [AgainstC, Lead, outcome => outcome[Contestant.C] / outcome[Contestant.TwoThreads]];
            Table.Row([Table.Size(size.Key), .. ratios.Select(ratio => Table.Number(Table.GeometricMean(size.Select(ratio))))]);
        }
    }

    private static double AgainstC(Outcome outcome) => outcome[Contestant.Rankwise] / outcome[Contestant.C];

    private static double Lead(Outcome outcome) =>
        ManagedPeers.Select(peer => outcome[peer]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Min() / outcome[Contestant.Rankwise];
}
