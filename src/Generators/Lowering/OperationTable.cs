using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>How tightly a vector form binds, as in C#.</summary>
internal enum Precedence
{
    Or,
    Xor,
    And,
    Shift,
    Additive,
    Multiplicative,
    Unary,
    Primary,
}

/// <summary>
/// One operation's forms. In a vector form, <c>$V</c> is the vector class and <c>$S</c> the Runtime's
/// helper class of the same width, <c>{0}</c> is an argument, <c>{T}</c> the result's type, <c>{A}</c>
/// the first argument's type, <c>{L}</c> the number of lanes, and <c>{X}</c> the node's text.
/// </summary>
/// <param name="Op">The operation.</param>
/// <param name="Vector">Its vector form.</param>
/// <param name="Precedence">How tightly that form binds.</param>
/// <param name="Method">Its name in <c>Math</c>, <c>MathF</c>, the number types and generic math, if it is a plain function there.</param>
/// <param name="Fallback">Its vector form for types other than float and double, if that differs.</param>
/// <param name="Cost">Roughly its number of instructions.</param>
/// <param name="IsCondition">Whether it gives a mask.</param>
internal sealed record Operation(
    Op Op,
    string Vector,
    Precedence Precedence = Precedence.Primary,
    string? Method = null,
    string? Fallback = null,
    int Cost = 1,
    bool IsCondition = false
)
{
    /// <summary>Whether the vector form may differ from the scalar one in its last bits.</summary>
    public bool IsApproximate { get; init; }
}

/// <summary>The scalar and vector forms of every operation that kernels vectorize.</summary>
internal static class OperationTable
{
    private static readonly Operation[] Rows =
    [
        new(Op.Load, ""),
        new(Op.Constant, "$V.Create({X})", Cost: 0),
        new(Op.Scalar, "$V.Create({X})"),
        new(Op.ScalarMask, "$S.Mask<{T}>({X})", IsCondition: true),
        new(Op.Zero, "$V<{T}>.Zero", Cost: 0),
        new(Op.One, "$V<{T}>.One", Cost: 0),
        new(Op.RoundingLimit, "$S.RoundingLimit<{T}>()"),
        new(Op.ScalarCall, "$V.Create({X})"),
        new(Op.GuardedScalar, "$V.Create($S.Any({0}, {L}) ? {X} : default)", Cost: 4),
        new(Op.Opaque, "$S.Opaque({0})"),
        new(Op.Add, "{0} + {1}", Precedence.Additive),
        new(Op.Subtract, "{0} - {1}", Precedence.Additive),
        new(Op.Multiply, "{0} * {1}", Precedence.Multiplicative),
        new(Op.Divide, "{0} / {1}", Precedence.Multiplicative, Fallback: "$S.Divide({0}, {1})", Cost: 10),
        new(Op.Remainder, "$S.Remainder({0}, {1})", Cost: 20),
        new(Op.Negate, "-{0}", Precedence.Unary),
        new(Op.And, "{0} & {1}", Precedence.And),
        new(Op.Or, "{0} | {1}", Precedence.Or),
        new(Op.Xor, "{0} ^ {1}", Precedence.Xor),
        new(Op.Not, "~{0}", Precedence.Unary),
        new(Op.ShiftLeft, "{0} << {1}", Precedence.Shift),
        new(Op.ShiftRight, "{0} >> {1}", Precedence.Shift),
        new(Op.ShiftRightUnsigned, "{0} >>> {1}", Precedence.Shift),
        new(Op.ShiftLeftEach, "$S.ShiftLeft({0}, {1})", Cost: 3),
        new(Op.ShiftRightEach, "$S.ShiftRight({0}, {1})", Cost: 3),
        new(Op.ShiftRightUnsignedEach, "$S.ShiftRightUnsigned({0}, {1})", Cost: 3),
        new(Op.Select, "$V.ConditionalSelect({0}, {1}, {2})"),
        new(Op.GreaterOf, "$S.GreaterOf({0}, {1})"),
        new(Op.LesserOf, "$S.LesserOf({0}, {1})"),
        new(Op.Equal, "$V.Equals({0}, {1})", IsCondition: true),
        new(Op.Less, "$V.LessThan({0}, {1})", IsCondition: true),
        new(Op.LessOrEqual, "$V.LessThanOrEqual({0}, {1})", IsCondition: true),
        new(Op.Greater, "$V.GreaterThan({0}, {1})", IsCondition: true),
        new(Op.GreaterOrEqual, "$V.GreaterThanOrEqual({0}, {1})", IsCondition: true),
        Test(Op.IsNaN),
        Test(Op.IsFinite),
        Test(Op.IsInfinity),
        Test(Op.IsPositiveInfinity),
        Test(Op.IsNegativeInfinity),
        Test(Op.IsNegative),
        Test(Op.IsPositive),
        new(Op.DivisionFails, "$S.DivisionFails({0}, {1})", Cost: 3, IsCondition: true),
        new(Op.NegationFails, "$S.NegationFails({0})", IsCondition: true),
        new(Op.ConversionFails, "$S.ConversionFails<{A}, {X}>({0})", Cost: 3, IsCondition: true),
        new(Op.Convert, "$S.Convert<{A}, {T}>({0})", Cost: 2),
        new(Op.ConvertSaturating, "$S.ConvertSaturating<{A}, {T}>({0})", Cost: 4),
        new(Op.ConvertTruncating, "$S.ConvertTruncating<{A}, {T}>({0})", Cost: 2),
        new(Op.ConvertMask, "$S.ConvertMask<{A}, {T}>({0})", IsCondition: true),
        new(Op.Reinterpret, "$V.As<{A}, {T}>({0})", Cost: 0),
        Function(Op.Abs, "$V.Abs({0})"),
        Function(Op.Min, "$V.Min({0}, {1})", cost: 3),
        Function(Op.Max, "$V.Max({0}, {1})", cost: 3),
        Function(Op.CopySign, "$V.CopySign({0}, {1})"),
        Function(Op.Sqrt, "$V.Sqrt({0})", cost: 15),
        FloatFunction(Op.Floor, "{0}"),
        FloatFunction(Op.Ceiling, "{0}"),
        FloatFunction(Op.Truncate, "{0}"),
        FloatFunction(Op.Round, "{0}"),
        new(Op.RoundAwayFromZero, "$S.RoundAwayFromZero({0})", Cost: 3),
        FloatFunction(Op.FusedMultiplyAdd, "{0}, {1}, {2}"),
        Approximation(Op.Exp, "{0}", cost: 20),
        Approximation(Op.Log, "{0}", cost: 20),
        Approximation(Op.Pow, "{0}, {1}", cost: 60),
        Approximation(Op.Sin, "{0}", cost: 25),
        Approximation(Op.Cos, "{0}", cost: 25),
        Approximation(Op.Tanh, "{0}", cost: 25),
    ];

    private static readonly Dictionary<Op, Operation> ByOp = Rows.ToDictionary(row => row.Op);

    public static Operation Of(Op op) => ByOp[op];

    public static Operation? FindMethod(string name, int argumentCount) =>
        Rows.FirstOrDefault(row =>
            row.Method == name && row.Vector.Contains($"{{{argumentCount - 1}}}") && !row.Vector.Contains($"{{{argumentCount}}}")
        );

    private static Operation Function(Op op, string vector, int cost = 1) => new(op, vector, Method: op.ToString(), Cost: cost);

    private static Operation FloatFunction(Op op, string arguments) =>
        new(op, $"$V.{op}({arguments})", Method: op.ToString(), Fallback: $"$S.{op}({arguments})");

    private static Operation Approximation(Op op, string arguments, int cost) =>
        Function(op, $"$S.{op}({arguments})", cost) with
        {
            IsApproximate = true,
        };

    private static Operation Test(Op op) => new(op, $"$V.{op}({{0}})", Method: op.ToString(), IsCondition: true);
}
