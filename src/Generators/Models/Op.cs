namespace Rankwise.Generators.Models;

/// <summary>The operations of a <see cref="KernelGraph"/>. <see cref="OperationTable"/> gives each one's forms.</summary>
internal enum Op
{
    // Leaves.
    Constant,
    Scalar,
    ScalarMask,
    Zero,
    One,
    RoundingLimit,

    /// <summary>A uniform that no vector holds, such as a table or a string.</summary>
    Object,

    /// <summary>The lanes that hold real elements, and no padding.</summary>
    Present,

    // Operands: a number, all fields of a struct by shuffles, or one field at a stride.
    Load,
    LoadFields,
    LoadField,
    Store,
    StoreFields,
    StoreField,

    /// <summary>One of the results of <see cref="LoadFields"/> or <see cref="LaneCall"/>.</summary>
    Part,

    // Only in a specialized loop.
    /// <summary>The loop's counter.</summary>
    Counter,

    /// <summary>Neighbouring turns' elements of a table, from a uniform position and at a uniform stride.</summary>
    LoadAt,

    /// <summary>Stores a value in the lanes of a mask.</summary>
    StoreWhere,

    /// <summary>What each lane has gathered before this step.</summary>
    Accumulator,
    Accumulate,

    /// <summary>Adds the lanes to a scalar, one after the other.</summary>
    AddInOrder,

    // Tables.
    TableStart,
    Read,
    Gather,

    // Control.
    Loop,

    /// <summary>A loop's variable. Its arguments are its first value and its next.</summary>
    Carried,

    /// <summary>What a loop has left in one of its variables.</summary>
    AfterLoop,

    /// <summary>A block that runs only if a lane needs it.</summary>
    Guard,

    /// <summary>Hands the step to the scalar method, which throws.</summary>
    Bail,

    /// <summary>Calls a scalar method for each lane of a mask.</summary>
    LaneCall,

    // Between scalars and vectors.
    Any,
    Broadcast,
    FirstLane,

    /// <summary>A scalar expression over uniform arguments, which cannot throw.</summary>
    ScalarCall,

    /// <summary>A constant that the JIT must not see.</summary>
    Opaque,

    // Only while lowering: a struct's fields, a literal's items, and a value that has no form.
    Struct,
    List,
    Unavailable,

    // Operators.
    Add,
    Subtract,
    Multiply,
    MultiplyHigh,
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
    IsNormal,
    IsSubnormal,
    IsInteger,
    AdditionFails,
    SubtractionFails,
    MultiplicationFails,
    DivisionFails,
    NegationFails,
    ConversionFails,

    // Changes of type.
    Convert,
    ConvertSaturating,
    ConvertTruncating,
    ConvertMask,
    Reinterpret,
    FromHalf,
    ToHalf,
    RoundToHalf,

    // Exact functions.
    Abs,
    Min,
    Max,
    MinNumber,
    MaxNumber,
    CopySign,
    Sqrt,
    Floor,
    Ceiling,
    Truncate,
    Round,
    RoundAwayFromZero,
    FusedMultiplyAdd,
    MultiplyAddEstimate,
    ScaleB,
    PopCount,
    LeadingZeroCount,
    TrailingZeroCount,

    // Approximate functions.
    Exp,
    Exp2,
    Exp10,
    ExpM1,
    Log,
    Log2,
    Log10,
    LogP1,
    Pow,
    Cbrt,
    Hypot,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Erf,
    Erfc,
}
