namespace Rankwise.Benchmarks;

/// <summary>One way to do a race's work.</summary>
/// <param name="Name">Its column in the report.</param>
/// <param name="Run">Does the work once.</param>
/// <param name="Result">What its last run computed, or null if it does other work and only serves as a yardstick.</param>
internal sealed record Contestant(string Name, Action Run, Func<double[]>? Result)
{
    public const string Rankwise = "Rankwise";
    public const string TwoThreads = "2 threads";
    public const string C = "C";
    public const string ByHand = "By hand";
    public const string Scalar = "Scalar C#";
    public const string Primitives = "TensorPrimitives";
    public const string Tensor = "Tensor<T>";
    public const string NumSharp = "NumSharp";

    public int Threads => Name == TwoThreads ? 2 : 1;
}

/// <summary>Contestants that do the same work on the same data.</summary>
internal sealed record Race(string Name, int Elements, IReadOnlyList<Contestant> Contestants)
{
    /// <summary>Puts the data back as it was, so that no contestant passes on another's results.</summary>
    public Action Reset { get; init; } = () => { };

    public double Tolerance { get; init; } = 1e-4;

    /// <summary>Throws unless every contestant gets the first one's result.</summary>
    public void CheckAgreement()
    {
        double[]? expected = null;
        foreach (Contestant contestant in Contestants.Where(contestant => contestant.Result is not null))
        {
            Reset();
            KernelOptions.MaxThreads = contestant.Threads;
            contestant.Run();
            double[] actual = contestant.Result!();
            expected ??= actual;
            for (int i = 0; i < Math.Max(actual.Length, expected.Length); i++)
            {
                if (actual.Length != expected.Length || !(Math.Abs(actual[i] - expected[i]) <= Tolerance * (1 + Math.Abs(expected[i]))))
                {
                    throw new InvalidOperationException(
                        $"{Name}, {Elements} elements: {contestant.Name} gets {actual.ElementAtOrDefault(i)} at {i}, not {expected.ElementAtOrDefault(i)}."
                    );
                }
            }
        }
    }
}

/// <summary>A race's times in nanoseconds per call, by contestant.</summary>
internal sealed record Outcome(string Name, int Elements, IReadOnlyDictionary<string, double> Times)
{
    /// <summary>NaN if the contestant did not take part.</summary>
    public double this[string contestant] => Times.GetValueOrDefault(contestant, double.NaN);
}
