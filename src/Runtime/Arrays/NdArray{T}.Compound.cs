namespace Rankwise;

// Without these, C# would turn 'untyped += typed' into the right operand's 'untyped + typed', which is not in place.
public abstract partial class NdArray<T>
{
    /// <summary>Element-wise <c>+</c>, in place.</summary>
    public void operator +=(ICompoundOperand<Compound.AddAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>-</c>, in place.</summary>
    public void operator -=(ICompoundOperand<Compound.SubtractAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>*</c>, in place.</summary>
    public void operator *=(ICompoundOperand<Compound.MultiplyAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>/</c>, in place.</summary>
    public void operator /=(ICompoundOperand<Compound.DivideAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>%</c>, in place.</summary>
    public void operator %=(ICompoundOperand<Compound.RemainderAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>&amp;</c>, in place.</summary>
    public void operator &=(ICompoundOperand<Compound.AndAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>|</c>, in place.</summary>
    public void operator |=(ICompoundOperand<Compound.OrAssign, T> right) => Apply(right);

    /// <summary>Element-wise <c>^</c>, in place.</summary>
    public void operator ^=(ICompoundOperand<Compound.XorAssign, T> right) => Apply(right);

    private void Apply<TOperator>(ICompoundOperand<TOperator, T> right)
    {
        ArgumentNullException.ThrowIfNull(right);
        right.ApplyTo(this);
    }
}
