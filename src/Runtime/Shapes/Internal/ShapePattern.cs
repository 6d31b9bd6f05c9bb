using System.Globalization;

namespace Rankwise.Internal;

/// <summary>A number times any number of names.</summary>
internal sealed record PatternTerm(long Coefficient, string[] Names);

/// <summary>One axis of a pattern: a sum of terms, or none for <c>_</c>.</summary>
internal sealed record PatternAxis(string Text, PatternTerm[] Terms)
{
    /// <summary>The axis's name, if it is nothing but that.</summary>
    public string? Name => Terms is [{ Coefficient: 1, Names: [var name] }] ? name : null;

    public IEnumerable<string> Names => Terms.SelectMany(term => term.Names).Distinct();
}

/// <summary>What is wrong with a pattern, and where in its text.</summary>
internal sealed record PatternError(int Start, int Length, string Reason);

/// <summary>The notation of <c>[Shape]</c> and <c>Shape.Assert</c>. The analyzer compiles this file too, so the two read it alike.</summary>
/// <param name="Axes">The axes, without the <c>...</c>.</param>
/// <param name="Gap">How many of them stand before the <c>...</c>, or null if there is none.</param>
internal sealed record ShapePattern(PatternAxis[] Axes, int? Gap)
{
    private const string Ellipsis = "...";

    public static ShapePattern? Parse(string text, out PatternError? error)
    {
        var axes = new List<PatternAxis>();
        int? gap = null;
        int start = 0;
        foreach (string token in text.Replace(',', ' ').Split((char[]?)null))
        {
            if (token == Ellipsis && gap is null)
            {
                gap = axes.Count;
            }
            else if (ParseAxis(token) is { } axis)
            {
                axes.Add(axis);
            }
            else if (token.Length != 0)
            {
                error = new PatternError(start, token.Length, Explain(token));
                return null;
            }

            start += token.Length + 1;
        }

        error = null;
        return new ShapePattern([.. axes], gap);
    }

    public bool AllowsRank(int rank) => Gap is null ? rank == Axes.Length : rank >= Axes.Length;

    public override string ToString() =>
        $"({string.Join(", ", Gap is { } gap ? [.. Axes.Take(gap).Select(axis => axis.Text), Ellipsis, .. Axes.Skip(gap).Select(axis => axis.Text)] : Axes.Select(axis => axis.Text))})";

    private static PatternAxis? ParseAxis(string token)
    {
        if (token == "_")
        {
            return new PatternAxis(token, []);
        }

        var terms = new List<PatternTerm>();
        int start = 0;
        foreach (string product in token.Split('+', '-'))
        {
            long coefficient = start > 0 && token[start - 1] == '-' ? -1 : 1;
            string[] factors = product.Split('*');
            foreach (string factor in factors.Where(factor => !IsName(factor)))
            {
                if (
                    !int.TryParse(factor, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    || Math.Abs(coefficient *= number) > int.MaxValue
                )
                {
                    return null;
                }
            }

            terms.Add(new PatternTerm(coefficient, [.. factors.Where(IsName)]));
            start += product.Length + 1;
        }

        bool isNegative = terms.All(term => term.Names.Length == 0) && terms.Sum(term => term.Coefficient) < 0;
        return isNegative ? null : new PatternAxis(token, [.. terms]);
    }

    // C#'s identifiers, less the discard.
    private static bool IsName(string text) =>
        text is not ("" or "_")
        && !char.IsDigit(text[0])
        && text.All(letter =>
            char.IsLetterOrDigit(letter)
            || char.GetUnicodeCategory(letter)
                is UnicodeCategory.ConnectorPunctuation
                    or UnicodeCategory.LetterNumber
                    or UnicodeCategory.NonSpacingMark
                    or UnicodeCategory.SpacingCombiningMark
                    or UnicodeCategory.Format
        );

    private static string Explain(string token) =>
        token switch
        {
            Ellipsis => "only one '...' is allowed",
            ['-', >= '0' and <= '9', ..] => "a length cannot be negative; write '_' for any length",
            ['+' or '-' or '*', ..] or [.., '+' or '-' or '*'] =>
                $"'{token}' lacks an operand; write arithmetic without spaces, as in 'n+1'",
            _ => $"'{token}' must be a length, a name, '_', '...', or arithmetic with +, - and *, as in '2*n+1'",
        };
}
