using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The permutation that makes an operand's named axes agree with another's. It reaches the code fix in a diagnostic's properties.</summary>
internal sealed record AxisOrder(TextSpan Operand, int[] Axes)
{
    private const string Key = nameof(AxisOrder);

    /// <summary>The order in which an operand shows the wanted names, which line up with its last axes; or null if no other order does.</summary>
    public static AxisOrder? Find(Operand operand, IEnumerable<string?> wanted)
    {
        List<string?> own = [.. operand.Shape.Axes.Select(axis => axis.Name?.Text)];
        string?[] target = [.. wanted.Reverse().Take(own.Count).Reverse()];

        // Axes that the other has no names for, and unnamed ones, keep their order in the places that are left.
        int[] named =
        [
            .. Enumerable.Repeat(-1, own.Count - target.Length),
            .. target.Select(name => name is null ? -1 : own.IndexOf(name)),
        ];
        var rest = new Queue<int>(Enumerable.Range(0, own.Count).Except(named));
        bool isUnambiguous =
            operand.Shape.Rank is not null
            && target.All(name => name is null || own.Contains(name))
            && rest.Count == named.Count(axis => axis < 0);
        int[] axes = isUnambiguous ? [.. named.Select(axis => axis < 0 ? rest.Dequeue() : axis)] : [];
        return axes.SequenceEqual(Enumerable.Range(0, axes.Length)) ? null : new AxisOrder(operand.Syntax.Span, axes);
    }

    public static AxisOrder? FromProperties(ImmutableDictionary<string, string?> properties) =>
        properties.TryGetValue(Key, out string? text)
        && text?.Split(' ').Select(number => int.Parse(number, CultureInfo.InvariantCulture)).ToArray() is { } numbers
            ? new AxisOrder(new TextSpan(numbers[0], numbers[1]), [.. numbers.Skip(2)])
            : null;

    public ImmutableDictionary<string, string?> ToProperties() =>
        ImmutableDictionary<string, string?>.Empty.Add(Key, string.Join(" ", [Operand.Start, Operand.Length, .. Axes]));
}
