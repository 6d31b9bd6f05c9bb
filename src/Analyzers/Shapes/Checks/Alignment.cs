namespace Rankwise.Analyzers.Shapes;

/// <summary>Which of two axes may stretch from length 1.</summary>
[Flags]
internal enum Stretch
{
    Neither = 0,
    First = 1,
    Second = 2,
    Either = First | Second,
}

/// <summary>How well two axes agree, from best to worst.</summary>
internal enum Agreement
{
    Possible,
    OnlyAtLengthOne,
    NamesDiffer,
    Impossible,
}

/// <summary>Judges two axes that an operation lines up.</summary>
internal static class Alignment
{
    public static Agreement Judge(Axis first, Axis second, Stretch stretch)
    {
        bool differ = Length.Differ(first.Length, second.Length);
        if (
            differ
            && !(stretch.HasFlag(Stretch.First) && MayBeOne(first.Length!, second.Length!))
            && !(stretch.HasFlag(Stretch.Second) && MayBeOne(second.Length!, first.Length!))
        )
        {
            return Agreement.Impossible;
        }

        // One symbolic length under two names has only been renamed, whereas equal constants may be chance.
        bool isSymbolic = first.Length is { Constant: null };
        if (
            first.Name is not null
            && second.Name is not null
            && first.Name.Text != second.Name.Text
            && !(isSymbolic && first.Length!.Equals(second.Length))
        )
        {
            return Agreement.NamesDiffer;
        }

        return differ && isSymbolic && (first.Length - second.Length)?.Constant is not null
            ? Agreement.OnlyAtLengthOne
            : Agreement.Possible;
    }

    /// <summary>The axis of the result, given that broadcasting succeeds.</summary>
    public static Axis Broadcast(Axis first, Axis second)
    {
        if (first.Length?.Constant == 1 || second.Length?.Constant == 1)
        {
            return second.Length?.Constant == 1 ? first : second;
        }

        Axis decisive =
            Length.Differ(first.Length, 1) || Equals(first.Length, second.Length) ? first
            : Length.Differ(second.Length, 1) ? second
            : first with { Length = null };
        AxisName? name =
            first.Name is null || second.Name is null || first.Name.Text == second.Name.Text ? first.Name ?? second.Name : null;
        return decisive with { Name = name };
    }

    // Being 1 must also leave the other a length that is not negative.
    private static bool MayBeOne(Length length, Length other) => !Length.Differ(length, 1) && (length - other)?.Constant is not > 1;
}
