using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Rankwise.Benchmarks;

/// <summary>Times a race with BenchmarkDotNet, in this process, so that all contestants meet the same memory.</summary>
public class Timing
{
    // Contestants take turns, and each keeps its best round's median: a shared machine's speed drifts within seconds.
    private const int Rounds = 3;
    private const int Iterations = 5;
    private const double IterationNanoseconds = 4e6;

    // A contestant this slow is far behind, and would take up most of the run.
    private const double SlowNanoseconds = 40e6;

    private static Action current = () => { };

    private readonly Action work = current;

    /// <summary>Runs the current contestant once.</summary>
    [Benchmark]
    public void Run() => work();

    internal static Outcome Of(Race race)
    {
        Dictionary<Contestant, double> estimates = race.Contestants.ToDictionary(contestant => contestant, Estimate);
        WaitForTheJit([.. race.Contestants.Where(contestant => estimates[contestant] < SlowNanoseconds)], estimates);
        var best = new Dictionary<string, double>();
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Contestant contestant in race.Contestants.Where(contestant => round == 0 || estimates[contestant] < SlowNanoseconds))
            {
                best[contestant.Name] = Math.Min(
                    Measure(contestant, estimates[contestant]),
                    best.GetValueOrDefault(contestant.Name, double.MaxValue)
                );
            }
        }

        return new Outcome(race.Name, race.Elements, best);
    }

    /// <summary>The JIT optimizes hot methods in stages, each only after a pause in which it has compiled nothing.</summary>
    private static void WaitForTheJit(Contestant[] contestants, Dictionary<Contestant, double> estimates)
    {
        (var total, var quiet) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        for (
            long compiled = 0;
            quiet.ElapsedMilliseconds < 300 && total.ElapsedMilliseconds < 4000;
            compiled = JitInfo.GetCompiledMethodCount()
        )
        {
            Array.ForEach(contestants, contestant => estimates[contestant] = Estimate(contestant));
            quiet = JitInfo.GetCompiledMethodCount() == compiled ? quiet : Stopwatch.StartNew();
        }
    }

    /// <summary>A call's nanoseconds, roughly.</summary>
    private static double Estimate(Contestant contestant)
    {
        KernelOptions.MaxThreads = contestant.Threads;
        long calls = 0;
        var clock = Stopwatch.StartNew();
        for (; clock.ElapsedMilliseconds < 5; calls++)
        {
            contestant.Run();
        }

        return clock.Elapsed.TotalNanoseconds / calls;
    }

    private static double Measure(Contestant contestant, double estimate)
    {
        (current, KernelOptions.MaxThreads) = (contestant.Run, contestant.Threads);
        Job job = Job
            .Default.WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromMinutes(5), logOutput: false))
            .WithUnrollFactor(1)
            .WithInvocationCount(Math.Max(1, (long)(IterationNanoseconds / estimate)))
            .WithWarmupCount(estimate < SlowNanoseconds ? 1 : 0)
            .WithIterationCount(estimate < SlowNanoseconds ? Iterations : 2)
            .WithEvaluateOverhead(false)
            .WithGcForce(false);
        IConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Scratch.Folder)
            .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator);
        return BenchmarkRunner.Run<Timing>(config).Reports.Single().ResultStatistics?.Median
            ?? throw new InvalidOperationException($"{contestant.Name} failed while it was timed.");
    }
}
