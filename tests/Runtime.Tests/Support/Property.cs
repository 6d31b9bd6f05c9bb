namespace Rankwise.Tests.Support;

internal static class Property
{
    /// <summary>Checks a property on the same random cases in every run. A failure names its seed.</summary>
    public static void Holds(int cases, Action<Random> property)
    {
        for (int seed = 0; seed < cases; seed++)
        {
            if (Record.Exception(() => property(new Random(seed))) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }
        }
    }
}
