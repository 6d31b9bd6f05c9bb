using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Converts values, and whole arrays, from one element type to another.</summary>
internal abstract class ElementConverter<TFrom, TTo>
{
    private static ElementConverter<TFrom, TTo>? shared;

    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    public static ElementConverter<TFrom, TTo> Shared => shared ??= Create() ?? throw Meaningless(typeof(TFrom));

    public abstract TTo Convert(TFrom value, bool isChecked);

    public virtual void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) =>
        source.Map(value => Convert(value, isChecked)).CopyTo(destination);

    private static InvalidCastException Meaningless(Type? source) =>
        new(
            $"There is no conversion from {source?.Name ?? "null"} to {typeof(TTo).Name}."
                + (
                    source == typeof(string) ? " Parse reads numbers from strings."
                    : source == typeof(Complex) || source == typeof(Complex32) ? " Choose the real part or the magnitude."
                    : ""
                )
        );

    // Reference types leave early: in the code that they share, Native AOT cannot fold the tests of Numbers.Visit.
    private static ElementConverter<TFrom, TTo>? Create() =>
        typeof(TFrom) == typeof(TTo) ? new Identity()
        : typeof(TTo).IsAssignableFrom(typeof(TFrom)) || typeof(TFrom).IsAssignableFrom(typeof(TTo)) ? new ViaObject()
        : !typeof(TFrom).IsValueType || !typeof(TTo).IsValueType ? null
        : typeof(TFrom) == typeof(bool) ? Numbers.Visit<TTo, BooleanSource, ElementConverter<TFrom, TTo>>()
        : Numbers.Visit<TFrom, AnySource, ElementConverter<TFrom, TTo>?>();

    private sealed class Identity : ElementConverter<TFrom, TTo>
    {
        public override TTo Convert(TFrom value, bool isChecked) => Unsafe.As<TFrom, TTo>(ref value);

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) =>
            source.CopyTo((NdArray<TFrom>)(NdArray)destination);
    }

    /// <summary>Boxes and unboxes. A boxed number converts as its own type does.</summary>
    private sealed class ViaObject : ElementConverter<TFrom, TTo>
    {
        public override TTo Convert(TFrom value, bool isChecked) =>
            value switch
            {
                TTo same => same,
                null => default(TTo) is null ? default! : throw Meaningless(null),
                _ => typeof(TFrom).IsValueType ? throw Meaningless(value.GetType()) : Unbox(value, isChecked),
            };

        private static TTo Unbox(object value, bool isChecked) =>
            value is bool flag
                ? ElementConverter<bool, TTo>.Shared.Convert(flag, isChecked)
                : (Numbers.Visit<Unboxer, Func<object, bool, TTo>>(value.GetType()) ?? throw Meaningless(value.GetType()))(
                    value,
                    isChecked
                );
    }

    private readonly struct Unboxer : INumberVisitor<Func<object, bool, TTo>>
    {
        public static Func<object, bool, TTo> Visit<TNumber>()
            where TNumber : INumberBase<TNumber> =>
            static (boxed, isChecked) => ElementConverter<TNumber, TTo>.Shared.Convert((TNumber)boxed, isChecked);
    }

    private readonly struct BooleanSource : INumberVisitor<ElementConverter<TFrom, TTo>>
    {
        public static ElementConverter<TFrom, TTo> Visit<TTarget>()
            where TTarget : INumberBase<TTarget> => new FromBoolean<TTarget>();
    }

    private readonly struct AnySource : INumberVisitor<ElementConverter<TFrom, TTo>?>
    {
        public static ElementConverter<TFrom, TTo>? Visit<TSource>()
            where TSource : INumberBase<TSource> =>
            typeof(TTo) == typeof(bool) ? new ToBoolean<TSource>()
            : ComplexArithmetic.IsComplex<TSource>() && !ComplexArithmetic.IsComplex<TTo>() ? null
            : Numbers.Visit<TTo, NumberSource<TSource>, ElementConverter<TFrom, TTo>>();
    }

    private readonly struct NumberSource<TSource> : INumberVisitor<ElementConverter<TFrom, TTo>>
        where TSource : INumberBase<TSource>
    {
        public static ElementConverter<TFrom, TTo> Visit<TTarget>()
            where TTarget : INumberBase<TTarget> => new BetweenNumbers<TSource, TTarget>();
    }

    // In the classes below, TSource and TTarget are TFrom and TTo themselves or, for enums, their underlying types.
    private sealed class FromBoolean<TTarget> : ElementConverter<TFrom, TTo>
        where TTarget : INumberBase<TTarget>
    {
        public override TTo Convert(TFrom value, bool isChecked) =>
            Unsafe.BitCast<TTarget, TTo>(Conversions.FromBoolean<TTarget>(Unsafe.As<TFrom, bool>(ref value)));

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) =>
            Conversions.FromBoolean<TTarget, NdArray<TTarget>>(Numbers.As<TFrom, bool>(source), Numbers.As<TTo, TTarget>(destination));
    }

    private sealed class ToBoolean<TSource> : ElementConverter<TFrom, TTo>
        where TSource : INumberBase<TSource>
    {
        public override TTo Convert(TFrom value, bool isChecked) =>
            Unsafe.BitCast<bool, TTo>(Conversions.ToBoolean(Unsafe.As<TFrom, TSource>(ref value)));

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked) =>
            Conversions.ToBoolean(Numbers.As<TFrom, TSource>(source), Numbers.As<TTo, bool>(destination));
    }

    private sealed class BetweenNumbers<TSource, TTarget> : ElementConverter<TFrom, TTo>
        where TSource : INumberBase<TSource>
        where TTarget : INumberBase<TTarget>
    {
        public override TTo Convert(TFrom value, bool isChecked)
        {
            TSource number = Unsafe.As<TFrom, TSource>(ref value);
            return Unsafe.BitCast<TTarget, TTo>(
                isChecked ? Conversions.Checked<TSource, TTarget>(number) : Conversions.Truncating<TSource, TTarget>(number)
            );
        }

        public override void Convert(NdArray<TFrom> source, NdArray<TTo> destination, bool isChecked)
        {
            // Kernels have no lanes for Half, but .NET has vector code for these two conversions.
            bool isDense =
                source is { IsContiguous: true, FitsSpan: true }
                && destination.IsContiguous
                && source.Shape == destination.Shape
                && !source.MayOverlap(destination);
            if (isDense && (source, destination) is (NdArray<Half> halves, NdArray<float> widened))
            {
                TensorPrimitives.ConvertToSingle(halves.AsSpan(), widened.AsSpan());
            }
            else if (isDense && (source, destination) is (NdArray<float> floats, NdArray<Half> narrowed))
            {
                TensorPrimitives.ConvertToHalf(floats.AsSpan(), narrowed.AsSpan());
            }
            else if (isChecked)
            {
                Conversions.Checked<TSource, TTarget, NdArray<TTarget>>(
                    Numbers.As<TFrom, TSource>(source),
                    Numbers.As<TTo, TTarget>(destination)
                );
            }
            else
            {
                Conversions.Truncating<TSource, TTarget, NdArray<TTarget>>(
                    Numbers.As<TFrom, TSource>(source),
                    Numbers.As<TTo, TTarget>(destination)
                );
            }

            GC.KeepAlive(source);
            GC.KeepAlive(destination);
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
