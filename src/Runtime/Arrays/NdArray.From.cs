using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

// Copies of .NET arrays. The overloads that infer the element type from each kind of array are generated.
public abstract partial class NdArray
{
    /// <summary>A copy of a rectangular or jagged .NET array of any depth, in the class for its element type and rank.</summary>
    /// <param name="values">The array.</param>
    /// <exception cref="ShapeException">A row is null, or has another length than the first.</exception>
    /// <exception cref="NotSupportedException">The element type has no family.</exception>
    public static NdArray From(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var source = new NestedSource(values, elementType: null);
        return Zeros(source.ElementType, source.Lengths).Accept(source);
    }

    /// <summary>A copy of a rectangular or jagged .NET array of any depth. The element type needs no family.</summary>
    /// <typeparam name="T">The element type.</typeparam>
    /// <param name="values">The array.</param>
    /// <exception cref="ShapeException">A row is null, or has another length than the first.</exception>
    /// <exception cref="ArgumentException">The array has other elements.</exception>
    [OverloadResolutionPriority(2)]
    public static NdArray<T> From<T>(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var source = new NestedSource(values, typeof(T));
        if (source.ElementType != typeof(T) && (source.ElementType.IsValueType || !typeof(T).IsAssignableFrom(source.ElementType)))
        {
            throw new ArgumentException($"From: a {values.GetType().Name} has no elements of type {typeof(T).Name}.", nameof(values));
        }

        NdArray<T> array = ArrayFamily.Uninitialized<T>(source.Lengths, nameof(From));
        source.CopyTo(ref array.Origin);
        return array;
    }

    /// <summary>A copy of a list, as in <c>NdArray.From([ann, bob])</c>. The element type needs no family.</summary>
    /// <typeparam name="T">The element type.</typeparam>
    /// <param name="values">The elements.</param>
    [OverloadResolutionPriority(2)]
    public static NdArray<T> From<T>(List<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ArrayFamily.Create(ArrayStorage.From<T>(CollectionsMarshal.AsSpan(values), [values.Count]));
    }

    /// <summary>The run-time element type counts if it has a family, as where the static one is unknown.</summary>
    private static NdArray FromInferred<T>(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ArrayFamily.Exists(new NestedSource(values, elementType: null).ElementType) ? From(values) : From<T>(values);
    }
}
