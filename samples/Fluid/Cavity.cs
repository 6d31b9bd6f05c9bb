using Rankwise;

namespace Fluid;

/// <summary>
/// The flow in a unit square whose lid slides to the right at speed 1, as a stream function and its vorticity.
/// Axis 0 is y, upward, and axis 1 is x.
/// </summary>
internal sealed partial class Cavity
{
    public const int Cells = 128;
    public const double Reynolds = 100;

    private const double Spacing = 1.0 / Cells;

    // Diffusion is stable up to a share of 0.25.
    private const double TimeStep = 0.2 * Spacing * Spacing * Reynolds;

    private readonly ArrayDouble.D2 vorticity = new(Cells + 1, Cells + 1);

    /// <summary>The fluid follows the lines along which this is constant.</summary>
    public ArrayDouble.D2 Stream { get; } = new(Cells + 1, Cells + 1);

    /// <summary>Moves toward the steady flow, and returns the greatest change of the vorticity.</summary>
    [Specialize]
    public double Step()
    {
        Stream[1..^1, 1..^1] = (Around(Stream) + (Spacing * Spacing * vorticity[1..^1, 1..^1])) / 4;

        // The fluid sticks to the walls, which makes vorticity there.
        const double AtWall = -2 / (Spacing * Spacing);
        vorticity[0, ..] = AtWall * Stream[1, ..];
        vorticity[^1, ..] = AtWall * (Stream[^2, ..] + Spacing);
        vorticity[.., 0] = AtWall * Stream[.., 1];
        vorticity[.., ^1] = AtWall * Stream[.., ^2];

        var carried = (AlongY(Stream) * AlongX(vorticity)) - (AlongX(Stream) * AlongY(vorticity));
        var spread = (Around(vorticity) - (4 * vorticity[1..^1, 1..^1])) / (Spacing * Spacing);
        var change = TimeStep * ((spread / Reynolds) - carried);
        vorticity[1..^1, 1..^1] += change;
        return change.Abs().Max();
    }

    /// <summary>The speed at each point inside the walls.</summary>
    [Specialize]
    public ArrayDouble.D2 Speed() => ((AlongX(Stream) * AlongX(Stream)) + (AlongY(Stream) * AlongY(Stream))).Sqrt();

    /// <summary>The horizontal velocity at x = 0.5, from the floor to the lid.</summary>
    public ArrayDouble.D1 CentreLine()
    {
        var velocity = new ArrayDouble.D1(Cells + 1);
        velocity[1..^1] = AlongY(Stream)[.., (Cells / 2) - 1];
        velocity[^1] = 1;
        return velocity;
    }

    private static ArrayDouble.D2 AlongX(ArrayDouble.D2 f) => (f[1..^1, 2..] - f[1..^1, ..^2]) / (2 * Spacing);

    private static ArrayDouble.D2 AlongY(ArrayDouble.D2 f) => (f[2.., 1..^1] - f[..^2, 1..^1]) / (2 * Spacing);

    private static ArrayDouble.D2 Around(ArrayDouble.D2 f) => f[1..^1, 2..] + f[1..^1, ..^2] + f[2.., 1..^1] + f[..^2, 1..^1];
}
