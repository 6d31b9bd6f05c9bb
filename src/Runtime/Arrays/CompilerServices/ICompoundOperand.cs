using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>An array whose element type has an operator, and that can so stand right of its compound assignment. For generated code only.</summary>
/// <typeparam name="TOperator">One of the types in <see cref="Compound"/>.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICompoundOperand<TOperator, T>
{
    /// <summary>Applies the operator to the left operand and this array, in place.</summary>
    void ApplyTo(NdArray<T> left);
}

/// <summary>Names the operators of <see cref="ICompoundOperand{TOperator, T}"/>. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Compound
{
    /// <summary><c>+=</c>.</summary>
    public readonly struct AddAssign;

    /// <summary><c>-=</c>.</summary>
    public readonly struct SubtractAssign;

    /// <summary><c>*=</c>.</summary>
    public readonly struct MultiplyAssign;

    /// <summary><c>/=</c>.</summary>
    public readonly struct DivideAssign;

    /// <summary><c>%=</c>.</summary>
    public readonly struct RemainderAssign;

    /// <summary><c>&amp;=</c>.</summary>
    public readonly struct AndAssign;

    /// <summary><c>|=</c>.</summary>
    public readonly struct OrAssign;

    /// <summary><c>^=</c>.</summary>
    public readonly struct XorAssign;
}
