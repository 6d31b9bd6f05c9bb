using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>The kernels that the operators of Boolean arrays forward to. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class LogicalOperators
{
    /// <summary><c>&amp;</c> on two arrays.</summary>
    [Kernel]
    public static bool And(bool left, bool right) => left & right;

    /// <summary><c>&amp;</c> on an array and a value.</summary>
    [Kernel]
    public static bool AndScalar(bool left, [Uniform] bool right) => left & right;

    /// <summary><c>|</c> on two arrays.</summary>
    [Kernel]
    public static bool Or(bool left, bool right) => left | right;

    /// <summary><c>|</c> on an array and a value.</summary>
    [Kernel]
    public static bool OrScalar(bool left, [Uniform] bool right) => left | right;

    /// <summary><c>^</c> on two arrays.</summary>
    [Kernel]
    public static bool Xor(bool left, bool right) => left ^ right;

    /// <summary><c>^</c> on an array and a value.</summary>
    [Kernel]
    public static bool XorScalar(bool left, [Uniform] bool right) => left ^ right;

    /// <summary>Unary <c>!</c>.</summary>
    [Kernel]
    public static bool Not(bool array) => !array;
}
