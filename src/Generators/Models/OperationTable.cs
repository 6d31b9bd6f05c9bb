namespace Rankwise.Generators.Models;

/// <summary>The scalar and vector forms of every operation that kernels vectorize.</summary>
internal static class OperationTable
{
    private static readonly Operation[] Leaves =
    [
        new(Op.Constant, "$V.Create({X})", Cost: 0),
        new(Op.Scalar, "$V.Create({X})"),
        new(Op.ScalarMask, "$S.Mask<{T}>({X})", IsCondition: true),
        new(Op.Zero, "$V<{T}>.Zero", Cost: 0),
        new(Op.One, "$V<{T}>.One", Cost: 0),
        new(Op.RoundingLimit, "$S.RoundingLimit<{T}>()"),
        new(Op.Opaque, "$S.Opaque({0})"),
        new(Op.Broadcast, "$V.Create({0})"),
        new(Op.Gather, "$S.Gather<{X}>(in {0}, {1}, {L}, {2})", Cost: 16),
        new(Op.LoadFields, "", Cost: 6),
        new(Op.StoreFields, "", Cost: 6),
        new(Op.LoadField, "", Cost: 12),
        new(Op.StoreField, "", Cost: 12),
        new(Op.Store, "", Cost: 0),
        new(Op.StoreWhere, "", Cost: 4),
        new(Op.Accumulator, "", Cost: 0),
        new(Op.Accumulate, "", Cost: 0),
        new(Op.AddInOrder, "", Cost: 0),
        new(Op.Part, "", Cost: 0),
        new(Op.AfterLoop, "", Cost: 0),
        new(Op.LaneCall, "", Cost: 200),
    ];

    private static readonly Operation[] Operators =
    [
        Infix(Op.Add, "+", Precedence.Additive),
        Infix(Op.Subtract, "-", Precedence.Additive),
        Infix(Op.Multiply, "*", Precedence.Multiplicative),
        new(Op.MultiplyHigh, "$S.MultiplyHigh({0}, {1})", Cost: 12),
        new(Op.Divide, "{0} / {1}", Precedence.Multiplicative, Cost: 10) { Fallback = "$S.Divide({0}, {1})" },
        new(Op.Remainder, "$S.Remainder({0}, {1})", Cost: 20),
        new(Op.Negate, "-{0}", Precedence.Unary) { Scalar = "0 - {0}" },
        Infix(Op.And, "&", Precedence.And) with
        {
            Logical = "{0} && {1}",
        },
        Infix(Op.Or, "|", Precedence.Or) with
        {
            Logical = "{0} || {1}",
        },
        Infix(Op.Xor, "^", Precedence.Xor) with
        {
            Logical = "{0} != {1}",
        },
        new(Op.Not, "~{0}", Precedence.Unary) { Scalar = "~{0}", Logical = "!{0}" },
        Infix(Op.ShiftLeft, "<<", Precedence.Shift),
        Infix(Op.ShiftRight, ">>", Precedence.Shift),
        Infix(Op.ShiftRightUnsigned, ">>>", Precedence.Shift),
        new(Op.ShiftLeftEach, "$S.ShiftLeft({0}, {1})", Cost: 3),
        new(Op.ShiftRightEach, "$S.ShiftRight({0}, {1})", Cost: 3),
        new(Op.ShiftRightUnsignedEach, "$S.ShiftRightUnsigned({0}, {1})", Cost: 3),
        new(Op.Select, "$V.ConditionalSelect({0}, {1}, {2})") { Scalar = "{0} ? {1} : {2}" },
        new(Op.GreaterOf, "$S.GreaterOf({0}, {1})"),
        new(Op.LesserOf, "$S.LesserOf({0}, {1})"),
    ];

    private static readonly Operation[] Conditions =
    [
        Comparison(Op.Equal, "Equals", "=="),
        Comparison(Op.Less, "LessThan", "<"),
        Comparison(Op.LessOrEqual, "LessThanOrEqual", "<="),
        Comparison(Op.Greater, "GreaterThan", ">"),
        Comparison(Op.GreaterOrEqual, "GreaterThanOrEqual", ">="),
        .. new[]
        {
            Op.IsNaN,
            Op.IsFinite,
            Op.IsInfinity,
            Op.IsPositiveInfinity,
            Op.IsNegativeInfinity,
            Op.IsNegative,
            Op.IsPositive,
            Op.IsNormal,
            Op.IsSubnormal,
            Op.IsInteger,
        }.Select(op => Function(op, "$V", 1) with { IsCondition = true }),
        .. new[] { Op.AdditionFails, Op.SubtractionFails, Op.MultiplicationFails, Op.DivisionFails }.Select(op => new Operation(
            op,
            $"$S.{op}({{0}}, {{1}})",
            Cost: 3,
            IsCondition: true
        )),
        new(Op.NegationFails, "$S.NegationFails({0})", IsCondition: true),
        new(Op.ConversionFails, "$S.ConversionFails<{A}, {X}>({0})", Cost: 3, IsCondition: true),
    ];

    private static readonly Operation[] Conversions =
    [
        new(Op.Convert, "$S.Convert<{A}, {T}>({0})", Cost: 2) { Scalar = "({T}){0}", ChangesWidth = true },
        new(Op.ConvertSaturating, "$S.ConvertSaturating<{A}, {T}>({0})", Cost: 4) { ChangesWidth = true },
        new(Op.ConvertTruncating, "$S.ConvertTruncating<{A}, {T}>({0})", Cost: 2) { ChangesWidth = true },
        new(Op.ConvertMask, "$S.ConvertMask<{A}, {T}>({0})", IsCondition: true) { ChangesWidth = true },
        new(Op.Reinterpret, "$V.As<{A}, {T}>({0})", Cost: 0) { Scalar = "({T}){0}" },
        new(Op.FromHalf, "$S.FromHalf({0})", Cost: 8),
        new(Op.ToHalf, "$S.ToHalf({0})", Cost: 12) { ChangesWidth = true },
        new(Op.RoundToHalf, "$S.RoundToHalf({0})", Cost: 8) { ChangesWidth = true },
    ];

    private static readonly Operation[] Functions =
    [
        Function(Op.Abs, "$V", 1),
        Function(Op.Min, "$V", 2, cost: 3) with
        {
            Scalar = "{T}.Min({0}, {1})",
        },
        Function(Op.Max, "$V", 2, cost: 3) with
        {
            Scalar = "{T}.Max({0}, {1})",
        },
        Function(Op.MinNumber, "$V", 2, cost: 5),
        Function(Op.MaxNumber, "$V", 2, cost: 5),
        Function(Op.CopySign, "$V", 2),
        Function(Op.Sqrt, "$V", 1, cost: 15),
        FloatFunction(Op.Floor, 1),
        FloatFunction(Op.Ceiling, 1),
        FloatFunction(Op.Truncate, 1),
        FloatFunction(Op.Round, 1),
        new(Op.RoundAwayFromZero, "$S.RoundAwayFromZero({0})", Cost: 3),
        FloatFunction(Op.FusedMultiplyAdd, 3),
        FloatFunction(Op.MultiplyAddEstimate, 3),
        Function(Op.ScaleB, "$S", 2, cost: 15),
        Function(Op.PopCount, "$S", 1, cost: 10),
        Function(Op.LeadingZeroCount, "$S", 1, cost: 10),
        Function(Op.TrailingZeroCount, "$S", 1, cost: 10),
        .. Approximations(1, cost: 20, Op.Exp, Op.Exp2, Op.Log, Op.Asin, Op.Cosh),
        .. Approximations(1, cost: 25, Op.Sin, Op.Cos, Op.Tan, Op.Tanh, Op.Exp10, Op.ExpM1, Op.Log2, Op.Log10, Op.Acos, Op.Atan),
        .. Approximations(1, cost: 35, Op.LogP1, Op.Sinh),
        .. Approximations(1, cost: 50, Op.Cbrt, Op.Asinh, Op.Acosh, Op.Atanh, Op.Erf, Op.Erfc),
        .. Approximations(2, cost: 20, Op.Hypot),
        .. Approximations(2, cost: 35, Op.Atan2),
        .. Approximations(2, cost: 60, Op.Pow),
    ];

    private static readonly Dictionary<Op, Operation> ByOp = Leaves
        .Concat(Operators)
        .Concat(Conditions)
        .Concat(Conversions)
        .Concat(Functions)
        .ToDictionary(row => row.Op);

    private static readonly Dictionary<(string, int), Operation> ByName = ByOp
        .Values.Where(row => row.Arity != 0)
        .ToDictionary(row => (row.Op.ToString(), row.Arity));

    /// <summary>An operation without a row is a statement or a scalar, which the writers know by itself.</summary>
    public static Operation Of(Op op) => ByOp.TryGetValue(op, out Operation? row) ? row : new Operation(op, "");

    public static Operation? FindMethod(string name, int argumentCount) =>
        ByName.TryGetValue((name, argumentCount), out Operation? row) ? row : null;

    /// <summary>Whether an operation takes one of its arguments as a plain number even in its vector form.</summary>
    public static bool TakesScalar(Op op, int position) =>
        op switch
        {
            Op.ShiftLeft or Op.ShiftRight or Op.ShiftRightUnsigned => position == 1,
            Op.Gather => position != 1,
            _ => op is Op.ScalarCall or Op.LoadAt or Op.TableStart or Op.Read or Op.Broadcast or Op.Bail or Op.Guard or Op.Loop,
        };

    /// <summary>A call with one placeholder for each argument.</summary>
    public static string CallText(string method, int arity) =>
        $"{method}({string.Join(", ", Enumerable.Range(0, arity).Select(position => $"{{{position}}}"))})";

    private static Operation Infix(Op op, string symbol, Precedence precedence) =>
        new(op, $"{{0}} {symbol} {{1}}", precedence) { Scalar = $"{{0}} {symbol} {{1}}" };

    private static Operation Comparison(Op op, string method, string symbol) =>
        new(op, CallText($"$V.{method}", 2), IsCondition: true) { Scalar = $"{{0}} {symbol} {{1}}" };

    private static Operation Function(Op op, string owner, int arity, int cost = 1) =>
        new(op, CallText($"{owner}.{op}", arity), Cost: cost) { Arity = arity };

    private static Operation FloatFunction(Op op, int arity) => Function(op, "$V", arity) with { Fallback = CallText($"$S.{op}", arity) };

    private static IEnumerable<Operation> Approximations(int arity, int cost, params Op[] ops) =>
        ops.Select(op => Function(op, "$S", arity, cost) with { IsApproximate = true });
}
