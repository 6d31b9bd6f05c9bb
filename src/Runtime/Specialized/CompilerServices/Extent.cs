using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

/// <summary>
/// The shape of an array that need not exist. A fused statement checks each of its operations on these, and so throws what the
/// operation would have thrown, when it would have. An operation is named as in <c>Add(left, right)</c>. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Extent
{
    private const int PackedAxes = 8;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // The last axis comes first, and the lowest bit is flipped. So an absent axis and one of length 1 are both zero.
    private readonly Vector256<int> packed;

    // Only for more axes than are packed.
    private readonly int[]? many;

    [MethodImpl(Inline)]
    internal Extent(Vector256<int> packed, int rank) => (this.packed, Rank) = (packed, rank);

    private Extent(ReadOnlySpan<int> lengths)
    {
        InlineArray8<int> flipped = default;
        for (int fromEnd = 0; fromEnd < Math.Min(lengths.Length, PackedAxes); fromEnd++)
        {
            flipped[fromEnd] = lengths[^(fromEnd + 1)] ^ 1;
        }

        (packed, Rank) = (Vector256.Create<int>(flipped), lengths.Length);
        many = Rank > PackedAxes ? lengths.ToArray() : null;
    }

    /// <summary>The number of axes.</summary>
    public int Rank { get; }

    /// <summary>The number of elements.</summary>
    public long Count => Layout.CountElements(Lengths(stackalloc int[PackedAxes]), nameof(Count));

    /// <inheritdoc cref="Shape.this[int]"/>
    public int this[int axis]
    {
        [MethodImpl(Inline)]
        get => (uint)axis < (uint)Rank && many is null ? packed[Rank - 1 - axis] ^ 1 : AnyLength(this, axis);
    }

    /// <summary>The shape of an argument.</summary>
    public static Extent Of(NdArray array, string name)
    {
        ArgumentNullException.ThrowIfNull(array, name);
        return new Extent(array.Layout.Lengths);
    }

    /// <summary>The shape of a new array.</summary>
    public static Extent New(params ReadOnlySpan<int> lengths)
    {
        _ = Layout.CountElements(lengths, "New array");
        return new Extent(lengths);
    }

    /// <summary>The shape that two operands broadcast to.</summary>
    [MethodImpl(Inline)]
    public static Extent Broadcast(string operation, Extent left, Extent right)
    {
        Vector256<int> stretches = Vector256.Equals(Vector256.Min(left.packed, right.packed), Vector256<int>.Zero);
        return left.many is null && right.many is null && Vector256.AndNot(left.packed ^ right.packed, stretches) == Vector256<int>.Zero
            ? new Extent(left.packed | right.packed, Math.Max(left.Rank, right.Rank))
            : CheckTwo(operation, written: 0, left, right);
    }

    /// <summary>The shape of a destination, which a value must broadcast to.</summary>
    [MethodImpl(Inline)]
    public static Extent Assign(string operation, Extent value, Extent destination) =>
        value.PlainlyFits(destination) ? destination : CheckTwo(operation, written: 0b10, value, destination);

    /// <summary>The shape of an array that is an operation's first operand and its destination.</summary>
    [MethodImpl(Inline)]
    public static Extent Update(string operation, Extent target, Extent operand) =>
        operand.PlainlyFits(target) ? target : CheckUpdate(operation, target, operand);

    /// <summary>The shape of two operands of rank 1, which do not broadcast.</summary>
    [MethodImpl(Inline)]
    public static Extent Same(string operation, Extent left, Extent right) =>
        left.packed == right.packed ? left : throw NotTheSame(operation, left, right);

    /// <summary>The shape that any operands broadcast to. Each with a bit in <paramref name="written"/> must have it already.</summary>
    [SkipLocalsInit]
    public static Extent Check(string operation, uint written, params ReadOnlySpan<Extent> operands)
    {
        Span<int> buffer = stackalloc int[PackedAxes];
        int rank = 0;
        foreach (ref readonly Extent operand in operands)
        {
            rank = Math.Max(rank, operand.Rank);
        }

        Span<int> common = stackalloc int[rank];
        common.Fill(1);
        bool fits = true;
        foreach (ref readonly Extent operand in operands)
        {
            fits &= Broadcasting.TryInclude(operand.Lengths(buffer), common);
        }

        for (int index = 0; index < operands.Length; index++)
        {
            fits &= ((written >> index) & 1) == 0 || operands[index].Lengths(buffer).SequenceEqual(common);
        }

        return fits ? new Extent(common) : throw Mismatch(operation, written, operands);
    }

    /// <summary>The shape of a reduction along an axis.</summary>
    public Extent Without(int axis, string operation)
    {
        ReadOnlySpan<int> lengths = Lengths(stackalloc int[PackedAxes]);
        return new Extent(OperandShapes.WithoutAxis(lengths, Axes.Normalize(axis, lengths, operation), stackalloc int[Rank]));
    }

    /// <summary>The shape of a reduction over chosen axes.</summary>
    public Extent Without(AxisChoice choice, string operation) =>
        new(choice.ResultOf(Lengths(stackalloc int[PackedAxes]), operation, stackalloc int[Rank]));

    /// <summary>The number of elements that go into each result of a reduction.</summary>
    public long Terms(AxisChoice choice) => choice.TermsOf(Lengths(stackalloc int[PackedAxes]), nameof(Terms));

    /// <summary>Checks that a reduction's destination has this very shape.</summary>
    public Extent Exactly(Extent into, string operation) =>
        Lengths(stackalloc int[PackedAxes]).SequenceEqual(into.Lengths(stackalloc int[PackedAxes]))
            ? into
            : throw Destination.WrongShape(operation, ToShape(), into.ToShape());

    /// <summary>An array of this shape, whose elements are yet to be written.</summary>
    public NdArray<T> NewArray<T>() => ArrayFamily.Uninitialized<T>(Lengths(stackalloc int[PackedAxes]), "New array");

    internal ReadOnlySpan<int> Lengths(Span<int> buffer)
    {
        for (int axis = 0; axis < Rank && many is null; axis++)
        {
            buffer[axis] = packed[Rank - 1 - axis] ^ 1;
        }

        return many ?? buffer[..Rank];
    }

    // The rare ways take copies, so that a caller's extents can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AnyLength(Extent extent, int axis)
    {
        ReadOnlySpan<int> lengths = extent.Lengths(stackalloc int[PackedAxes]);
        return lengths[Axes.Normalize(axis, lengths, nameof(Shape))];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Extent CheckTwo(string operation, uint written, Extent one, Extent other) => Check(operation, written, one, other);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Extent CheckUpdate(string operation, Extent target, Extent operand) => Check(operation, 0b100, target, operand, target);

    private static ShapeException NotTheSame(string operation, Extent left, Extent right) =>
        new($"{operation}: the shapes {left.ToShape()} and {right.ToShape()} must be the same.");

    /// <summary>Lets the engine word the error, from a kernel that has only the operation's names.</summary>
    private static unsafe UnreachableException Mismatch(string operation, uint written, ReadOnlySpan<Extent> extents)
    {
        string[] names = operation.Split(['(', ',', ')'], StringSplitOptions.TrimEntries);
        var parameters = new KernelParameter[extents.Length];
        var operands = new PinnedOperand[extents.Length];
        for (int index = 0; index < extents.Length; index++)
        {
            bool isWritten = ((written >> index) & 1) != 0;
            parameters[index] = isWritten ? KernelParameter.Out<byte>(names[index + 1]) : KernelParameter.In<byte>(names[index + 1]);
            operands[index] = new PinnedOperand(null, Layout.Scalar.BroadcastTo(extents[index].ToShape()).Layout, 0);
        }

        var signature = new KernelSignature(names[0], parameters, widestElement: 0, cost: 0);
        OperandShapes.CheckDestinations(signature, operands, OperandShapes.Broadcast(signature, operands, new int[Layout.MaxRank]));
        return new UnreachableException();
    }

    private Shape ToShape() => new(Lengths(stackalloc int[PackedAxes]));

    [MethodImpl(Inline)]
    private bool PlainlyFits(Extent target) =>
        Rank <= target.Rank
        && target.many is null
        && Vector256.AndNot(packed ^ target.packed, Vector256.Equals(packed, Vector256<int>.Zero)) == Vector256<int>.Zero;
}
