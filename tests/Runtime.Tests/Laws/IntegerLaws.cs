using System.Numerics;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Laws;

public class SByteLaws : IntegerLaws<sbyte>;

public class Int32Laws : IntegerLaws<int>;

public class UInt32Laws : IntegerLaws<uint>;

public class Int64Laws : IntegerLaws<long>;

/// <summary>What holds for every integer type, up to its limits.</summary>
[Trait("Category", "Simd")]
public abstract class IntegerLaws<T>
    where T : IBinaryInteger<T>, IMinMaxValue<T>
{
    [Fact]
    public void A_remainder_is_that_of_flooring_division() => Property.Holds(100, random =>
        {
            T divisor = Draw(random) is var drawn && !T.IsZero(drawn) ? drawn : T.AllBitsSet;
            NdArray<T> dividends = new ArrayInt.D1(70).Map(_ => Draw(random));

            Assert.Equal(
                dividends.ToArray().Select(dividend => ((Wide(dividend) % Wide(divisor)) + Wide(divisor)) % Wide(divisor)),
                dividends.Mod(divisor).ToArray().Select(Wide)
            );
        });

    [Fact]
    public void A_range_has_every_step_before_its_stop() => Property.Holds(200, random =>
        {
            (T start, T stop) = (Draw(random), Draw(random));
            T step = T.CreateSaturating((Wide(stop) - Wide(start)) / random.Next(1, 30)) is var part && !T.IsZero(part) ? part : T.One;
            List<Int128> expected = [];
            for (Int128 next = Wide(start); T.IsNegative(step) ? next > Wide(stop) : next < Wide(stop); next += Wide(step))
            {
                expected.Add(next);
            }

            Assert.Equal(expected, NdArray<T>.Range(start, stop, step).ToArray().Select(Wide));
        });

    private static Int128 Wide(T value) => Int128.CreateChecked(value);

    private static T Draw(Random random) =>
        random.Next(4) switch
        {
            0 => T.MinValue + T.CreateTruncating(random.Next(2)),
            1 => T.MaxValue - T.CreateTruncating(random.Next(2)),
            2 => T.CreateTruncating(random.Next(-3, 4)),
            _ => T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue)),
        };
}
