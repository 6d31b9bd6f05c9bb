namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Compares a kernel with its scalar method, bit for bit. Compiled test programs call it.</summary>
public static class ScalarOracle
{
    private const int Rounds = 4;
    private const int Samples = 300;
    private const int LongestTail = 70;
    private const int MostThrowing = 12;

    /// <summary>Describes the first disagreement, or returns null. Values are boxed, so that this is compiled once and not for each list of types.</summary>
    public static string? Compare(
        string description,
        (Type A, Type B, Type Uniform, Type Result) types,
        Func<object, object, object, object> scalar,
        Action<Array, Array, object, Array> kernel
    )
    {
        var random = new Random(description.Length);
        for (int round = 0; round < Rounds; round++)
        {
            var trial = new Trial(types, SpecialValues.Draw(types.Uniform, random), kernel);
            trial.Sample(scalar, random);
            if ((trial.FindWrongValue(withTails: round == 0) ?? trial.FindWrongException(random)) is { } disagreement)
            {
                return $"{description}\n    {disagreement}";
            }
        }

        return null;
    }

    // Equals finds all NaNs equal, as the promise does, but also the two zeros.
    private static bool AreSame(object expected, object? actual) =>
        (expected, actual) switch
        {
            (float x, float y) => x.Equals(y) && (x != 0 || float.IsNegative(x) == float.IsNegative(y)),
            (double x, double y) => x.Equals(y) && (x != 0 || double.IsNegative(x) == double.IsNegative(y)),
            (Half x, Half y) => AreSame((float)x, (float)y),
            _ when SpecialValues.FieldsOf(expected.GetType()) is [_, ..] fields => fields.All(field =>
                AreSame(field.GetValue(expected)!, field.GetValue(actual))
            ),
            _ => expected.Equals(actual),
        };

    /// <summary>An element, and what the method returns or the type of what it throws.</summary>
    private sealed record Element(object A, object B, object Outcome);

    /// <summary>The elements tried with one uniform.</summary>
    private sealed class Trial(
        (Type A, Type B, Type Uniform, Type Result) types,
        object uniform,
        Action<Array, Array, object, Array> kernel
    )
    {
        private readonly List<Element> returning = [];
        private readonly List<Element> throwing = [];

        public void Sample(Func<object, object, object, object> scalar, Random random)
        {
            for (int sample = 0; sample < Samples && throwing.Count < MostThrowing; sample++)
            {
                (object a, object b) = (SpecialValues.Draw(types.A, random), SpecialValues.Draw(types.B, random));
                if (Record.Exception(() => returning.Add(new(a, b, scalar(a, b, uniform)))) is { } exception)
                {
                    throwing.Add(new(a, b, exception.GetType()));
                }
            }
        }

        public string? FindWrongValue(bool withTails)
        {
            for (int length = returning.Count; length > 0; length = withTails ? Math.Min(length - 3, LongestTail) : 0)
            {
                List<Element> part = returning[^length..];
                if (Run(part, out Array results) is { } exception)
                {
                    return $"with u = {uniform} only the kernel throws {exception}";
                }

                for (int index = 0; index < length; index++)
                {
                    if (!AreSame(part[index].Outcome, results.GetValue(index)))
                    {
                        return $"({part[index].A}, {part[index].B}, {uniform}) gives {results.GetValue(index)}, not {part[index].Outcome}";
                    }
                }
            }

            return null;
        }

        public string? FindWrongException(Random random)
        {
            foreach (Element element in throwing.Take(3))
            {
                Type? thrown = Run([.. returning.Take(random.Next(LongestTail)), element], out _)?.GetType();
                if (thrown != (Type)element.Outcome)
                {
                    return $"({element.A}, {element.B}, {uniform}) throws {thrown?.Name ?? "nothing"}, not {element.Outcome}";
                }
            }

            return null;
        }

        private Exception? Run(List<Element> elements, out Array results)
        {
            (Array a, Array b) = (Array.CreateInstance(types.A, elements.Count), Array.CreateInstance(types.B, elements.Count));
            for (int index = 0; index < elements.Count; index++)
            {
                a.SetValue(elements[index].A, index);
                b.SetValue(elements[index].B, index);
            }

            Array into = results = Array.CreateInstance(types.Result, elements.Count);
            return Record.Exception(() => kernel(a, b, uniform, into));
        }
    }
}
