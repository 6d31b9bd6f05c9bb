using System.ComponentModel;

namespace Rankwise;

/// <summary>
/// An array class of one rank, such as <see cref="ArrayFloat.D2"/> or a class with named axes. Through
/// this interface a generic method returns the type that it was given. Only generated classes implement it.
/// </summary>
/// <typeparam name="TSelf">The array class.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
public interface IExactArray<TSelf, T>
    where TSelf : NdArray<T>
{
    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    TSelf CreateExact(ArrayStorage<T> storage);
}
