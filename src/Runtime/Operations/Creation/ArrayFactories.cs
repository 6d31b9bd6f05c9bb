using System.Globalization;
using System.Numerics;
using static System.FormattableString;

namespace Rankwise;

/// <summary>Static members of every array class, as in <c>ArrayFloat.D2.Full([3, 4], 7)</c>. Generic code calls them on <c>NdArray&lt;T&gt;</c>.</summary>
public static partial class ArrayFactories
{
    /// <summary>A new row-major array of default values.</summary>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewZeros<T>(params ReadOnlySpan<int> lengths) => ArrayFamily.Zeros<T>(lengths);

    /// <summary>A new array with one value in every element.</summary>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewFull<T>(ReadOnlySpan<int> lengths, T value)
    {
        NdArray<T> array = ArrayFamily.Uninitialized<T>(lengths, "Full");
        array.Fill(value);
        return array;
    }

    /// <summary>
    /// An array of any size that stores one element. Operations refuse to write to it, but assigning to an element changes them
    /// all.
    /// </summary>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewConstant<T>(ReadOnlySpan<int> lengths, T value) => CustomOperator.Scalar(value).BroadcastTo(lengths);

    /// <summary>The whole numbers from 0 up to a stop, which is left out.</summary>
    [ExactResult(Result.Vector)]
    internal static NdArray<T> NewRange<T>(T stop)
        where T : INumber<T> => NewRange(T.Zero, stop, T.One);

    /// <summary>The numbers from a start up to a stop, which is left out, in steps of 1.</summary>
    [ExactResult(Result.Vector)]
    internal static NdArray<T> NewRange<T>(T start, T stop)
        where T : INumber<T> => NewRange(start, stop, T.One);

    /// <summary>Evenly spaced numbers from a start toward a stop, which is left out. Each can be repeated.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The step is zero, a number is not finite, or the repeat count is negative.</exception>
    [ExactResult(Result.Vector)]
    internal static NdArray<T> NewRange<T>(T start, T stop, T step, int repeat = 1)
        where T : INumber<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(repeat);
        if (T.IsZero(step) || !T.IsFinite(start) || !T.IsFinite(stop) || !T.IsFinite(step))
        {
            throw new ArgumentOutOfRangeException(
                nameof(step),
                Invariant($"Range: there is no way from {start} to {stop} in steps of {step}.")
            );
        }

        Progression steps = IsBinaryFraction<T>() ? Progression.InSteps(Widen(start), Widen(stop), Widen(step)) : default;
        T At(int index) => IsBinaryFraction<T>() ? T.CreateTruncating(steps[index]) : start + (T.CreateTruncating(index) * step);
        bool IsBeforeStop(T value) => T.IsNegative(step) ? value > stop : value < stop;

        int count = 0;
        if (IsBeforeStop(start))
        {
            // The quotient may underflow, but the start itself always counts.
            double estimate = IsBinaryFraction<T>() ? Math.Ceiling(steps.StepsToStop) : CountSteps(start, stop, step);
            count = Guard.Length((long)Math.Clamp(estimate, 1, long.MaxValue / 2), "Range");
        }

        // Rounding can take the last numbers to the stop or beyond it, and in a narrow type many of them.
        while (count > 0 && !IsBeforeStop(At(count - 1)))
        {
            count--;
        }

        NdArray<T> array = ArrayFamily.Uninitialized<T>([Guard.Length((long)count * repeat, "Range")], "Range");
        Span<T> values = array.AsSpan();
        for (int index = 0; index < count; index++)
        {
            values.Slice(index * repeat, repeat).Fill(At(index));
        }

        return array;
    }

    /// <summary>A given count of evenly spaced numbers from a start to a stop.</summary>
    [ExactResult(Result.Vector)]
    internal static NdArray<T> NewLinspace<T>(T start, T stop, int count, bool includeStop = true)
        where T : IFloatingPointIeee754<T>
    {
        NdArray<T> array = ArrayFamily.Uninitialized<T>([count], "Linspace");
        Span<T> values = array.AsSpan();
        var steps = Progression.InParts(Widen(start), Widen(stop), includeStop ? count - 1 : count);
        T last =
            includeStop || start == stop || !T.IsFinite(stop) ? stop
            : start < stop ? T.BitDecrement(stop)
            : T.BitIncrement(stop);
        for (int index = 0; index < count; index++)
        {
            // Rounding can take a number to a stop that is to be left out.
            T value = T.CreateTruncating(steps[index]);
            values[index] =
                index == 0 ? start
                : value == stop || (includeStop && index == count - 1) ? last
                : value;
        }

        return array;
    }

    /// <summary>A new array of values read from strings, in the invariant culture.</summary>
    /// <exception cref="FormatException">A string is no such value. The message gives it and its position.</exception>
    [ExactResult(Result.Vector)]
    internal static NdArray<T> NewParse<T>(ReadOnlySpan<string> texts)
        where T : IParsable<T> => NewParse<T>((ArrayString)ArrayString.D1.From(texts));

    /// <summary>A new array of the same shape, read from strings in the invariant culture.</summary>
    /// <exception cref="FormatException">A string is no such value. The message gives it and its position.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewParse<T>(ArrayString texts)
        where T : IParsable<T>
    {
        // .NET would take the comma in "1,5" for a thousands separator.
        bool isFraction = IsBinaryFraction<T>() || typeof(T) == typeof(decimal);
        long position = -1;
        return texts.Map(text =>
        {
            position++;
            if (typeof(T) == typeof(Complex) && ComplexText.TryParse(text, out Complex number))
            {
                return (T)(object)number;
            }

            string? spelled =
                isFraction && text?.TrimEnd().EndsWith("inf", StringComparison.OrdinalIgnoreCase) == true ? text.TrimEnd() + "inity" : text;
            return !(isFraction && spelled?.Contains(',') == true) && T.TryParse(spelled, CultureInfo.InvariantCulture, out T? value)
                ? value
                : throw new FormatException(
                    $"Parse: {(text is null ? "null" : $"'{text}'")} at {Layout.FormatIndices(texts.Shape, position)} is no {typeof(T).Name}."
                );
        });
    }

    private static bool IsBinaryFraction<T>() => typeof(T) == typeof(float) || typeof(T) == typeof(double) || typeof(T) == typeof(Half);

    private static double Widen<T>(T value)
        where T : INumber<T> => double.CreateTruncating(value);

    /// <summary>Counts for integers and decimals, whose difference a double would round.</summary>
    private static double CountSteps<T>(T start, T stop, T step)
        where T : INumber<T>
    {
        if (T.IsInteger(start) && T.IsInteger(stop) && T.IsInteger(step))
        {
            BigInteger stride = BigInteger.CreateTruncating(step);
            return (double)((BigInteger.CreateTruncating(stop) - BigInteger.CreateTruncating(start) + stride - stride.Sign) / stride);
        }

        T quotient = (stop - start) / step;
        T fraction = quotient % T.One;
        return Widen(quotient - fraction) + (T.IsZero(fraction) ? 0 : 1);
    }
}
