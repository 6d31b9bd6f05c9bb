namespace Rankwise.Analyzers.Shapes;

/// <summary>What is known about an array's axes.</summary>
/// <param name="axes">The axes that are known to exist.</param>
/// <param name="gap">How many of them stand before any number of others, or null if there are no others.</param>
internal sealed class ArrayShape(Axis[] axes, int? gap = null)
{
    private readonly Axis[] axes = axes;

    public static ArrayShape Any { get; } = new([], 0);

    public IReadOnlyList<Axis> Axes => axes;

    public int? Gap => gap;

    public int? Rank => gap is null ? axes.Length : null;

    /// <summary>How many axes are known when counting from the end.</summary>
    public int TrailingCount => axes.Length - (gap ?? 0);

    /// <summary>The number of elements.</summary>
    public Length? Count => gap is null ? axes.Aggregate((Length?)1, (count, axis) => count * axis.Length) : null;

    /// <summary>An axis, counted from the end if negative. One that is not known to exist is unknown.</summary>
    public Axis this[int axis] => PositionOf(axis) is { } position ? axes[position] : Axis.Unknown;

    public static ArrayShape OfRank(int rank) => new([.. Enumerable.Repeat(Axis.Unknown, rank)]);

    public bool AllowsRank(int rank) => gap is null ? rank == axes.Length : rank >= axes.Length;

    /// <summary>Applies a change to each axis. It returns this very object if none changes.</summary>
    public ArrayShape Select(Func<Axis, int, Axis> change)
    {
        Axis[]? changed = null;
        for (int position = 0; position < axes.Length; position++)
        {
            if (change(axes[position], position) is var axis && !ReferenceEquals(axis, axes[position]))
            {
                (changed ??= [.. axes])[position] = axis;
            }
        }

        return changed is null ? this : new ArrayShape(changed, gap);
    }

    /// <summary>Replaces an axis, or removes it if the replacement is null.</summary>
    public ArrayShape Replace(int axis, Axis? replacement)
    {
        if (PositionOf(axis) is not { } position)
        {
            // It lies in the gap, or among the axes on the gap's far side.
            return axis >= 0 ? new ArrayShape([.. axes.Take(gap ?? 0)], gap ?? 0) : new ArrayShape([.. axes.Skip(gap ?? 0)], 0);
        }

        var changed = new Axis[replacement is null ? axes.Length - 1 : axes.Length];
        Array.Copy(axes, changed, position);
        Array.Copy(axes, position + 1, changed, changed.Length - (axes.Length - position - 1), axes.Length - position - 1);
        if (replacement is not null)
        {
            changed[position] = replacement;
        }

        return new ArrayShape(changed, replacement is null && position < gap ? gap - 1 : gap);
    }

    public ArrayShape Reverse() => new([.. Enumerable.Reverse(axes)], axes.Length - gap);

    /// <summary>This shape with its gap filled up to a rank that it allows.</summary>
    public ArrayShape WithRank(int rank) =>
        gap is { } leading ? new([.. axes.Take(leading), .. OfRank(rank - axes.Length).Axes, .. axes.Skip(leading)]) : this;

    /// <summary>What holds whichever of the two it is. It is this very object if that loses nothing.</summary>
    public ArrayShape Join(ArrayShape other)
    {
        if (gap == other.Gap && axes.Length == other.Axes.Count)
        {
            return Select((axis, position) => axis.Join(other.Axes[position]));
        }

        int shared = Math.Min(TrailingCount, other.TrailingCount);
        ArrayShape trailing = gap == 0 && axes.Length == shared ? this : new ArrayShape([.. axes.Skip(axes.Length - shared)], 0);
        return trailing.Select((axis, position) => axis.Join(other[position - shared]));
    }

    /// <summary>What holds if it is both. Where the ranks contradict each other, the other one's counts.</summary>
    public ArrayShape Meet(ArrayShape other)
    {
        if ((other.Rank ?? Rank) is not { } rank)
        {
            return other.Axes.Count > axes.Length ? other : this;
        }

        return !AllowsRank(rank) || !other.AllowsRank(rank) ? other
            : Array.TrueForAll(other.axes, static axis => ReferenceEquals(axis, Axis.Unknown)) ? WithRank(rank)
            : WithRank(rank).MeetAxes(other.WithRank(rank));
    }

    public override string ToString() =>
        $"({string.Join(", ", gap is { } leading ? [.. axes.Take(leading), "...", .. axes.Skip(leading)] : axes.AsEnumerable<object>())})";

    private ArrayShape MeetAxes(ArrayShape other) => Select((axis, position) => axis.Meet(other.axes[position]));

    private int? PositionOf(int axis) =>
        axis >= 0 ? (axis < (gap ?? axes.Length) ? axis : null) : (axis >= -TrailingCount ? axes.Length + axis : null);
}
