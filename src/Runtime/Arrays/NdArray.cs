namespace Rankwise;

/// <summary>An array of any element type and rank. All but its elements is immutable.</summary>
public abstract partial class NdArray
{
    private protected NdArray(Layout layout) => Layout = layout;

    /// <summary>The number of axes.</summary>
    public int Rank => Layout.Rank;

    /// <summary>The number of elements.</summary>
    public long Count => Layout.Count;

    /// <summary>The length of each axis.</summary>
    public Shape Shape => new(Layout);

    /// <summary>The type of the elements.</summary>
    public abstract Type ElementType { get; }

    /// <summary>Whether the elements lie side by side in logical (row-major) order.</summary>
    public bool IsContiguous => Layout.IsContiguous;

    /// <summary>Whether several indices lead to one element, as in a broadcast view. Operations refuse to write to such an array.</summary>
    public bool OverlapsItself => Layout.RepeatsElements();

    internal Layout Layout { get; }

    internal bool FitsSpan => Count <= int.MaxValue;

    /// <summary>A view of one position along an axis, without that axis.</summary>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <param name="index">The position.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    /// <exception cref="IndexOutOfRangeException">The position is outside the axis.</exception>
    public NdArray Slice(int axis, Index index) => CreateView(Layout.Slice(axis, index));

    /// <summary>A view of a range along one axis.</summary>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <param name="range">The positions to keep.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis, or the range reaches outside it.</exception>
    public NdArray Slice(int axis, Range range) => CreateView(Layout.Slice(axis, range));

    /// <summary>A view with one axis reversed.</summary>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public NdArray Flip(int axis) => CreateView(Layout.Flip(axis));

    /// <summary>A view of every <paramref name="step"/>th position along an axis.</summary>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <param name="step">The distance between kept positions. A negative step starts from the last.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis, or the step is zero.</exception>
    public NdArray Step(int axis, int step) => CreateView(Layout.Step(axis, step));

    /// <summary>A view with the axes in reverse order.</summary>
    public NdArray Transpose() => CreateView(Layout.Transpose());

    /// <summary>A view with the axes in another order.</summary>
    /// <param name="axes">For each axis of the view, the axis of this array that it shows.</param>
    /// <exception cref="ShapeException"><paramref name="axes"/> does not name each axis once.</exception>
    public NdArray Permute(params ReadOnlySpan<int> axes) => CreateView(Layout.Permute(axes));

    /// <summary>A view that repeats this array along new leading axes and axes of length 1. Operations refuse to write to it.</summary>
    /// <exception cref="ShapeException">This array cannot be broadcast to the lengths.</exception>
    public NdArray BroadcastTo(params ReadOnlySpan<int> lengths) => CreateView(Layout.BroadcastTo(lengths));

    /// <summary>The same elements under other lengths, one of which may be -1: a view if the strides allow, else a copy.</summary>
    /// <exception cref="ShapeException">The lengths hold another number of elements.</exception>
    public NdArray Reshape(params ReadOnlySpan<int> lengths)
    {
        Span<int> inferred = Layout.InferLengths(lengths, stackalloc int[Layout.MaxRank], nameof(Reshape));
        return Layout.TryReshape(inferred) is { } layout
            ? CreateView(new View(layout))
            : Copy().CreateView(new View(Layout.RowMajor(inferred, nameof(Reshape))));
    }

    /// <summary>A view of the same elements under other lengths, one of which may be -1. It never copies.</summary>
    /// <exception cref="ShapeException">The lengths hold another number of elements, or the strides do not allow a view.</exception>
    public NdArray ReshapeView(params ReadOnlySpan<int> lengths) =>
        CreateView(
            new View(
                Layout.TryReshape(Layout.InferLengths(lengths, stackalloc int[Layout.MaxRank], nameof(ReshapeView)))
                    ?? throw new ShapeException(
                        $"ReshapeView: the strides of this view of shape {Shape} cannot express shape {Shape.Format(lengths)}. Reshape makes a copy instead."
                    )
            )
        );

    /// <summary>A row-major copy.</summary>
    public NdArray Copy() => CreateCopy();

    internal abstract NdArray CreateView(View view);

    internal abstract Operand AsOperand();

    private protected abstract NdArray CreateCopy();
}
