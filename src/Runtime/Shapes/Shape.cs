using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>The lengths of an array's axes: an immutable value that prints as <c>(3, 4)</c>.</summary>
[CollectionBuilder(typeof(Shape), nameof(Create))]
public readonly partial struct Shape : IEquatable<Shape>, IReadOnlyList<int>
{
    private readonly int[]? lengths;

    /// <summary>Creates a shape from a copy of the lengths.</summary>
    /// <param name="lengths">One length per axis.</param>
    /// <exception cref="ShapeException">A length is negative, or there are more than 64.</exception>
    public Shape(params ReadOnlySpan<int> lengths)
    {
        _ = Layout.CountElements(lengths, nameof(Shape));
        this.lengths = lengths.ToArray();
    }

    internal Shape(Layout layout) => lengths = layout.Lengths;

    /// <summary>The number of axes.</summary>
    public int Rank => AsSpan().Length;

    int IReadOnlyCollection<int>.Count => Rank;

    /// <summary>The length of an axis.</summary>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public int this[int axis] => lengths is { } all && (uint)axis < (uint)all.Length ? all[axis] : FromEnd(axis);

    /// <inheritdoc cref="this[int]"/>
    public int this[Index axis] => AsSpan()[Axes.Resolve(axis, AsSpan(), nameof(Shape))];

    /// <summary>Views the lengths as a span, so that a shape can stand wherever lengths are asked for.</summary>
    /// <param name="shape">The shape.</param>
    public static implicit operator ReadOnlySpan<int>(Shape shape) => shape.AsSpan();

    /// <summary>Whether two shapes have the same lengths.</summary>
    /// <param name="left">One shape.</param>
    /// <param name="right">The other.</param>
    public static bool operator ==(Shape left, Shape right) => left.Equals(right);

    /// <summary>Whether two shapes differ.</summary>
    /// <param name="left">One shape.</param>
    /// <param name="right">The other.</param>
    public static bool operator !=(Shape left, Shape right) => !left.Equals(right);

    /// <inheritdoc cref="Shape(ReadOnlySpan{int})"/>
    public static Shape Create(ReadOnlySpan<int> lengths) => new(lengths);

    /// <summary>The lengths, without a copy.</summary>
    public ReadOnlySpan<int> AsSpan() => lengths;

    /// <summary>A copy of the lengths.</summary>
    public int[] ToArray() => AsSpan().ToArray();

    /// <inheritdoc/>
    public bool Equals(Shape other) => AsSpan().SequenceEqual(other.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Shape other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (int length in AsSpan())
        {
            hash.Add(length);
        }

        return hash.ToHashCode();
    }

    /// <summary>The lengths in parentheses, such as <c>(3, 4)</c>, <c>(3)</c> or <c>()</c>.</summary>
    public override string ToString() => Format(AsSpan());

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => ((IEnumerable<int>)(lengths ?? [])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The lengths of a shape of rank 2.</summary>
    /// <exception cref="ShapeException">It has another rank.</exception>
    public void Deconstruct(out int length0, out int length1) => (length0, length1) = (OfRank(2)[0], this[1]);

    /// <summary>The lengths of a shape of rank 3.</summary>
    /// <exception cref="ShapeException">It has another rank.</exception>
    public void Deconstruct(out int length0, out int length1, out int length2) =>
        (length0, length1, length2) = (OfRank(3)[0], this[1], this[2]);

    /// <summary>The lengths of a shape of rank 4.</summary>
    /// <exception cref="ShapeException">It has another rank.</exception>
    public void Deconstruct(out int length0, out int length1, out int length2, out int length3) =>
        (length0, length1, length2, length3) = (OfRank(4)[0], this[1], this[2], this[3]);

    private Shape OfRank(int rank) =>
        Rank == rank ? this : throw new ShapeException(FormattableString.Invariant($"Shape {this} does not have {rank} lengths."));

    private int FromEnd(int axis) => AsSpan()[Axes.Normalize(axis, AsSpan(), nameof(Shape))];

    internal static string Format(ReadOnlySpan<int> lengths) =>
        $"({string.Join(", ", lengths.ToArray().Select(length => length.ToString(CultureInfo.InvariantCulture)))})";
}
