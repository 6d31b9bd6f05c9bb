using System.ComponentModel;
using System.Numerics;

namespace Rankwise.CompilerServices;

/// <summary>The kernels that the operators of arrays forward to. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Operators
{
    /// <summary><c>+</c> on two arrays.</summary>
    [Kernel]
    public static T Add<T>(T left, T right)
        where T : IAdditionOperators<T, T, T> => left + right;

    /// <summary><c>+</c> on an array and a value.</summary>
    [Kernel]
    public static T AddScalar<T>(T left, [Uniform] T right)
        where T : IAdditionOperators<T, T, T> => left + right;

    /// <summary><c>+</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarAdd<T>([Uniform] T left, T right)
        where T : IAdditionOperators<T, T, T> => left + right;

    /// <summary><c>-</c> on two arrays.</summary>
    [Kernel]
    public static T Subtract<T>(T left, T right)
        where T : ISubtractionOperators<T, T, T> => left - right;

    /// <summary><c>-</c> on an array and a value.</summary>
    [Kernel]
    public static T SubtractScalar<T>(T left, [Uniform] T right)
        where T : ISubtractionOperators<T, T, T> => left - right;

    /// <summary><c>-</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarSubtract<T>([Uniform] T left, T right)
        where T : ISubtractionOperators<T, T, T> => left - right;

    /// <summary><c>*</c> on two arrays.</summary>
    [Kernel]
    public static T Multiply<T>(T left, T right)
        where T : IMultiplyOperators<T, T, T> => left * right;

    /// <summary><c>*</c> on an array and a value.</summary>
    [Kernel]
    public static T MultiplyScalar<T>(T left, [Uniform] T right)
        where T : IMultiplyOperators<T, T, T> => left * right;

    /// <summary><c>*</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarMultiply<T>([Uniform] T left, T right)
        where T : IMultiplyOperators<T, T, T> => left * right;

    /// <summary><c>/</c> on two arrays.</summary>
    [Kernel]
    public static T Divide<T>(T left, T right)
        where T : IDivisionOperators<T, T, T> => left / right;

    /// <summary><c>/</c> on an array and a value.</summary>
    [Kernel]
    public static T DivideScalar<T>(T left, [Uniform] T right)
        where T : IDivisionOperators<T, T, T> => left / right;

    /// <summary><c>/</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarDivide<T>([Uniform] T left, T right)
        where T : IDivisionOperators<T, T, T> => left / right;

    /// <summary><c>%</c> on two arrays.</summary>
    [Kernel]
    public static T Remainder<T>(T left, T right)
        where T : IModulusOperators<T, T, T> => left % right;

    /// <summary><c>%</c> on an array and a value.</summary>
    [Kernel]
    public static T RemainderScalar<T>(T left, [Uniform] T right)
        where T : IModulusOperators<T, T, T> => left % right;

    /// <summary><c>%</c> on a value and an array.</summary>
    [Kernel]
    public static T ScalarRemainder<T>([Uniform] T left, T right)
        where T : IModulusOperators<T, T, T> => left % right;

    /// <summary>Unary <c>-</c>.</summary>
    [Kernel]
    public static T Negate<T>(T array)
        where T : IUnaryNegationOperators<T, T> => -array;

    /// <summary>Unary <c>+</c>.</summary>
    [Kernel]
    public static T Plus<T>(T array)
        where T : IUnaryPlusOperators<T, T> => +array;
}
