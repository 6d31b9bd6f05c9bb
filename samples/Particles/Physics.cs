using Rankwise;

namespace Particles;

internal record struct Particle(float X, float Y, float VelocityX, float VelocityY, float Mass, int Id);

/// <summary>Particles with one array per field.</summary>
[ColumnsOf<Particle>]
internal partial class Swarm;

/// <summary>Four floats inside the struct itself.</summary>
[ArrayOf<float>("2 2")]
internal partial struct Matrix2;

/// <summary>Charged particles in a magnetic field, which turns their velocities.</summary>
internal static partial class Physics
{
    public const float TimeStep = 0.01f;

    public static Matrix2 Rotation(float angle) => new(MathF.Cos(angle), -MathF.Sin(angle), MathF.Sin(angle), MathF.Cos(angle));

    public static void Step(Swarm swarm, in Matrix2 turn) =>
        Move(swarm.X, swarm.Y, swarm.VelocityX, swarm.VelocityY, turn[0, 0], turn[0, 1], turn[1, 0], turn[1, 1]);

    public static void Step(Particle[] particles, in Matrix2 turn)
    {
        foreach (ref Particle particle in particles.AsSpan())
        {
            (float x, float y, float vx, float vy, _, _) = particle;
            Move(ref x, ref y, ref vx, ref vy, turn[0, 0], turn[0, 1], turn[1, 0], turn[1, 1]);
            (particle.X, particle.Y, particle.VelocityX, particle.VelocityY) = (x, y, vx, vy);
        }
    }

    [Kernel(Reduce = Reduce.Sum)]
    public static float Energy(float mass, float vx, float vy) => 0.5f * mass * ((vx * vx) + (vy * vy));

    [Kernel]
    private static void Move(
        ref float x,
        ref float y,
        ref float vx,
        ref float vy,
        [Uniform] float xx,
        [Uniform] float xy,
        [Uniform] float yx,
        [Uniform] float yy
    )
    {
        (vx, vy) = ((xx * vx) + (xy * vy), (yx * vx) + (yy * vy));
        x += TimeStep * vx;
        y += TimeStep * vy;
    }
}
