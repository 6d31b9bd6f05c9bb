namespace Rankwise.Internal;

/// <summary>NumPy's rule: shapes line up at their last axes, and a length of 1 stretches to any other.</summary>
internal static class Broadcasting
{
    /// <summary>Whether <paramref name="source"/> stretches to exactly <paramref name="target"/>.</summary>
    public static bool Fits(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
    {
        if (source.Length > target.Length)
        {
            return false;
        }

        target = target[^source.Length..];
        for (int axis = 0; axis < source.Length; axis++)
        {
            if (source[axis] != 1 && source[axis] != target[axis])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Stretches <paramref name="common"/>, which has the higher rank, so that <paramref name="shape"/> fits it too.</summary>
    public static bool TryInclude(ReadOnlySpan<int> shape, Span<int> common)
    {
        common = common[^shape.Length..];
        for (int axis = 0; axis < shape.Length; axis++)
        {
            if (common[axis] == 1)
            {
                common[axis] = shape[axis];
            }
            else if (shape[axis] != 1 && shape[axis] != common[axis])
            {
                return false;
            }
        }

        return true;
    }
}
