using System.Numerics;
using System.Reflection;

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
            TypeCode.Decimal => Integer<decimal>(random, kind) / 8,
            _ when type == typeof(nint) => Integer<nint>(random, kind),
            _ when type == typeof(nuint) => Integer<nuint>(random, kind),
            _ when type == typeof(Half) => (Half)Real(random, kind),
            _ => type.IsValueType ? Struct(type, random) : Table(type, random),
        };
    }

    /// <summary>The fields of a struct that is no number itself.</summary>
    public static FieldInfo[] FieldsOf(Type type) =>
        type.IsPrimitive || type.IsEnum || type == typeof(Half)
            ? []
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    private static object Struct(Type type, Random random)
    {
        object value = Activator.CreateInstance(type)!;
        Array.ForEach(FieldsOf(type), field => field.SetValue(value, Draw(field.FieldType, random)));
        return value;
    }

    /// <summary>A .NET array, or a strided view of one of ours. It is sometimes empty.</summary>
    private static object Table(Type type, Random random)
    {
        int[] lengths = [.. Enumerable.Range(0, type.IsArray ? type.GetArrayRank() : type.Name[^1] - '0').Select(_ => random.Next(12))];
        Type element = type.GetElementType() ?? type.BaseType!.BaseType!.GenericTypeArguments[0];
        NdArray table = NdArray.Zeros(type.IsArray ? typeof(byte) : element, lengths);
        var array = Array.CreateInstance(element, lengths);
        long position = 0;
        foreach (ReadOnlySpan<int> indices in table.Indices())
        {
            array.SetValue(Draw(element, random), indices.ToArray());
            if (!type.IsArray)
            {
                table.SetObject(position++, array.GetValue(indices.ToArray()));
            }
        }

        return type.IsArray ? array : table.Transpose().Flip(0);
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
