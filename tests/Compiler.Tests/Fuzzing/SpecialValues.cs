using System.Numerics;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Draws inputs that sit on the edges of arithmetic.</summary>
internal static class SpecialValues
{
    private static readonly double[] Reals =
    [
        0,
        -0.0,
        1,
        -1,
        0.5,
        -0.5,
        1.5,
        2.5,
        -2.5,
        0.49999997,
        0.49999999999999994,
        127.5,
        128,
        255.9,
        256,
        -128.9,
        -129,
        32768,
        65536,
        8388609,
        16777217,
        2147483647,
        2147483648,
        -2147483649,
        4294967295.5,
        4294967296,
        4503599627370497,
        9.223372036854775808e18,
        -9.3e18,
        1.8446744073709552e19,
        1e-40,
        5e-324,
        float.MaxValue,
        double.MaxValue,
        double.MinValue,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];

    // The last two round differently to float directly and by way of double.
    private static readonly long[] Integers =
    [
        0,
        1,
        -1,
        2,
        3,
        7,
        8,
        31,
        32,
        33,
        63,
        64,
        127,
        128,
        255,
        256,
        -128,
        32767,
        -32768,
        65535,
        16777217,
        int.MaxValue,
        int.MinValue,
        uint.MaxValue,
        long.MaxValue,
        long.MinValue,
        (1L << 53) + 1,
        (1L << 62) + (1L << 38) + 1,
        long.MinValue + (1L << 39) + 1,
    ];

    public static object Draw(Type type, Random random)
    {
        int kind = random.Next(4);
        return Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => Enum.ToObject(type, random.Next(8)),
            TypeCode.Boolean => random.Next(2) == 0,
            TypeCode.Char => Integer<char>(random, kind),
            TypeCode.SByte => Integer<sbyte>(random, kind),
            TypeCode.Byte => Integer<byte>(random, kind),
            TypeCode.Int16 => Integer<short>(random, kind),
            TypeCode.UInt16 => Integer<ushort>(random, kind),
            TypeCode.Int32 => Integer<int>(random, kind),
            TypeCode.UInt32 => Integer<uint>(random, kind),
            TypeCode.Int64 => Integer<long>(random, kind),
            TypeCode.UInt64 => Integer<ulong>(random, kind),
            TypeCode.Single => (float)Real(random, kind),
            TypeCode.Double => Real(random, kind),
            _ => type == typeof(nint) ? (object)Integer<nint>(random, kind) : Integer<nuint>(random, kind),
        };
    }

    private static T Integer<T>(Random random, int kind)
        where T : INumberBase<T> =>
        T.CreateTruncating(
            kind switch
            {
                0 => Integers[random.Next(Integers.Length)],
                1 => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
                _ => random.Next(-10, 40),
            }
        );

    private static double Real(Random random, int kind) =>
        kind switch
        {
            0 => Reals[random.Next(Reals.Length)],
            1 => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-30, 70)),
            2 => random.Next(-20, 40) / 2.0,
            _ => (random.NextDouble() * 20) - 10,
        };
}
