namespace Rankwise;

// How the untyped base class converts elements.
public abstract partial class NdArray<T>
{
    internal sealed override TValue Read<TValue>(nint offset)
    {
        T element = At(offset);
        GC.KeepAlive(this);
        return ElementConverter<T, TValue>.Shared.Convert(element, isChecked: true);
    }

    internal sealed override void Write<TValue>(nint offset, TValue value)
    {
        At(offset) = ElementConverter<TValue, T>.Shared.Convert(value, isChecked: true);
        GC.KeepAlive(this);
    }

    private protected sealed override NdArray<TTo> Convert<TTo>(NdArray<TTo>? into, bool isChecked)
    {
        ElementConverter<T, TTo> converter = ElementConverter<T, TTo>.Shared;
        NdArray<TTo> result = into ?? ArrayFamily.Uninitialized<TTo>(Layout.AsRowMajor(nameof(Cast)));
        converter.Convert(this, result, isChecked);
        return result;
    }
}
