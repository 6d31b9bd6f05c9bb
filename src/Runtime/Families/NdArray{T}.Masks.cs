namespace Rankwise;

public abstract partial class NdArray<T>
{
    /// <summary>A copy of the elements at which a mask is true, as from <c>GetMasked</c>. Assigning stores one value for each.</summary>
    /// <param name="mask">An array of the same shape.</param>
    /// <exception cref="ShapeException">The mask has another shape, or there is not one assigned value for each true element.</exception>
    public NdArray<T> this[NdArray<bool> mask]
    {
        get => this.GetMasked(mask);
        set => this.SetMasked(mask, value);
    }
}
