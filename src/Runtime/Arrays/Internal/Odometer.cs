namespace Rankwise.Internal;

/// <summary>Counts through the indices of a layout's leading axes in logical order, and follows their offset.</summary>
internal struct Odometer(Layout layout, int axes)
{
    private readonly int[] indices = axes == 0 ? [] : new int[axes];
    private bool hasStarted;
    private bool hasEnded = layout.Lengths.AsSpan(0, axes).Contains(0);

    public readonly ReadOnlySpan<int> Indices => indices;

    public nint Offset { get; private set; }

    /// <summary>Whether it stands on an element.</summary>
    public readonly bool IsValid => hasStarted && !hasEnded;

    public bool MoveNext()
    {
        if (!hasStarted || hasEnded)
        {
            hasStarted = true;
            return indices is not null && !hasEnded;
        }

        for (int axis = indices.Length - 1; axis >= 0; axis--)
        {
            // Copies of an enumerator share the indices, so the offset is worked out from them and never carried along.
            if (++indices[axis] < layout.Lengths[axis])
            {
                Offset = 0;
                for (int known = 0; known <= axis; known++)
                {
                    Offset += indices[known] * layout.Strides[known];
                }

                return true;
            }

            indices[axis] = 0;
        }

        hasEnded = true;
        return false;
    }
}
