namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes the patterns of one switch. They overlap freely, but C# refuses one that the earlier ones leave nothing for.</summary>
internal sealed class RandomPatterns(KernelScope scope, string type)
{
    /// <summary>Numbers that every type holds, and that no pattern has matched yet.</summary>
    private readonly HashSet<int> unmatched = [.. Enumerable.Range(0, 128)];

    private bool hasNaN;

    /// <summary>A pattern, or null if the one drawn would be refused.</summary>
    public string? Next(bool isGuarded)
    {
        if (scope.IsFloat(type) && !hasNaN && scope.OneIn(8))
        {
            hasNaN = true;
            return $"{type}.NaN";
        }

        (int low, int high) = (scope.Next(12), 13 + scope.Next(25));
        (string text, Predicate<int> matches) = scope.Pick<(string, Predicate<int>)>(
            ($"{low}", x => x == low),
            ($"{low}", x => x == low),
            ($"{low} or {high}", x => x == low || x == high),
            ($"> {high}", x => x > high),
            ($">= {low + 1}", x => x > low),
            ($"<= {low}", x => x <= low),
            ($"> {low} and < {high}", x => x > low && x < high),
            ($"not (> {low} and <= {high})", x => x <= low || x > high)
        );

        // Something must also be left for a last arm.
        if (!unmatched.Any(x => matches(x)) || unmatched.All(x => matches(x)))
        {
            return null;
        }

        hasNaN |= text.StartsWith("not", StringComparison.Ordinal);
        unmatched.RemoveWhere(x => !isGuarded && matches(x));
        return text;
    }
}
