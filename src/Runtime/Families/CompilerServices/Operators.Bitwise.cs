using System.Numerics;

namespace Rankwise.CompilerServices;

public static partial class Operators
{
    /// <summary><c>&amp;</c> on two arrays.</summary>
    [Kernel]
    public static T And<T>(T left, T right)
        where T : IBitwiseOperators<T, T, T> => left & right;

    /// <summary><c>&amp;</c> on an array and a value.</summary>
    [Kernel]
    public static T AndScalar<T>(T left, [Uniform] T right)
        where T : IBitwiseOperators<T, T, T> => left & right;

    /// <summary><c>&amp;</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarAnd<T>([Uniform] T left, T right)
        where T : IBitwiseOperators<T, T, T> => left & right;

    /// <summary><c>|</c> on two arrays.</summary>
    [Kernel]
    public static T Or<T>(T left, T right)
        where T : IBitwiseOperators<T, T, T> => left | right;

    /// <summary><c>|</c> on an array and a value.</summary>
    [Kernel]
    public static T OrScalar<T>(T left, [Uniform] T right)
        where T : IBitwiseOperators<T, T, T> => left | right;

    /// <summary><c>|</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarOr<T>([Uniform] T left, T right)
        where T : IBitwiseOperators<T, T, T> => left | right;

    /// <summary><c>^</c> on two arrays.</summary>
    [Kernel]
    public static T Xor<T>(T left, T right)
        where T : IBitwiseOperators<T, T, T> => left ^ right;

    /// <summary><c>^</c> on an array and a value.</summary>
    [Kernel]
    public static T XorScalar<T>(T left, [Uniform] T right)
        where T : IBitwiseOperators<T, T, T> => left ^ right;

    /// <summary><c>^</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarXor<T>([Uniform] T left, T right)
        where T : IBitwiseOperators<T, T, T> => left ^ right;

    /// <summary>Unary <c>~</c>.</summary>
    [Kernel]
    public static T Complement<T>(T array)
        where T : IBitwiseOperators<T, T, T> => ~array;

    /// <summary><c>&lt;&lt;</c> by one count.</summary>
    [Kernel]
    public static T ShiftLeftScalar<T>(T left, [Uniform] int right)
        where T : IShiftOperators<T, int, T> => left << right;

    /// <summary><c>&lt;&lt;</c> by an array of counts.</summary>
    [Kernel]
    public static T ShiftLeft<T>(T left, int right)
        where T : IShiftOperators<T, int, T> => left << right;

    /// <summary><c>&gt;&gt;</c> by one count.</summary>
    [Kernel]
    public static T ShiftRightScalar<T>(T left, [Uniform] int right)
        where T : IShiftOperators<T, int, T> => left >> right;

    /// <summary><c>&gt;&gt;</c> by an array of counts.</summary>
    [Kernel]
    public static T ShiftRight<T>(T left, int right)
        where T : IShiftOperators<T, int, T> => left >> right;

    /// <summary><c>&gt;&gt;&gt;</c> by one count.</summary>
    [Kernel]
    public static T ShiftRightUnsignedScalar<T>(T left, [Uniform] int right)
        where T : IShiftOperators<T, int, T> => left >>> right;

    /// <summary><c>&gt;&gt;&gt;</c> by an array of counts.</summary>
    [Kernel]
    public static T ShiftRightUnsigned<T>(T left, int right)
        where T : IShiftOperators<T, int, T> => left >>> right;
}
