using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>One way to combine values of one type. For generated code only.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class Reduction<T>
{
    /// <summary>The most rows that <see cref="FoldColumns"/> takes.</summary>
    internal const int FoldedRows = 8;

    private protected Reduction(string name, bool hasIdentity, T identity)
    {
        HasIdentity = hasIdentity;
        Identity = identity;
        PlainKernel = CopyKernel<T>.Named(name, "array", "into");
    }

    internal string Name => PlainKernel.Signature.Name;

    internal bool HasIdentity { get; }

    /// <summary>The result for no elements.</summary>
    internal T Identity { get; }

    /// <summary>The kernel for reducing an array's elements as they are.</summary>
    internal BoundKernel PlainKernel { get; }

    /// <summary>Combines each row of a block, which is contiguous, into one value.</summary>
    internal abstract void FoldRows(Cursor values, int rows, int columns, byte* results);

    /// <summary>Combines each column of a few contiguous rows into one value. The results may replace the first row.</summary>
    internal abstract void FoldColumns(Cursor values, int rows, int columns, byte* results);

    /// <inheritdoc cref="StridedFold"/>
    internal abstract void FoldStrided(Cursor values, int rows, int columns, byte* results, nint resultStride);
}
