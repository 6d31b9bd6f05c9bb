using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>A kernel's argument: an array, or one value that stands for every element. Both convert to it.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayOrScalar<T>
{
    private readonly NdArray<T>? array;
    private readonly T scalar;
    private readonly bool isScalar;

    private ArrayOrScalar(NdArray<T>? array, T scalar, bool isScalar) =>
        (this.array, this.scalar, this.isScalar) = (array, scalar, isScalar);

    /// <summary>Passes an array.</summary>
    public static implicit operator ArrayOrScalar<T>(NdArray<T> array) => new(array, default!, isScalar: false);

    /// <summary>Passes one value.</summary>
    public static implicit operator ArrayOrScalar<T>(T scalar) => new(null, scalar, isScalar: true);

    /// <summary>The array, or a new one of rank 0 that holds the value. For generated code only.</summary>
    public NdArray<T> AsArray()
    {
        if (!isScalar)
        {
            // The overload that gets a null array refuses it by name.
            return array!;
        }

        NdArray<T> holder = ArrayFamily.Uninitialized<T>(Layout.Scalar);
        holder.Origin = scalar;
        return holder;
    }

    [UnscopedRef]
    internal Operand AsOperand(string? name) => isScalar ? Operand.OfScalar(ref Unsafe.AsRef(in scalar)) : Operand.Of(array!, name);
}

/// <summary>A kernel's argument that leaves the class of the result as it is: an array of that class, or one value.</summary>
/// <typeparam name="TArray">The array class.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayOrScalar<TArray, T>
    where TArray : NdArray<T>
{
    private readonly ArrayOrScalar<T> argument;

    private ArrayOrScalar(ArrayOrScalar<T> argument) => this.argument = argument;

    /// <summary>Passes an array.</summary>
    public static implicit operator ArrayOrScalar<TArray, T>(TArray array) => new((NdArray<T>)array);

    /// <summary>Passes one value.</summary>
    public static implicit operator ArrayOrScalar<TArray, T>(T scalar) => new(scalar);

    /// <inheritdoc cref="ArrayOrScalar{T}.AsArray"/>
    public NdArray<T> AsArray() => argument.AsArray();
}
