namespace Rankwise.Generators.Lowering;

/// <summary>The functions of <c>Math</c>, the number types and <c>BitOperations</c> that are made of other operations.</summary>
internal static class PreludeFunctions
{
    public const string Source = """
        using System;
        using System.Numerics;

        static class Numbers
        {
            static int Sign<T>(T x) where T : INumber<T> => T.IsNaN(x) ? throw new ArithmeticException() : x > T.Zero ? 1 : x < T.Zero ? -1 : 0;
            static bool IsZero<T>(T x) where T : INumber<T> => x == T.Zero;

            static void ThrowIfZero<T>(T x, string name) where T : INumber<T> => Require(x != T.Zero);
            static void ThrowIfNegative<T>(T x, string name) where T : INumber<T> => Require(!T.IsNegative(x));
            static void ThrowIfNegativeOrZero<T>(T x, string name) where T : INumber<T> => Require(!T.IsNegative(x) && x != T.Zero);
            static void ThrowIfGreaterThan<T>(T x, T y, string name) where T : INumber<T> => Require(!Follows(x, y));
            static void ThrowIfGreaterThanOrEqual<T>(T x, T y, string name) where T : INumber<T> => Require(Follows(y, x));
            static void ThrowIfLessThan<T>(T x, T y, string name) where T : INumber<T> => Require(!Follows(y, x));
            static void ThrowIfLessThanOrEqual<T>(T x, T y, string name) where T : INumber<T> => Require(Follows(x, y));

            // CompareTo puts NaN first.
            static bool Follows<T>(T x, T y) where T : INumber<T> => x > y || (T.IsNaN(y) && !T.IsNaN(x));
            static void Require(bool condition) { if (!condition) throw new ArgumentOutOfRangeException(); }
        }

        static class Floats
        {
            static T Lerp<T>(T from, T to, T amount) where T : IFloatingPointIeee754<T> => T.MultiplyAddEstimate(from, T.One - amount, to * amount);
            static T DegreesToRadians<T>(T x) where T : IFloatingPointIeee754<T> => x * T.Pi / T.CreateTruncating(180);
            static T RadiansToDegrees<T>(T x) where T : IFloatingPointIeee754<T> => x * T.CreateTruncating(180) / T.Pi;
            static (T, T) SinCos<T>(T x) where T : IFloatingPointIeee754<T> => (T.Sin(x), T.Cos(x));

            static T Log<T>(T x, T newBase) where T : IFloatingPointIeee754<T> =>
                newBase == T.One || (x != T.One && (newBase == T.Zero || T.IsPositiveInfinity(newBase))) ? T.NaN : T.Log(x) / T.Log(newBase);

            static T Square<T>(T x) where T : IFloatingPointIeee754<T> => x * x;
            static T Cube<T>(T x) where T : IFloatingPointIeee754<T> => x * x * x;
            static T FourthPower<T>(T x) where T : IFloatingPointIeee754<T> => Square(x * x);
            static T Reciprocal<T>(T x) where T : IFloatingPointIeee754<T> => T.One / x;
            static T ReciprocalRoot<T>(T x) where T : IFloatingPointIeee754<T> => T.One / Root(x);

            // Unlike Sqrt, Pow takes -0 and -∞ to positive results.
            static T Root<T>(T x) where T : IFloatingPointIeee754<T> => T.Sqrt(T.IsNegativeInfinity(x) ? -x : x + T.Zero);
        }

        static class Integers
        {
            static T RotateLeft<T>(T x, int count) where T : IBinaryInteger<T> => (x << count) | (x >>> -count);
            static T RotateRight<T>(T x, int count) where T : IBinaryInteger<T> => (x >>> count) | (x << -count);
            static bool IsPow2<T>(T x) where T : IBinaryInteger<T> => (x & (x - T.One)) == T.Zero && x > T.Zero;
            static bool IsEvenInteger<T>(T x) where T : IBinaryInteger<T> => (x & T.One) == T.Zero;
            static bool IsOddInteger<T>(T x) where T : IBinaryInteger<T> => (x & T.One) != T.Zero;
            static (T, T) DivRem<T>(T x, T y) where T : IBinaryInteger<T> => (x / y, x - (x / y * y));
            static T DivRem<T>(T x, T y, out T rest) where T : IBinaryInteger<T> { rest = x - (x / y * y); return x / y; }

            static T Log2<T>(T x) where T : IBinaryInteger<T> =>
                x < T.Zero ? throw new ArgumentOutOfRangeException() : T.LeadingZeroCount(T.One) - T.LeadingZeroCount(x | T.One);

            static T RoundUpToPowerOf2<T>(T x) where T : IBinaryInteger<T> =>
                x <= T.One ? x : (T.One + T.One) << int.CreateTruncating(Log2(x - T.One));
        }

        """;
}
