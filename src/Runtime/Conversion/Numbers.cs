using System.Numerics;

namespace Rankwise.Conversion;

/// <summary>Generic code that needs a number type as a constrained type argument.</summary>
internal interface INumberVisitor<out TResult>
{
    TResult Visit<TNumber>()
        where TNumber : INumberBase<TNumber>;
}

/// <summary>.NET's number types. Only a list like this gets from a type to its generic math without reflection.</summary>
internal static class Numbers
{
    /// <summary>Visits a number type, or an enum's underlying one. Gives null for any other type.</summary>
    public static TResult? Visit<TResult>(Type type, INumberVisitor<TResult> visitor)
        where TResult : class? => Type.GetTypeCode(type) switch
        {
            TypeCode.Char => visitor.Visit<char>(),
            TypeCode.SByte => visitor.Visit<sbyte>(),
            TypeCode.Byte => visitor.Visit<byte>(),
            TypeCode.Int16 => visitor.Visit<short>(),
            TypeCode.UInt16 => visitor.Visit<ushort>(),
            TypeCode.Int32 => visitor.Visit<int>(),
            TypeCode.UInt32 => visitor.Visit<uint>(),
            TypeCode.Int64 => visitor.Visit<long>(),
            TypeCode.UInt64 => visitor.Visit<ulong>(),
            TypeCode.Single => visitor.Visit<float>(),
            TypeCode.Double => visitor.Visit<double>(),
            TypeCode.Decimal => visitor.Visit<decimal>(),
            _ when type == typeof(Half) => visitor.Visit<Half>(),
            _ when type == typeof(Complex) => visitor.Visit<Complex>(),
            _ when type == typeof(Complex32) => visitor.Visit<Complex32>(),
            _ when type == typeof(BigInteger) => visitor.Visit<BigInteger>(),
            _ when type == typeof(nint) => visitor.Visit<nint>(),
            _ when type == typeof(nuint) => visitor.Visit<nuint>(),
            _ => null,
        };

    /// <summary>An array as one of the number type that <see cref="Visit"/> gave for it.</summary>
    public static NdArray<TNumber> As<T, TNumber>(NdArray<T> array) =>
        array as NdArray<TNumber> ?? CompilerServices.ArrayFamily.Create(new CompilerServices.ArrayStorage<TNumber>(array.Storage.Memory, array.Storage.Offset, array.Layout));
}
