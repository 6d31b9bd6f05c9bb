namespace Rankwise.Benchmarks.Programs;

/// <summary>Stars under their mutual, softened gravity. Positions and velocities have a row for each star.</summary>
internal static partial class NBody
{
    private const double Dt = 0.001;
    private const double Softening = 0.01;

    public static Workload Workload { get; } =
        new(
            "nbody",
            10,
            () => [Workload.Noise(1, 300, 3), Workload.Noise(2, 300, 3), Workload.Noise(3, 300)],
            (x, steps) => Whole(x.D2(0), x.D2(1), x.D1(2), steps),
            (x, steps) => ByIndex(x.D2(0), x.D2(1), x.D1(2), steps),
            (x, steps) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), steps)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D2 position, ArrayDouble.D2 velocity, ArrayDouble.D1 mass, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            var dx = position[.., 0] - position[.., 0].Unsqueeze(1);
            var dy = position[.., 1] - position[.., 1].Unsqueeze(1);
            var dz = position[.., 2] - position[.., 2].Unsqueeze(1);
            var squared = dx * dx + dy * dy + dz * dz + Softening;
            var pull = mass / (squared * squared.Sqrt());
            velocity[.., 0] += Dt * (dx * pull).Sum(1);
            velocity[.., 1] += Dt * (dy * pull).Sum(1);
            velocity[.., 2] += Dt * (dz * pull).Sum(1);
            position += Dt * velocity;
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 position, ArrayDouble.D2 velocity, ArrayDouble.D1 mass, int steps)
    {
        int n = mass.Shape[0];
        for (int t = 0; t < steps; t++)
        {
            for (int i = 0; i < n; i++)
            {
                (double ax, double ay, double az) = (0, 0, 0);
                for (int j = 0; j < n; j++)
                {
                    (double dx, double dy, double dz) = (
                        position[j, 0] - position[i, 0],
                        position[j, 1] - position[i, 1],
                        position[j, 2] - position[i, 2]
                    );
                    double squared = dx * dx + dy * dy + dz * dz + Softening;
                    double pull = mass[j] / (squared * Math.Sqrt(squared));
                    (ax, ay, az) = (ax + dx * pull, ay + dy * pull, az + dz * pull);
                }

                velocity[i, 0] += Dt * ax;
                velocity[i, 1] += Dt * ay;
                velocity[i, 2] += Dt * az;
            }

            for (int i = 0; i < n; i++)
            for (int k = 0; k < 3; k++)
                position[i, k] += Dt * velocity[i, k];
        }
    }

    private static void Spans(Span<double> position, Span<double> velocity, Span<double> mass, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            for (int i = 0; i < position.Length; i += 3)
            {
                (double ax, double ay, double az) = (0, 0, 0);
                for (int j = 0; j < mass.Length; j++)
                {
                    (double dx, double dy, double dz) = (
                        position[3 * j] - position[i],
                        position[3 * j + 1] - position[i + 1],
                        position[3 * j + 2] - position[i + 2]
                    );
                    double squared = dx * dx + dy * dy + dz * dz + Softening;
                    double pull = mass[j] / (squared * Math.Sqrt(squared));
                    (ax, ay, az) = (ax + dx * pull, ay + dy * pull, az + dz * pull);
                }

                velocity[i] += Dt * ax;
                velocity[i + 1] += Dt * ay;
                velocity[i + 2] += Dt * az;
            }

            for (int c = 0; c < position.Length; c++)
                position[c] += Dt * velocity[c];
        }
    }
}
