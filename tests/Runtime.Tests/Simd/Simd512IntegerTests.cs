using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;
using Rankwise.Internal;

namespace Rankwise.Tests.Simd;

[AllWidths]
[Trait("Category", "Simd")]
public class Simd512IntegerTests
{
    [Fact]
    public void Signed_lanes_match_scalar_arithmetic()
    {
        Check<sbyte>();
        Check<short>();
        Check<int>();
        Check<long>();
        Check<nint>();
    }

    [Fact]
    public void Unsigned_lanes_match_scalar_arithmetic()
    {
        Check<byte>();
        Check<ushort>();
        Check<uint>();
        Check<ulong>();
        Check<nuint>();
    }

    [Fact]
    public void Floats_never_overflow()
    {
        Vector512<float> huge = Vector512.Create(float.MaxValue);

        Assert.Equal(Vector512<float>.Zero, Simd512.AdditionFails(huge, huge));
        Assert.Equal(Vector512<float>.Zero, Simd512.SubtractionFails(huge, -huge));
        Assert.Equal(Vector512<float>.Zero, Simd512.MultiplicationFails(huge, huge));
    }

    private static void Check<T>()
        where T : IBinaryInteger<T>
    {
        static T Fails(BigInteger exact) => BigInteger.CreateChecked(T.CreateTruncating(exact)) == exact ? T.Zero : T.AllBitsSet;

        var random = new Random(1);
        for (int done = 0; done < 3000; done += Vector512<T>.Count)
        {
            (Vector512<T> left, Vector512<T> right) = (RandomVector<T>(random), RandomVector<T>(random));
            Compare(left, Simd512.PopCount(left), T.PopCount);
            Compare(left, Simd512.LeadingZeroCount(left), T.LeadingZeroCount);
            Compare(left, Simd512.TrailingZeroCount(left), T.TrailingZeroCount);
            Compare(left, right, Simd512.MultiplyHigh(left, right), (x, y) => T.CreateTruncating((x * y) >> (8 * Unsafe.SizeOf<T>())));
            Compare(left, right, Simd512.AdditionFails(left, right), (x, y) => Fails(x + y));
            Compare(left, right, Simd512.SubtractionFails(left, right), (x, y) => Fails(x - y));
            Compare(left, right, Simd512.MultiplicationFails(left, right), (x, y) => Fails(x * y));
        }
    }

    /// <summary>Powers of two, their neighbours and random values of every length, with both signs.</summary>
    private static Vector512<T> RandomVector<T>(Random random)
        where T : IBinaryInteger<T>
    {
        T Next(int lane)
        {
            int shift = random.Next(8 * Unsafe.SizeOf<T>());
            T value =
                random.Next(2) == 0
                    ? (T.One << shift) + T.CreateTruncating(random.Next(-1, 2))
                    : T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue)) >>> shift;
            return random.Next(3) == 0 ? -value : value;
        }

        return Vector512.Create(Enumerable.Range(0, Vector512<T>.Count).Select(Next).ToArray());
    }

    private static void Compare<T>(Vector512<T> input, Vector512<T> actual, Func<T, T> scalar)
    {
        for (int lane = 0; lane < Vector512<T>.Count; lane++)
        {
            Assert.Equal(scalar(input[lane]), actual[lane]);
        }
    }

    private static void Compare<T>(Vector512<T> left, Vector512<T> right, Vector512<T> actual, Func<BigInteger, BigInteger, T> exact)
        where T : IBinaryInteger<T>
    {
        for (int lane = 0; lane < Vector512<T>.Count; lane++)
        {
            Assert.Equal(exact(BigInteger.CreateChecked(left[lane]), BigInteger.CreateChecked(right[lane])), actual[lane]);
        }
    }
}
