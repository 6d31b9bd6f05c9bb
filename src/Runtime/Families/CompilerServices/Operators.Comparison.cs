using System.Numerics;

namespace Rankwise.CompilerServices;

// A value on the left is the mirrored comparison with it on the right.
public static partial class Operators
{
    /// <summary><c>&lt;</c> on two arrays.</summary>
    [Kernel]
    public static bool LessThan<T>(T left, T right)
        where T : IComparisonOperators<T, T, bool> => left < right;

    /// <summary><c>&lt;</c> on an array and a value.</summary>
    [Kernel]
    public static bool LessThanScalar<T>(T left, [Uniform] T right)
        where T : IComparisonOperators<T, T, bool> => left < right;

    /// <summary><c>&lt;=</c> on two arrays.</summary>
    [Kernel]
    public static bool LessThanOrEqual<T>(T left, T right)
        where T : IComparisonOperators<T, T, bool> => left <= right;

    /// <summary><c>&lt;=</c> on an array and a value.</summary>
    [Kernel]
    public static bool LessThanOrEqualScalar<T>(T left, [Uniform] T right)
        where T : IComparisonOperators<T, T, bool> => left <= right;

    /// <summary><c>&gt;</c> on two arrays.</summary>
    [Kernel]
    public static bool GreaterThan<T>(T left, T right)
        where T : IComparisonOperators<T, T, bool> => left > right;

    /// <summary><c>&gt;</c> on an array and a value.</summary>
    [Kernel]
    public static bool GreaterThanScalar<T>(T left, [Uniform] T right)
        where T : IComparisonOperators<T, T, bool> => left > right;

    /// <summary><c>&gt;=</c> on two arrays.</summary>
    [Kernel]
    public static bool GreaterThanOrEqual<T>(T left, T right)
        where T : IComparisonOperators<T, T, bool> => left >= right;

    /// <summary><c>&gt;=</c> on an array and a value.</summary>
    [Kernel]
    public static bool GreaterThanOrEqualScalar<T>(T left, [Uniform] T right)
        where T : IComparisonOperators<T, T, bool> => left >= right;
}
