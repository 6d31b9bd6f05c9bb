using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>A rectangular or jagged .NET array whose rows are known to be there, and to be alike. As a visitor, it fills an array of its shape.</summary>
internal sealed class NestedSource : IArrayVisitor<NdArray>
{
    private readonly Array root;
    private readonly List<int> ranks = [];
    private readonly List<int> lengths = [];
    private readonly List<(Array Parent, int Position)> path = [];

    /// <param name="root">The outermost array.</param>
    /// <param name="elementType">Where nesting ends, or null for the first type that is no array.</param>
    public NestedSource(Array root, Type? elementType)
    {
        this.root = root;
        for (
            ElementType = root.GetType();
            ElementType.IsArray && (ElementType != elementType || ranks.Count == 0);
            ElementType = ElementType.GetElementType()!
        )
        {
            ranks.Add(ElementType.GetArrayRank());
        }

        Check(root, 0, 0);

        // Below an empty array there is no row to measure.
        Lengths = [.. lengths, .. new int[ranks.Sum() - lengths.Count]];
    }

    public Type ElementType { get; }

    public int[] Lengths { get; }

    public NdArray Visit<T>(NdArray<T> array)
    {
        CopyTo(ref array.Origin);
        return array;
    }

    /// <summary>Copies the elements of a rectangular array, of which there may be more than a span holds, to where there is room for them.</summary>
    public static void CopyRectangular<T>(Array source, ref T destination)
    {
        ref T first = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(source));
        for (long start = 0; start < source.LongLength; start += int.MaxValue)
        {
            int count = (int)Math.Min(source.LongLength - start, int.MaxValue);
            Span<T> target = MemoryMarshal.CreateSpan(ref Unsafe.Add(ref destination, (nint)start), count);
            MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)start), count).CopyTo(target);
        }
    }

    /// <summary>Fills row-major storage that has these <see cref="Lengths"/>.</summary>
    public void CopyTo<T>(ref T destination)
    {
        long written = 0;
        Copy(root, 0, ref destination, ref written, Layout.Product(Lengths));
    }

    private static Span<T> Items<T>(Array array) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array)), array.Length);

    private void Check(Array? row, int depth, int firstAxis)
    {
        for (int axis = 0; axis < ranks[depth]; axis++)
        {
            int length = row?.GetLength(axis) ?? throw new ShapeException($"From: row {Path()} is null.");
            if (lengths.Count == firstAxis + axis)
            {
                lengths.Add(length);
            }
            else if (lengths[firstAxis + axis] != length)
            {
                throw new ShapeException(
                    Invariant(
                        $"From: row {Path()} has length {length}, but the first has {lengths[firstAxis + axis]}. A RaggedArray<T> holds rows of different lengths."
                    )
                );
            }
        }

        for (int position = 0; depth + 1 < ranks.Count && position < row!.Length; position++)
        {
            path.Add((row, position));
            Check(Items<Array?>(row)[position], depth + 1, firstAxis + ranks[depth]);
            path.RemoveAt(path.Count - 1);
        }
    }

    private void Copy<T>(Array row, int depth, ref T destination, ref long written, long room)
    {
        if (depth + 1 == ranks.Count)
        {
            // Another thread may have exchanged a row since it was measured.
            ArgumentOutOfRangeException.ThrowIfGreaterThan(row.LongLength, room - written);
            CopyRectangular(row, ref Unsafe.Add(ref destination, (nint)written));
            written += row.LongLength;
            return;
        }

        foreach (Array inner in Items<Array>(row))
        {
            Copy(inner, depth + 1, ref destination, ref written, room);
        }
    }

    private string Path() =>
        string.Concat(
            path.Select(step =>
                Layout.FormatIndices([.. Enumerable.Range(0, step.Parent.Rank).Select(step.Parent.GetLength)], step.Position)
            )
        );
}
