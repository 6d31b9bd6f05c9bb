using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Finds the element of one rank without sorting the others.</summary>
internal static class Selection
{
    private const int LongestSorted = 16;

    /// <summary>Reorders values, none of them NaN, so that a place holds what sorting would put there, with nothing less behind it.</summary>
    public static void MoveToPlace(Span<double> values, int place)
    {
        // Bad pivots must not make it quadratic.
        for (int turnsLeft = 4 * int.Log2(values.Length); values.Length > LongestSorted && turnsLeft > 0; turnsLeft--)
        {
            double pivot = MiddleOf(values[values.Length / 4], values[values.Length / 2], values[^(values.Length / 4)]);
            int less = MoveLessToFront(values, pivot);
            if (place < less)
            {
                values = values[..less];
                continue;
            }

            // Where the pivot is the least, its equals go to the front instead.
            int settled =
                less != 0 ? less
                : double.IsPositiveInfinity(pivot) ? values.Length
                : MoveLessToFront(values, Math.BitIncrement(pivot));
            if (place < settled)
            {
                return;
            }

            values = values[settled..];
            place -= settled;
        }

        values.Sort();
    }

    private static double MiddleOf(double a, double b, double c) => Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

    /// <summary>Returns their number. It has no branch on the data, which would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveLessToFront(Span<double> values, double pivot)
    {
        int less = 0;
        foreach (ref double next in values)
        {
            double value = next;
            next = values[less];
            values[less] = value;
            less += value < pivot ? 1 : 0;
        }

        return less;
    }
}
