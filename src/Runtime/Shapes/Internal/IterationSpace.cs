namespace Rankwise.Internal;

/// <summary>
/// The axes that a pass walks, with every operand's strides in bytes. Axes may be flipped, reordered
/// and merged, as long as all operands follow. It lives in memory on the caller's stack.
/// </summary>
internal unsafe struct IterationSpace
{
    // A block needs a row axis and a column axis, so up to two axes of length 1 get added.
    private const int SpareAxes = 2;

    // The operands' origins, then a record per axis: its length, and each operand's stride.
    private readonly long* memory;

    public IterationSpace(long* memory, int operandCount)
    {
        this.memory = memory;
        OperandCount = operandCount;
    }

    /// <summary>A space with these axes. The caller must set every origin and stride.</summary>
    public IterationSpace(long* memory, int operandCount, ReadOnlySpan<int> lengths)
        : this(memory, operandCount)
    {
        Rank = lengths.Length;
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            Length(axis) = lengths[axis];
        }
    }

    public int OperandCount { get; }

    public int Rank { get; private set; }

    public readonly long Count
    {
        get
        {
            long count = 1;
            for (int axis = 0; axis < Rank; axis++)
            {
                count *= Length(axis);
            }

            return count;
        }
    }

    private readonly int RecordLength => OperandCount + 1;

    public static int MemoryNeeded(int rank, int operandCount) => (rank + SpareAxes + 1) * (operandCount + 1);

    /// <summary>The number of an operand's elements, without what broadcasting repeats.</summary>
    public readonly long CountOf(int operand)
    {
        long count = 1;
        for (int axis = 0; axis < Rank; axis++)
        {
            count *= Stride(axis, operand) == 0 ? 1 : Length(axis);
        }

        return count;
    }

    public readonly byte* Origin(int operand) => (byte*)memory[operand];

    public readonly void SetOrigin(int operand, byte* origin) => memory[operand] = (long)origin;

    public readonly ref long Length(int axis) => ref Record(axis)[0];

    public readonly ref long Stride(int axis, int operand) => ref Record(axis)[operand + 1];

    /// <summary>Appends an axis along which no operand moves yet.</summary>
    public int AddAxis(long length)
    {
        new Span<long>(Record(Rank), RecordLength).Clear();
        Length(Rank) = length;
        return Rank++;
    }

    /// <summary>Moves an axis to another position, and keeps the order of the rest.</summary>
    public readonly void MoveAxis(int from, int to)
    {
        for (int step = to > from ? 1 : -1; from != to; from += step)
        {
            long* one = Record(from);
            long* other = Record(from + step);
            for (int field = 0; field < RecordLength; field++)
            {
                (one[field], other[field]) = (other[field], one[field]);
            }
        }
    }

    /// <summary>
    /// Rewrites the first <paramref name="axisCount"/> axes as the fewest that walk the operand
    /// <paramref name="lead"/> forward through memory.
    /// </summary>
    public void Simplify(int lead, int axisCount)
    {
        for (int axis = axisCount - 1; axis >= 0; axis--)
        {
            if (Length(axis) == 1)
            {
                RemoveAxis(axis);
                axisCount--;
            }
            else if (Stride(axis, lead) < 0)
            {
                Flip(axis);
            }
        }

        for (int axis = 1; axis < axisCount; axis++)
        {
            int place = axis;
            while (place > 0 && Distance(place - 1, lead) < Distance(axis, lead))
            {
                place--;
            }

            MoveAxis(axis, place);
        }

        for (int axis = axisCount - 2; axis >= 0; axis--)
        {
            if (ContinuesInto(axis, axis + 1))
            {
                Length(axis + 1) *= Length(axis);
                RemoveAxis(axis);
            }
        }
    }

    /// <summary>Adds leading axes of length 1 until there is one for rows and one for columns.</summary>
    public void EnsureRowsAndColumns()
    {
        while (Rank < 2)
        {
            MoveAxis(AddAxis(1), 0);
        }
    }

    /// <summary>How far a step along an axis takes an operand. An axis along which it is repeated counts as farthest.</summary>
    public readonly long Distance(int axis, int operand) => Stride(axis, operand) == 0 ? long.MaxValue : Math.Abs(Stride(axis, operand));

    public readonly void Flip(int axis)
    {
        for (int operand = 0; operand < OperandCount; operand++)
        {
            memory[operand] += (Length(axis) - 1) * Stride(axis, operand);
            Stride(axis, operand) = -Stride(axis, operand);
        }
    }

    private void RemoveAxis(int axis) => MoveAxis(axis, --Rank);

    private readonly bool ContinuesInto(int outer, int inner)
    {
        for (int operand = 0; operand < OperandCount; operand++)
        {
            if (Stride(outer, operand) != Stride(inner, operand) * Length(inner))
            {
                return false;
            }
        }

        return true;
    }

    private readonly long* Record(int axis) => memory + ((axis + 1) * RecordLength);
}
