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

    /// <summary>The same picture from index loops.</summary>
    [Specialize]
    public static void Draw(ArrayDouble.D1 x, ArrayDouble.D1 y, int limit, double[,] picture)
    {
        for (int row = 0; row < y.Shape[0]; row++)
        {
            for (int column = 0; column < x.Shape[0]; column++)
            {
                picture[row, column] = Escape(x[column], y[row], limit);
            }
        }
    }
}
