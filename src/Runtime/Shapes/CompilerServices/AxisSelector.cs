using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>An index, which drops its axis, or a range, which keeps it. Both convert to it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AxisSelector
{
    private readonly Range range;

    private AxisSelector(Range range, bool dropsAxis)
    {
        this.range = range;
        DropsAxis = dropsAxis;
    }

    internal bool DropsAxis { get; }

    /// <summary>Selects one position.</summary>
    public static implicit operator AxisSelector(Index index) => new(index..index, dropsAxis: true);

    /// <summary>Selects one position.</summary>
    public static implicit operator AxisSelector(int index) => (Index)index;

    /// <summary>Selects a range.</summary>
    public static implicit operator AxisSelector(Range range) => new(range, dropsAxis: false);

    internal (int Start, int Length) Resolve(int length, int axis)
    {
        if (DropsAxis)
        {
            return ((int)Bounds.Check(range.Start, length, axis), 1);
        }

        return ((int)Bounds.Check(range, length, axis, out int count), count);
    }
}
