using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise;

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
        CopyTo(array.AsSpan());
        return array;
    }

    public void CopyTo<T>(Span<T> destination) => Copy(root, 0, ref destination);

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

    private void Copy<T>(Array row, int depth, ref Span<T> rest)
    {
        if (depth + 1 == ranks.Count)
        {
            Items<T>(row).CopyTo(rest);
            rest = rest[row.Length..];
            return;
        }

        foreach (Array inner in Items<Array>(row))
        {
            Copy(inner, depth + 1, ref rest);
        }
    }

    private string Path() =>
        string.Concat(
            path.Select(step =>
                Layout.FormatIndices([.. Enumerable.Range(0, step.Parent.Rank).Select(step.Parent.GetLength)], step.Position)
            )
        );
}
