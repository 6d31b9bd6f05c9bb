namespace Rankwise.Internal;

/// <summary>Evenly spaced doubles from a start toward a stop. At either end of the doubles' range, it computes in other units.</summary>
internal readonly struct Progression
{
    private const double TinyDistance = 1e-280;

    // A power of two, which scales without rounding. The other fields count in it.
    private readonly double unit;
    private readonly double start;
    private readonly double distance;

    private Progression(double start, double stop)
    {
        // The distance must not overflow, and a part of it must not lose digits by being subnormal.
        unit = Math.Abs(stop - start) switch
        {
            double.PositiveInfinity => 2,
            > 0 and < TinyDistance => Math.ScaleB(1, -100),
            _ => 1,
        };
        this.start = start / unit;
        distance = (stop / unit) - this.start;
    }

    /// <summary>How many steps lead to the stop. It need not be a whole number.</summary>
    public double StepsToStop => distance / Step;

    private double Step { get; init; }

    public double this[int index] => (start + (index * Step)) * unit;

    public static Progression InSteps(double start, double stop, double step)
    {
        var line = new Progression(start, stop);
        return line with { Step = Math.Clamp(step / line.unit, double.MinValue, double.MaxValue) };
    }

    public static Progression InParts(double start, double stop, int parts)
    {
        var line = new Progression(start, stop);
        return line with { Step = line.distance / parts };
    }
}
