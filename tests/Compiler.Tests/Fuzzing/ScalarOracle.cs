namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Compares a kernel with its scalar method, bit for bit. Compiled test programs call it.</summary>
public static class ScalarOracle
{
    private const int Samples = 700;
    private const int LongestTail = 70;

    /// <summary>Returns the first disagreement, or null.</summary>
    public static string? Compare<TA, TB, TU, TResult>(Func<TA, TB, TU, TResult> scalar, Action<TA[], TB[], TU, TResult[]> kernel)
    {
        var random = new Random(1);
        for (int round = 0; round < 4; round++)
        {
            TU uniform = SpecialValues.Draw<TU>(random);
            List<(TA A, TB B, TResult Result)> cases = [];
            List<(TA A, TB B, Type Exception)> throwing = [];
            for (int sample = 0; sample < Samples && throwing.Count < 25; sample++)
            {
                (TA a, TB b) = (SpecialValues.Draw<TA>(random), SpecialValues.Draw<TB>(random));
                if (Record.Exception(() => cases.Add((a, b, scalar(a, b, uniform)))) is { } exception)
                {
                    throwing.Add((a, b, exception.GetType()));
                }
            }

            foreach (int length in Enumerable.Range(1, round == 0 ? Math.Min(LongestTail, cases.Count) : 0).Append(cases.Count))
            {
                var part = cases[^length..];
                var results = new TResult[length];
                if (Record.Exception(() => kernel([.. part.Select(c => c.A)], [.. part.Select(c => c.B)], uniform, results)) is { } exception)
                {
                    return $"with u = {uniform} only the kernel throws {exception}";
                }

                if (Enumerable.Range(0, length).FirstOrDefault(index => !AreSame(part[index].Result, results[index]), -1) is >= 0 and int wrong)
                {
                    return $"({part[wrong].A}, {part[wrong].B}, {uniform}) gives {results[wrong]}, not {part[wrong].Result}";
                }
            }

            foreach ((TA a, TB b, Type expected) in throwing.Take(6))
            {
                var before = cases.Take(random.Next(LongestTail)).ToList();
                Type? thrown = Record.Exception(() => kernel([.. before.Select(c => c.A), a], [.. before.Select(c => c.B), b], uniform, new TResult[before.Count + 1]))?.GetType();
                if (thrown != expected)
                {
                    return $"({a}, {b}, {uniform}) throws {thrown?.Name ?? "nothing"}, not {expected.Name}";
                }
            }
        }

        return null;
    }

    // Equals finds all NaNs equal, as the promise does, but also the two zeros.
    private static bool AreSame<T>(T expected, T actual) => Equals(expected, actual) && (expected, actual) switch
    {
        (float x, float y) => x != 0 || float.IsNegative(x) == float.IsNegative(y),
        (double x, double y) => x != 0 || double.IsNegative(x) == double.IsNegative(y),
        _ => true,
    };
}
