namespace Rankwise.Compiler.Tests.Support;

/// <summary>How long the random tests search. One seed keeps <c>dotnet test</c> quick, and CI asks for more.</summary>
public static class Search
{
    public static int SeedCount { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("RANKWISE_FUZZ_SEEDS"), out int count) ? count : 1;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, SeedCount)];
}
