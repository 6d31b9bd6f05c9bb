using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Rankwise.Conversion;

/// <summary>Converts values, and whole arrays, from one element type to another.</summary>
internal abstract class ElementConverter<TFrom, TTo>
{
    private static ElementConverter<TFrom, TTo>? shared;

    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    public static ElementConverter<TFrom, TTo> Shared => shared ??= Create() ?? throw Meaningless(typeof(TFrom));

    public abstract TTo Convert(TFrom value, bool isChecked);

    public virtual void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) => source.Map(value => Convert(value, isChecked)).CopyTo(destination);

    private static InvalidCastException Meaningless(Type? source) => new($"There is no conversion from {source?.Name ?? "null"} to {typeof(TTo).Name}."
        + (source == typeof(string) ? " Parse reads numbers from strings." : source == typeof(Complex) || source == typeof(Complex32) ? " Choose the real part or the magnitude." : ""));

    private static ElementConverter<TFrom, TTo>? Create() =>
        typeof(TFrom) == typeof(TTo) ? new Identity()
        : typeof(TTo).IsAssignableFrom(typeof(TFrom)) || typeof(TFrom).IsAssignableFrom(typeof(TTo)) ? new ViaObject()
        : typeof(TFrom) == typeof(bool) ? Numbers.Visit(typeof(TTo), new FromBoolean())
        : Numbers.Visit(typeof(TFrom), new FromNumber());

    private sealed class Identity : ElementConverter<TFrom, TTo>
    {
        public override TTo Convert(TFrom value, bool isChecked) => Unsafe.As<TFrom, TTo>(ref value);

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) => source.CopyTo((NdArray<TFrom>)(NdArray)destination);
    }

    /// <summary>Boxes and unboxes. A boxed number converts as its own type does.</summary>
    private sealed class ViaObject : ElementConverter<TFrom, TTo>
    {
        public override TTo Convert(TFrom value, bool isChecked) => value switch
        {
            TTo same => same,
            null => default(TTo) is null ? default! : throw Meaningless(null),
            bool flag => ElementConverter<bool, TTo>.Shared.Convert(flag, isChecked),
            _ => (Numbers.Visit(value.GetType(), new Unboxer()) ?? throw Meaningless(value.GetType()))(value, isChecked),
        };
    }

    private sealed class Unboxer : INumberVisitor<Func<object, bool, TTo>>
    {
        public Func<object, bool, TTo> Visit<TNumber>()
            where TNumber : INumberBase<TNumber> => static (boxed, isChecked) => ElementConverter<TNumber, TTo>.Shared.Convert((TNumber)boxed, isChecked);
    }

    private sealed class FromBoolean : INumberVisitor<ElementConverter<TFrom, TTo>>
    {
        public ElementConverter<TFrom, TTo> Visit<TTarget>()
            where TTarget : INumberBase<TTarget> => new Reinterpreting<bool, TTarget>((value, _) => Conversions.FromBoolean<TTarget>(value), (source, into, _) => Conversions.FromBoolean<TTarget, NdArray<TTarget>>(source, into));
    }

    private sealed class FromNumber : INumberVisitor<ElementConverter<TFrom, TTo>?>
    {
        public ElementConverter<TFrom, TTo>? Visit<TSource>()
            where TSource : INumberBase<TSource> =>
            typeof(TTo) == typeof(bool) ? new Reinterpreting<TSource, bool>((value, _) => Conversions.ToBoolean(value), (source, into, _) => Conversions.ToBoolean(source, into))
            : ComplexArithmetic.IsComplex<TSource>() && !ComplexArithmetic.IsComplex<TTo>() ? null
            : Numbers.Visit(typeof(TTo), new BetweenNumbers<TSource>());
    }

    private sealed class BetweenNumbers<TSource> : INumberVisitor<ElementConverter<TFrom, TTo>>
        where TSource : INumberBase<TSource>
    {
        public ElementConverter<TFrom, TTo> Visit<TTarget>()
            where TTarget : INumberBase<TTarget> => new Reinterpreting<TSource, TTarget>(
            (value, isChecked) => isChecked ? Conversions.Checked<TSource, TTarget>(value) : Conversions.Truncating<TSource, TTarget>(value),
            (source, into, isChecked) => _ = isChecked ? Conversions.Checked<TSource, TTarget, NdArray<TTarget>>(source, into) : Conversions.Truncating<TSource, TTarget, NdArray<TTarget>>(source, into));
    }

    /// <summary>Converts between the types themselves or, for enums, their underlying ones.</summary>
    private sealed class Reinterpreting<TSource, TTarget>(Func<TSource, bool, TTarget> one, Action<NdArray<TSource>, NdArray<TTarget>, bool> all) : ElementConverter<TFrom, TTo>
    {
        public override TTo Convert(TFrom value, bool isChecked)
        {
            TTarget converted = one(Unsafe.As<TFrom, TSource>(ref value), isChecked);
            return Unsafe.As<TTarget, TTo>(ref converted);
        }

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked)
        {
            // Kernels have no lanes for Half, but .NET has vector code for these two conversions.
            bool isDense = source.IsContiguous && destination.IsContiguous && source.Shape == destination.Shape && !source.MayOverlap(destination);
            if (isDense && (source, destination) is (NdArray<Half> halves, NdArray<float> widened))
            {
                TensorPrimitives.ConvertToSingle(halves.AsSpan(), widened.AsSpan());
            }
            else if (isDense && (source, destination) is (NdArray<float> floats, NdArray<Half> narrowed))
            {
                TensorPrimitives.ConvertToHalf(floats.AsSpan(), narrowed.AsSpan());
            }
            else
            {
                all(Numbers.As<TFrom, TSource>(source), Numbers.As<TTo, TTarget>(destination), isChecked);
            }
        }
    }
}

/// <summary>The kernels behind <see cref="ElementConverter{TFrom, TTo}"/>.</summary>
internal static partial class Conversions
{
    [Kernel]
    public static TTo Truncating<TFrom, TTo>(TFrom array)
        where TFrom : INumberBase<TFrom>
        where TTo : INumberBase<TTo> => TTo.CreateTruncating(array);

    [Kernel]
    public static TTo Checked<TFrom, TTo>(TFrom array)
        where TFrom : INumberBase<TFrom>
        where TTo : INumberBase<TTo> => TTo.CreateChecked(array);

    [Kernel]
    public static TTo FromBoolean<TTo>(bool array)
        where TTo : INumberBase<TTo> => array ? TTo.One : TTo.Zero;

    [Kernel]
    public static bool ToBoolean<TFrom>(TFrom array)
        where TFrom : INumberBase<TFrom> => !TFrom.IsZero(array);
}
