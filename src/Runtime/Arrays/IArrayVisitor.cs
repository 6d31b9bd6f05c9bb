namespace Rankwise;

/// <summary>Generic code that <see cref="NdArray.Accept"/> calls with an array's real element type.</summary>
/// <typeparam name="TResult">What it computes.</typeparam>
public interface IArrayVisitor<out TResult>
{
    /// <summary>Works on the array.</summary>
    /// <typeparam name="T">The element type.</typeparam>
    /// <param name="array">The array.</param>
    TResult Visit<T>(NdArray<T> array);
}
