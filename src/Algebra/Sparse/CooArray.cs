using System.Numerics;
using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>An immutable sparse array of any rank, as a list of coordinates in row-major order. The elements that it does not store are the additive identity.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class CooArray<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private readonly int[] indices;
    private readonly T[] values;

    internal CooArray(Shape shape, int[] indices, T[] values) => (Shape, this.indices, this.values) = (shape, indices, values);

    /// <summary>The length of each axis.</summary>
    public Shape Shape { get; }

    /// <summary>The number of axes.</summary>
    public int Rank => Shape.Rank;

    /// <summary>The number of stored elements.</summary>
    public int StoredCount => values.Length;

    /// <summary>The stored elements.</summary>
    public ReadOnlySpan<T> Values => values;

    /// <summary>One element, found by binary search.</summary>
    /// <exception cref="ShapeException">The number of indices is not the rank.</exception>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    public T this[params ReadOnlySpan<int> index]
    {
        get
        {
            if (index.Length != Rank)
            {
                throw new ShapeException(Invariant($"Indexing: shape {Shape} takes {Rank} indices, not {index.Length}."));
            }

            for (int axis = 0; axis < Rank; axis++)
            {
                Triplets.Check(index[axis], Shape, axis);
            }

            (int low, int high) = (0, StoredCount);
            while (low < high)
            {
                int middle = low + ((high - low) / 2);
                (low, high) = IndicesOf(middle).SequenceCompareTo(index) < 0 ? (middle + 1, high) : (low, middle);
            }

            return low < StoredCount && IndicesOf(low).SequenceEqual(index) ? values[low] : T.AdditiveIdentity;
        }
    }

    /// <summary>An array from elements in any order. Those at one place add up, in the order given.</summary>
    /// <param name="lengths">One length per axis. Their product must fit a <see cref="long"/>.</param>
    /// <param name="indices">One index per axis for the first value, then for the second, and so on.</param>
    /// <param name="values">The values.</param>
    /// <exception cref="ShapeException">A length is negative, or the number of indices does not fit that of the values.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An index is outside its axis. The message names it and its entry.</exception>
    public static CooArray<T> FromEntries(ReadOnlySpan<int> lengths, ReadOnlySpan<int> indices, ReadOnlySpan<T> values)
    {
        if (typeof(T) == typeof(Half))
        {
            var wide = CooArray<double>.FromEntries(lengths, indices, SparseHalves<T>.Widen(values));
            return new(wide.Shape, wide.indices, SparseHalves<T>.Round(wide.Values));
        }

        var shape = new Shape(lengths);
        if (indices.Length != (long)values.Length * shape.Rank)
        {
            throw new ShapeException(
                Invariant(
                    $"FromEntries: {values.Length} values in shape {shape} need {(long)values.Length * shape.Rank} indices, not {indices.Length}."
                )
            );
        }

        var order = new (long Position, int Entry)[values.Length];
        for (int entry = 0; entry < order.Length; entry++)
        {
            order[entry].Entry = entry;
            for (int axis = 0; axis < lengths.Length; axis++)
            {
                int index = indices[(entry * lengths.Length) + axis];
                order[entry].Position =
                    (uint)index < lengths[axis]
                        ? (order[entry].Position * lengths[axis]) + index
                        : throw new ArgumentOutOfRangeException(
                            nameof(indices),
                            Invariant($"FromEntries: entry {entry} has the index {index} on axis {axis}, which is outside shape {shape}.")
                        );
            }
        }

        Array.Sort(order);
        (List<int> places, List<T> sums) = ([], []);
        for (int next = 0; next < order.Length; next++)
        {
            if (next > 0 && order[next].Position == order[next - 1].Position)
            {
                sums[^1] += values[order[next].Entry];
                continue;
            }

            places.AddRange(indices.Slice(order[next].Entry * lengths.Length, lengths.Length));
            sums.Add(values[order[next].Entry]);
        }

        return new(shape, [.. places], [.. sums]);
    }

    /// <summary>An array of the elements that are not zero.</summary>
    public static CooArray<T> FromDense(NdArray<T> array)
    {
        ArgumentNullException.ThrowIfNull(array);
        (List<int> places, List<T> values, ElementEnumerator<T> elements) = ([], [], array.GetEnumerator());
        foreach (ReadOnlySpan<int> index in array.Indices())
        {
            if (elements.MoveNext() && !SparseMatrix<T>.IsZero(elements.Current))
            {
                places.AddRange(index);
                values.Add(elements.Current);
            }
        }

        return new(array.Shape, [.. places], [.. values]);
    }

    /// <summary>Where a stored element lies, as one index per axis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such stored element.</exception>
    public ReadOnlySpan<int> IndicesOf(int entry) =>
        (uint)entry < StoredCount ? indices.AsSpan(entry * Rank, Rank) : throw new ArgumentOutOfRangeException(nameof(entry));

    /// <summary>All elements as a new array, in the class for its type and rank.</summary>
    /// <exception cref="ShapeException">There are more elements than an array holds.</exception>
    public NdArray<T> ToDense()
    {
        NdArray<T> dense = NdArray<T>.Full(Shape, T.AdditiveIdentity);
        for (int entry = 0; entry < StoredCount; entry++)
        {
            dense[IndicesOf(entry)] = values[entry];
        }

        return dense;
    }

    /// <summary>The same elements as a sparse matrix.</summary>
    /// <exception cref="ShapeException">The rank is not 2.</exception>
    public CooMatrix<T> ToCoo() =>
        Rank == 2
            ? new(
                Shape,
                ArrayInt.D2.Wrap(indices, StoredCount, 2)[.., 0].ToArray(),
                ArrayInt.D2.Wrap(indices, StoredCount, 2)[.., 1].ToArray(),
                values,
                StoredCount
            )
            : throw new ShapeException($"ToCoo: shape {Shape} is not that of a matrix.");

    /// <summary>The shape and the number of stored elements.</summary>
    public override string ToString() => Invariant($"Sparse {typeof(T).Name} array of shape {Shape}, {StoredCount} stored");
}
