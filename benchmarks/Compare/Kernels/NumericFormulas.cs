using System.Numerics;

namespace Rankwise.Benchmarks;

/// <summary>Kernels with loops, tables and structs, written as a user would.</summary>
internal static partial class NumericFormulas
{
    [Kernel]
    public static int Mandelbrot(float x, float y, [Uniform] int limit)
    {
        (float re, float im, int n) = (0, 0, 0);
        while (n < limit && (re * re) + (im * im) < 4)
        {
            (re, im) = ((re * re) - (im * im) + x, (2 * re * im) + y);
            n++;
        }

        return n;
    }

    /// <summary>The cube root, by Newton's method.</summary>
    [Kernel]
    public static double Newton(double a)
    {
        double x = a;
        double step;
        do
        {
            step = ((x * x * x) - a) / (3 * x * x);
            x -= step;
        } while (Math.Abs(step) > 1e-12 * x);
        return x;
    }

    /// <summary>The distance in kilometres between two places, given in radians.</summary>
    [Kernel]
    public static double Haversine(double lat1, double lon1, double lat2, double lon2)
    {
        (double north, double east) = (Math.Sin((lat2 - lat1) / 2), Math.Sin((lon2 - lon1) / 2));
        double h = (north * north) + (Math.Cos(lat1) * Math.Cos(lat2) * east * east);
        return 2 * 6371 * Math.Atan2(Math.Sqrt(h), Math.Sqrt(1 - h));
    }

    /// <summary>A curve through evenly spaced points, at a level from 0 to below 1.</summary>
    [Kernel]
    public static float Tone(float level, [Uniform] float[] curve)
    {
        float position = level * (curve.Length - 1);
        int below = (int)position;
        return curve[below] + ((position - below) * (curve[below + 1] - curve[below]));
    }

    [Kernel]
    public static float Polynomial(float x, [Uniform] float[] coefficients)
    {
        float sum = 0;
        foreach (float coefficient in coefficients)
        {
            sum = (sum * x) + coefficient;
        }

        return sum;
    }

    /// <summary>A step of Newton's method for z² = c.</summary>
    [Kernel]
    public static Complex ComplexMap(Complex z, Complex c) => ((z * z) + c) / (z + z);

    /// <summary>Diffuse light, and a highlight by Blinn's model.</summary>
    [Kernel]
    public static Vector3 Shade(Vector3 normal, Vector3 colour, [Uniform] Vector3 light)
    {
        Vector3 unit = Vector3.Normalize(normal);
        float diffuse = MathF.Max(Vector3.Dot(unit, light), 0);
        float glint = MathF.Max(Vector3.Dot(unit, Vector3.Normalize(light + Vector3.UnitZ)), 0);
        return (colour * (0.1f + diffuse)) + new Vector3(glint * glint * glint * glint);
    }

    /// <summary>Two rounds of shifts, products and a rotation.</summary>
    [Kernel]
    public static ulong Hash(ulong key)
    {
        key = (key ^ (key >> 30)) * 0xBF58476D1CE4E5B9;
        key = (key ^ BitOperations.RotateRight(key, 27)) * 0x94D049BB133111EB;
        return key ^ (key >> 31);
    }

    [Kernel]
    public static Half Activation(Half x) => (Half)((float)x / (1 + MathF.Exp(-(float)x)));
}
