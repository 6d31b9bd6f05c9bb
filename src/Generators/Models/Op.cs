namespace Rankwise.Generators.Models;

/// <summary>The operations of a <see cref="KernelGraph"/>. <see cref="Lowering.OperationTable"/> gives each one's forms.</summary>
internal enum Op
{
    // Leaves.
    Load,
    Constant,
    Scalar,
    ScalarMask,
    Zero,
    One,
    RoundingLimit,

    /// <summary>A static field that is read only if a lane needs it, since reading it runs an initializer.</summary>
    GuardedScalar,

    /// <summary>A constant that the JIT must not see.</summary>
    Opaque,

    // Operators.
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    And,
    Or,
    Xor,
    Not,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    ShiftLeftEach,
    ShiftRightEach,
    ShiftRightUnsignedEach,
    Select,
    GreaterOf,
    LesserOf,

    // Conditions.
    Equal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    IsNaN,
    IsFinite,
    IsInfinity,
    IsPositiveInfinity,
    IsNegativeInfinity,
    IsNegative,
    IsPositive,
    DivisionFails,
    NegationFails,
    ConversionFails,

    // Changes of type.
    Convert,
    ConvertSaturating,
    ConvertTruncating,
    ConvertMask,
    Reinterpret,

    // Functions.
    Abs,
    Min,
    Max,
    CopySign,
    Sqrt,
    Floor,
    Ceiling,
    Truncate,
    Round,
    RoundAwayFromZero,
    FusedMultiplyAdd,
    Exp,
    Log,
    Pow,
    Sin,
    Cos,
    Tanh,

    /// <summary>A math function of values that are the same for every element, called once.</summary>
    ScalarCall,
}
