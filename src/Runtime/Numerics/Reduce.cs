namespace Rankwise;

/// <summary>How a kernel's results are combined, over all elements or along one axis.</summary>
public enum Reduce
{
    /// <summary>They are not combined, and form an array.</summary>
    None,

    /// <summary>Their sum: pairwise for floating point, in 64 bits for integers.</summary>
    Sum,

    /// <summary>Their product, in 64 bits for integers.</summary>
    Product,

    /// <summary>The least, or NaN if there is one.</summary>
    Min,

    /// <summary>The greatest, or NaN if there is one.</summary>
    Max,

    /// <summary>Whether any is true.</summary>
    Any,

    /// <summary>Whether all are true.</summary>
    All,
}
