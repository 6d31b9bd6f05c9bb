using System.Globalization;
using System.Numerics;
using Rankwise.CompilerServices;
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

    /// <summary>An array of any size that stores one element. Operations refuse to write to it.</summary>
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

        int count = Guard.Length((long)Math.Clamp(CountSteps(start, stop, step), 0, long.MaxValue / 2), "Range");
        T At(int index) =>
            IsBinaryFraction<T>()
                ? T.CreateTruncating(double.CreateTruncating(start) + (index * double.CreateTruncating(step)))
                : start + (T.CreateTruncating(index) * step);

        // A step such as 0.01f is a little short, but rounding to a narrow type takes its last multiple to the stop.
        count -= count > 0 && typeof(T) != typeof(double) && !T.IsInteger(step) && At(count - 1) == stop ? 1 : 0;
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
        double first = double.CreateTruncating(start);
        double step = (double.CreateTruncating(stop) - first) / (includeStop ? count - 1 : count);
        for (int index = 0; index < count; index++)
        {
            values[index] =
                index == 0 ? start
                : includeStop && index == count - 1 ? stop
                : T.CreateTruncating((index * step) + first);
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

    /// <summary>Exact for integers and decimals, whose difference a double would round.</summary>
    private static double CountSteps<T>(T start, T stop, T step)
        where T : INumber<T>
    {
        if (!IsBinaryFraction<T>() && T.IsInteger(start) && T.IsInteger(stop) && T.IsInteger(step))
        {
            BigInteger stride = BigInteger.CreateTruncating(step);
            return (double)((BigInteger.CreateTruncating(stop) - BigInteger.CreateTruncating(start) + stride - stride.Sign) / stride);
        }

        return Math.Ceiling(
            IsBinaryFraction<T>()
                ? (double.CreateTruncating(stop) - double.CreateTruncating(start)) / double.CreateTruncating(step)
                : double.CreateTruncating((stop - start) / step)
        );
    }
}
