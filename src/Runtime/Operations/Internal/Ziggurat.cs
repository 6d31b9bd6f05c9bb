using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Normal numbers by Marsaglia and Tsang's method. Layers of equal area cover the bell curve, and a point in one nearly always lies
/// under the curve so plainly that no function is needed.
/// </summary>
internal static class Ziggurat
{
    private const int Layers = 256;

    // Where the tail begins, and the area of a layer, for that many layers.
    private const double Tail = 3.6541528853610088;
    private const double Area = 0.004928673233974658;

    // Each layer's half width, from the bottom. The lowest stands for its rectangle and the tail.
    private static readonly double[] Widths = FindWidths();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Next(FastRandom random)
    {
        long bits = (long)random.NextBits();
        int layer = (int)bits & (Layers - 1);
        double x = (bits >> 11) * (1.0 / (1L << 52)) * Widths[layer];
        return Math.Abs(x) < Widths[layer + 1] ? x : NearTheCurve(random, layer, x);
    }

    private static double NearTheCurve(FastRandom random, int layer, double x)
    {
        if (layer != 0)
        {
            double height = double.Lerp(Curve(Widths[layer]), Curve(Widths[layer + 1]), random.NextDouble());
            return height < Curve(x) ? x : Next(random);
        }

        double beyond;
        do
        {
            beyond = -Math.Log(1 - random.NextDouble()) / Tail;
        } while (-2 * Math.Log(1 - random.NextDouble()) <= beyond * beyond);

        return Math.CopySign(Tail + beyond, x);
    }

    private static double Curve(double x) => Math.Exp(-x * x / 2);

    private static double[] FindWidths()
    {
        double[] widths = new double[Layers + 1];
        (widths[0], widths[1]) = (Area / Curve(Tail), Tail);
        for (int layer = 2; layer < Layers; layer++)
        {
            widths[layer] = Math.Sqrt(-2 * Math.Log((Area / widths[layer - 1]) + Curve(widths[layer - 1])));
        }

        return widths;
    }
}
