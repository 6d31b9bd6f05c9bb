namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Compares a kernel with its scalar method, bit for bit. Compiled test programs call it.</summary>
public static class ScalarOracle
{
    private const int Samples = 700;
    private const int LongestTail = 70;

    /// <summary>Returns the first disagreement, or null.</summary>
    public static string? Compare<TA, TB, TU, TResult>(Func<TA, TB, TU, TResult> scalar, Action<TA[], TB[], TU, TResult[]> kernel) =>
        Compare(
            (typeof(TA), typeof(TB), typeof(TU), typeof(TResult)),
            (a, b, uniform) => scalar((TA)a, (TB)b, (TU)uniform)!,
            (a, b, uniform, results) => kernel((TA[])a, (TB[])b, (TU)uniform, (TResult[])results)
        );

    // Boxed, because the JIT would compile generic code again for each of hundreds of type lists.
    private static string? Compare(
        (Type A, Type B, Type Uniform, Type Result) types,
        Func<object, object, object, object> scalar,
        Action<Array, Array, object, Array> kernel
    )
    {
        var random = new Random(1);
        for (int round = 0; round < 4; round++)
        {
            object uniform = SpecialValues.Draw(types.Uniform, random);
            List<(object A, object B, object Result)> cases = [];
            List<(object A, object B, Type Exception)> throwing = [];
            for (int sample = 0; sample < Samples && throwing.Count < 25; sample++)
            {
                (object a, object b) = (SpecialValues.Draw(types.A, random), SpecialValues.Draw(types.B, random));
                if (Record.Exception(() => cases.Add((a, b, scalar(a, b, uniform)))) is { } exception)
                {
                    throwing.Add((a, b, exception.GetType()));
                }
            }

            foreach (int length in Enumerable.Range(1, round == 0 ? Math.Min(LongestTail, cases.Count) : 0).Append(cases.Count))
            {
                var part = cases[^length..];
                var results = Array.CreateInstance(types.Result, length);
                if (
                    Record.Exception(() =>
                        kernel(Unboxed(types.A, [.. part.Select(c => c.A)]), Unboxed(types.B, [.. part.Select(c => c.B)]), uniform, results)
                    ) is
                    { } exception
                )
                {
                    return $"with u = {uniform} only the kernel throws {exception}";
                }

                if (
                    Enumerable.Range(0, length).FirstOrDefault(index => !AreSame(part[index].Result, results.GetValue(index)), -1)
                    is >= 0
                        and int wrong
                )
                {
                    return $"({part[wrong].A}, {part[wrong].B}, {uniform}) gives {results.GetValue(wrong)}, not {part[wrong].Result}";
                }
            }

            foreach ((object a, object b, Type expected) in throwing.Take(6))
            {
                var before = cases.Take(random.Next(LongestTail)).ToList();
                (Array left, Array right) = (
                    Unboxed(types.A, [.. before.Select(c => c.A), a]),
                    Unboxed(types.B, [.. before.Select(c => c.B), b])
                );
                Type? thrown = Record
                    .Exception(() => kernel(left, right, uniform, Array.CreateInstance(types.Result, left.Length)))
                    ?.GetType();
                if (thrown != expected)
                {
                    return $"({a}, {b}, {uniform}) throws {thrown?.Name ?? "nothing"}, not {expected.Name}";
                }
            }
        }

        return null;
    }

    private static Array Unboxed(Type type, object[] values)
    {
        var array = Array.CreateInstance(type, values.Length);
        values.CopyTo(array, 0);
        return array;
    }

    // Equals finds all NaNs equal, as the promise does, but also the two zeros.
    private static bool AreSame(object expected, object? actual) =>
        Equals(expected, actual)
        && (expected, actual) switch
        {
            (float x, float y) => x != 0 || float.IsNegative(x) == float.IsNegative(y),
            (double x, double y) => x != 0 || double.IsNegative(x) == double.IsNegative(y),
            _ => true,
        };
}
