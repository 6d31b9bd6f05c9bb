using System.Numerics;

namespace Rankwise.Internal;

/// <summary>Generic code that needs a number type as a constrained type argument.</summary>
internal interface INumberVisitor<TResult>
{
    static abstract TResult Visit<TNumber>()
        where TNumber : INumberBase<TNumber>;
}

/// <summary>.NET's number types. Only a list like this gets from a type to its generic math without reflection.</summary>
internal static class Numbers
{
    /// <summary>Visits a number type, or an enum's underlying one. Gives null for any other type.</summary>
    /// <remarks>
    /// Native AOT folds these tests and compiles one branch. With a switch, or a virtual visitor, it would compile
    /// every kernel for every pair of types, which takes it many minutes.
    /// </remarks>
    public static TResult? Visit<T, TVisitor, TResult>()
        where TVisitor : struct, INumberVisitor<TResult>
        where TResult : class? =>
        typeof(T) == typeof(char) ? TVisitor.Visit<char>()
        : typeof(T) == typeof(sbyte) ? TVisitor.Visit<sbyte>()
        : typeof(T) == typeof(byte) ? TVisitor.Visit<byte>()
        : typeof(T) == typeof(short) ? TVisitor.Visit<short>()
        : typeof(T) == typeof(ushort) ? TVisitor.Visit<ushort>()
        : typeof(T) == typeof(int) ? TVisitor.Visit<int>()
        : typeof(T) == typeof(uint) ? TVisitor.Visit<uint>()
        : typeof(T) == typeof(long) ? TVisitor.Visit<long>()
        : typeof(T) == typeof(ulong) ? TVisitor.Visit<ulong>()
        : typeof(T) == typeof(float) ? TVisitor.Visit<float>()
        : typeof(T) == typeof(double) ? TVisitor.Visit<double>()
        : typeof(T) == typeof(decimal) ? TVisitor.Visit<decimal>()
        : typeof(T) == typeof(Half) ? TVisitor.Visit<Half>()
        : typeof(T) == typeof(Complex) ? TVisitor.Visit<Complex>()
        : typeof(T) == typeof(Complex32) ? TVisitor.Visit<Complex32>()
        : typeof(T) == typeof(BigInteger) ? TVisitor.Visit<BigInteger>()
        : typeof(T) == typeof(nint) ? TVisitor.Visit<nint>()
        : typeof(T) == typeof(nuint) ? TVisitor.Visit<nuint>()
        : typeof(T).IsEnum ? Visit<TVisitor, TResult>(typeof(T))
        : null;

    /// <summary>The same, for a type that is known only at run time.</summary>
    public static TResult? Visit<TVisitor, TResult>(Type type)
        where TVisitor : struct, INumberVisitor<TResult>
        where TResult : class? =>
        Type.GetTypeCode(type) switch
        {
            TypeCode.Char => TVisitor.Visit<char>(),
            TypeCode.SByte => TVisitor.Visit<sbyte>(),
            TypeCode.Byte => TVisitor.Visit<byte>(),
            TypeCode.Int16 => TVisitor.Visit<short>(),
            TypeCode.UInt16 => TVisitor.Visit<ushort>(),
            TypeCode.Int32 => TVisitor.Visit<int>(),
            TypeCode.UInt32 => TVisitor.Visit<uint>(),
            TypeCode.Int64 => TVisitor.Visit<long>(),
            TypeCode.UInt64 => TVisitor.Visit<ulong>(),
            TypeCode.Single => TVisitor.Visit<float>(),
            TypeCode.Double => TVisitor.Visit<double>(),
            TypeCode.Decimal => TVisitor.Visit<decimal>(),
            _ when type == typeof(Half) => TVisitor.Visit<Half>(),
            _ when type == typeof(Complex) => TVisitor.Visit<Complex>(),
            _ when type == typeof(Complex32) => TVisitor.Visit<Complex32>(),
            _ when type == typeof(BigInteger) => TVisitor.Visit<BigInteger>(),
            _ when type == typeof(nint) => TVisitor.Visit<nint>(),
            _ when type == typeof(nuint) => TVisitor.Visit<nuint>(),
            _ => null,
        };

    /// <summary>An array as one of the number type that a visitor got for it.</summary>
    public static NdArray<TNumber> As<T, TNumber>(NdArray<T> array) =>
        array as NdArray<TNumber> ?? ArrayFamily.Create(array.Storage.As<TNumber>(array.Layout));
}
