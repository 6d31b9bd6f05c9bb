using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>
/// A kernel's argument that must be one value, since an array could change the class of the result. A parameter
/// of type <typeparamref name="T"/> would give the overload the signature of a sibling kernel that has a uniform there.
/// </summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OnlyScalar<T>
{
    private readonly T scalar;

    private OnlyScalar(T scalar) => this.scalar = scalar;

    /// <summary>Passes one value.</summary>
    public static implicit operator OnlyScalar<T>(T scalar) => new(scalar);

    /// <summary>A new array of rank 0 that holds the value. For generated code only.</summary>
    public NdArray<T> AsArray() => ((ArrayOrScalar<T>)scalar).AsArray();
}
