using System.Numerics;
using Rankwise;

internal static partial class Mandelbrot
{
    /// <summary>After how many steps a point's orbit escapes, with a fraction that smooths the bands. NaN if it stays.</summary>
    [Kernel]
    public static double Escape(double x, double y, [Uniform] int limit)
    {
        Complex c = new(x, y);
        Complex z = c;
        for (int step = 0; step < limit; step++)
        {
            double square = (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
            if (square > 256)
            {
                return step + 4 - Math.Log2(Math.Log2(square));
            }

            z = (z * z) + c;
        }

        return double.NaN;
    }
}
