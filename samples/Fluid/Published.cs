using Rankwise;

namespace Fluid;

/// <summary>
/// The horizontal velocity on the vertical centre line at a Reynolds number of 100, on a grid of 129 by 129 points.
/// From table I of U. Ghia, K. N. Ghia and C. T. Shin, Journal of Computational Physics 48 (1982), 387 to 411.
/// </summary>
internal static class Published
{
    public static int[] Rows { get; } = [7, 8, 9, 13, 22, 36, 58, 64, 79, 94, 109, 122, 123, 124, 125];

    public static ArrayDouble.D1 Velocities { get; } =
        ArrayDouble.D1.From([
            -0.03717,
            -0.04192,
            -0.04775,
            -0.06434,
            -0.10150,
            -0.15662,
            -0.21090,
            -0.20581,
            -0.13641,
            0.00332,
            0.23151,
            0.68717,
            0.73722,
            0.78871,
            0.84123,
        ]);
}
