using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Tells exactly whether the operands of a space share memory.</summary>
internal static unsafe class Overlap
{
    /// <summary>Whether each element of one operand is the same memory as the matching element of the other.</summary>
    public static bool AreIdentical(in IterationSpace space, int one, int other)
    {
        for (int axis = 0; axis < space.Rank; axis++)
        {
            if (space.Stride(axis, one) != space.Stride(axis, other))
            {
                return false;
            }
        }

        return space.Origin(one) == space.Origin(other);
    }

    /// <summary>Whether any two elements are the same memory.</summary>
    public static bool RepeatsElements(in IterationSpace space, int operand)
    {
        // In nearly every layout, each axis strides past all that the smaller ones reach.
        for (int axis = 0; axis < space.Rank; axis++)
        {
            long stride = Math.Abs(space.Stride(axis, operand));
            long reach = 0;
            for (int other = 0; other < space.Rank; other++)
            {
                long otherStride = Math.Abs(space.Stride(other, operand));
                reach += other != axis && otherStride <= stride ? otherStride * (space.Length(other) - 1) : 0;
            }

            if (space.Length(axis) > 1 && stride <= reach && (stride == 0 || CanStepBack(space, operand, axis)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether two operands have a byte in common. Interleaved views, such as an image's channels, do not.</summary>
    [SkipLocalsInit]
    public static bool ShareMemory(in IterationSpace space, int one, int oneSize, int other, int otherSize)
    {
        (long oneLow, long oneHigh) = Extent(space, one, oneSize);
        (long otherLow, long otherHigh) = Extent(space, other, otherSize);
        if (oneHigh < otherLow || otherHigh < oneLow)
        {
            return false;
        }

        // A shared byte is reached by stepping up from one's lowest and down from the other's highest.
        Span<Term> terms = stackalloc Term[(2 * space.Rank) + 1];
        int count = Include(terms, 0, 1, oneSize + otherSize - 2);
        for (int axis = 0; axis < space.Rank; axis++)
        {
            count = Include(terms, count, Math.Abs(space.Stride(axis, one)), space.Length(axis) - 1);
            count = Include(terms, count, Math.Abs(space.Stride(axis, other)), space.Length(axis) - 1);
        }

        return CanSumTo(terms[..count], otherHigh - oneLow);
    }

    /// <summary>Whether steps along the axes with no greater strides, in either direction, can undo one or more along an axis.</summary>
    private static bool CanStepBack(in IterationSpace space, int operand, int axis)
    {
        long stride = Math.Abs(space.Stride(axis, operand));
        Span<Term> terms = stackalloc Term[space.Rank];
        int count = Include(terms, 0, stride, space.Length(axis) - 2);
        long reach = 0;
        for (int other = 0; other < space.Rank; other++)
        {
            long otherStride = Math.Abs(space.Stride(other, operand));
            if (other != axis && otherStride <= stride)
            {
                // Steps count from the farthest one back, so that none is negative.
                count = Include(terms, count, otherStride, 2 * (space.Length(other) - 1));
                reach += otherStride * (space.Length(other) - 1);
            }
        }

        return CanSumTo(terms[..count], reach - stride);
    }

    private static (long Low, long High) Extent(in IterationSpace space, int operand, int size)
    {
        long low = (long)space.Origin(operand);
        long high = low + size - 1;
        for (int axis = 0; axis < space.Rank; axis++)
        {
            long reach = space.Stride(axis, operand) * (space.Length(axis) - 1);
            low += Math.Min(reach, 0);
            high += Math.Max(reach, 0);
        }

        return (low, high);
    }

    /// <summary>Adds a term to a list that stays sorted by falling stride, and returns the new count.</summary>
    private static int Include(Span<Term> terms, int count, long stride, long mostSteps)
    {
        if (stride == 0 || mostSteps == 0)
        {
            return count;
        }

        int place = 0;
        while (place < count && terms[place].Stride > stride)
        {
            place++;
        }

        if (place < count && terms[place].Stride == stride)
        {
            terms[place] = new Term(stride, terms[place].MostSteps + mostSteps);
            return count;
        }

        terms[place..count].CopyTo(terms[(place + 1)..]);
        terms[place] = new Term(stride, mostSteps);
        return count + 1;
    }

    private static bool CanSumTo(ReadOnlySpan<Term> terms, long target)
    {
        if (terms.IsEmpty)
        {
            return target == 0;
        }

        // The larger strides only make multiples of their common divisor; the smaller must bridge the rest.
        long reach = 0;
        foreach (Term term in terms)
        {
            reach += term.Reach;
        }

        long divisor = 0;
        long smallerReach = reach;
        foreach (Term term in terms)
        {
            divisor = GreatestCommonDivisor(divisor, term.Stride);
            smallerReach -= term.Reach;
            if (target % divisor > smallerReach)
            {
                return false;
            }
        }

        Term largest = terms[0];
        for (long steps = Math.Min(largest.MostSteps, target / largest.Stride); steps >= 0; steps--)
        {
            long rest = target - (steps * largest.Stride);
            if (rest > reach - largest.Reach)
            {
                break;
            }

            if (CanSumTo(terms[1..], rest))
            {
                return true;
            }
        }

        return false;
    }

    private static long GreatestCommonDivisor(long a, long b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private readonly record struct Term(long Stride, long MostSteps)
    {
        public long Reach => Stride * MostSteps;
    }
}
