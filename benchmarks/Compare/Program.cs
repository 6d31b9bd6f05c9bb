using System.Diagnostics;
using System.Globalization;
using Rankwise.Benchmarks;
using Rankwise.Benchmarks.Everyday;
using Rankwise.Benchmarks.Programs;

if (args is [EverydayReport.TimeOne, var call])
{
    EverydayReport.Time(call);
    return 0;
}

if (args is [NewResultReport.TimeOne, var length, var way])
{
    NewResultReport.Time(int.Parse(length, CultureInfo.InvariantCulture), way);
    return 0;
}

if (args is [Charts.DrawOnly, var report])
{
    new Charts(report).Draw();
    return 0;
}

string[] parts =
[
    "programs",
    "everyday",
    "results",
    "kernels",
    "numeric",
    "layouts",
    "sums",
    "operations",
    "calls",
    "threads",
    "indexers",
    "complex",
    "products",
    "factorizations",
    "sparse",
    "optimizers",
    "files",
    "mapped",
    "netcdf",
    "start",
    "aot",
    "build",
];
var options = new Options(args);
if (!options.AreValid([.. parts, .. KernelReport.Names, .. ProgramReport.Names, .. EverydayReport.Names]))
{
    Console.Error.WriteLine(
        $"""
        Usage: Compare [PART, KERNEL, PROGRAM or CALL]... [ELEMENTS]... [--versus-c] [--check] [--report=FILE.md]
          Parts:      {string.Join(' ', parts)}
          Kernels:    {string.Join(' ', KernelReport.Names)}
          Programs:   {string.Join(' ', ProgramReport.Names)}
          Calls:      {string.Join(' ', EverydayReport.Names)}
          --versus-c  leaves out the slow peers
          --check     only checks that the contestants agree
          --report    also writes the tables to a file, and charts beside it
        Or:    Compare --draw FILE.md, to draw that report's charts again
        """
    );
    return 2;
}

if (
    typeof(Options).Assembly.GetCustomAttributes(typeof(DebuggableAttribute), inherit: false)
    is [DebuggableAttribute { IsJITOptimizerDisabled: true }]
)
{
    Console.Error.WriteLine("This is a Debug build. For real figures, add -c Release.");
}

var clock = Stopwatch.StartNew();
try
{
    Machine.Describe();
    ProgramReport.Run(options);
    EverydayReport.Run(options);
    NewResultReport.Run(options);
    KernelReport.Run(options);
    NumericRaces.Run(options);
    Report(
        "layouts",
        "Layouts: nanoseconds per element",
        LayoutRaces.All(),
        LayoutRaces.Contiguous,
        [Contestant.TwoThreads, Contestant.NumSharp, Contestant.C]
    );
    Report("sums", "Sums: nanoseconds per element", LayoutRaces.Sums(), Contestant.Primitives, ["First axis", "Last axis"]);
    Report(
        "operations",
        "Everyday operations: nanoseconds per element",
        OperationRaces.All(),
        Contestant.NumSharp,
        [OperationRaces.Into, OperationRaces.Disposed]
    );
    Report(
        "indexers",
        "Indexers: nanoseconds per element",
        IndexerRaces.All(),
        IndexerRaces.Rectangular,
        [Contestant.Tensor, IndexerRaces.RowSpans, IndexerRaces.Flat]
    );
    Report(
        "calls",
        "Short calls: nanoseconds per call",
        CallRaces.Short(),
        Contestant.Primitives,
        ["On spans", "New result"],
        isPerCall: true
    );
    Report("calls", "Short slices: nanoseconds per call", ShortRaces.All(), ShortRaces.Loop, [], isPerCall: true);
    if (options.Includes("calls"))
    {
        Table.Start("Allocations on one thread", "Call", "Bytes beyond the result's elements");
        CallRaces.Allocations().ToList().ForEach(Table.Row);
    }

    Report("threads", "Where threads pay: nanoseconds per element", CallRaces.Threads(), Contestant.TwoThreads, []);
    Report("complex", "Complex numbers: nanoseconds per element", AlgebraRaces.Complexes(), Contestant.Scalar, []);
    AlgebraRaces.Run(options);
    FactorizationReport.Run(options);
    Report(
        "optimizers",
        "Optimizer steps: nanoseconds per parameter",
        OptimizerRaces.All(options),
        Contestant.C,
        [Contestant.TwoThreads, Contestant.Primitives]
    );
    if (!options.OnlyChecks)
    {
        FileReport.Run(options);
        MappedReport.Run(options);
        NetCdfReport.Run(options);
        ProbeReport.Run(options);
        BuildReport.Run(options);
    }
}
finally
{
    Directory.Delete(Scratch.Folder, recursive: true);
}

Table.Print($"\nAll contestants agreed. The run took {clock.Elapsed.TotalMinutes:F1} minutes.");
if (options.ReportPath is { } reportPath)
{
    const string Preface = "# Measurements\n\nOne run of `benchmarks/Compare` wrote this file. [Performance](performance.md) explains it.";
    File.WriteAllLines(reportPath, [Preface, .. Table.Printed]);
    new Charts(reportPath).Draw();
}

return 0;

void Report(
    string part,
    string title,
    IEnumerable<(string Name, Func<Race> Create)> races,
    string yardstick,
    string[] others,
    bool isPerCall = false
)
{
    if (!options.Includes(part))
    {
        return;
    }

    string[] columns = [Contestant.Rankwise, yardstick, .. others];
    Table.Start(title, ["Work", "Elements", .. columns, $"÷ {yardstick}"]);
    foreach (Outcome outcome in races.Select(race => options.Time(race.Create())))
    {
        double unit = isPerCall ? 1 : outcome.Elements;
        Table.Row([
            outcome.Name,
            Table.Size(outcome.Elements),
            .. columns.Select(column => Table.Number(outcome[column] / unit)),
            Table.Number(outcome[Contestant.Rankwise] / outcome[yardstick]),
        ]);
    }
}
