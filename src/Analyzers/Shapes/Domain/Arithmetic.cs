using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Operators and functions on numbers. What no polynomial can state gets an atom, the same wherever the same is computed.</summary>
internal static class Arithmetic
{
    public static TruthFact? IsLess(Length? left, Length? right) =>
        (left - right)?.IsNegative == true ? new TruthFact(true)
        : (right - left - 1)?.IsNegative == true ? new TruthFact(false)
        : null;

    /// <summary>Whether the lengths of each pair are equal.</summary>
    public static Fact AreEqual(params (Length? Left, Length? Right)[] pairs) =>
        pairs.Any(pair => Length.Differ(pair.Left, pair.Right)) ? new TruthFact(false)
        : pairs.All(pair => pair.Left?.Equals(pair.Right) == true) ? new TruthFact(true)
        : new EqualityFact(pairs, AreEqualIf: true);

    public static Fact? Not(Fact? fact) =>
        fact switch
        {
            TruthFact truth => new TruthFact(!truth.Value),
            EqualityFact test => test with { AreEqualIf = !test.AreEqualIf },
            _ => null,
        };

    public static Fact? Compare(BinaryOperatorKind kind, Length? left, Length? right) =>
        kind switch
        {
            BinaryOperatorKind.Equals => AreEqual((left, right)),
            BinaryOperatorKind.NotEquals => Not(AreEqual((left, right))),
            BinaryOperatorKind.LessThan => IsLess(left, right),
            BinaryOperatorKind.GreaterThan => IsLess(right, left),
            BinaryOperatorKind.LessThanOrEqual => Not(IsLess(right, left)),
            BinaryOperatorKind.GreaterThanOrEqual => Not(IsLess(left, right)),
            _ => null,
        };

    public static Length? Apply(BinaryOperatorKind kind, Length left, Length right, AtomTable atoms) =>
        (kind, right.Constant) switch
        {
            (BinaryOperatorKind.Add, _) => left + right,
            (BinaryOperatorKind.Subtract, _) => left - right,
            (BinaryOperatorKind.Multiply, _) => left * right,
            (BinaryOperatorKind.Divide, { } divisor and not 0) => Quotient(left, divisor, atoms),
            (BinaryOperatorKind.Remainder, { } divisor and not 0) => left - (Quotient(left, divisor, atoms) * divisor),
            (BinaryOperatorKind.LeftShift, >= 0 and < 31 and int bits) => left * (1 << bits),
            (BinaryOperatorKind.RightShift, >= 0 and < 31 and int bits) when left.IsNeverNegative([]) => Quotient(left, 1 << bits, atoms),
            _ => null,
        };

    public static Fact? Apply(BinaryOperatorKind kind, double left, double right) =>
        kind switch
        {
            BinaryOperatorKind.Add => new RealFact(left + right),
            BinaryOperatorKind.Subtract => new RealFact(left - right),
            BinaryOperatorKind.Multiply => new RealFact(left * right),
            BinaryOperatorKind.Divide => new RealFact(left / right),
            _ when double.IsNaN(left) || double.IsNaN(right) => null,
            _ => Compare(
                kind,
                left < right ? -1
                    : left > right ? 1
                    : 0,
                0
            ),
        };

    public static TruthFact? Apply(BinaryOperatorKind kind, bool? left, bool? right) =>
        kind switch
        {
            BinaryOperatorKind.And => left & right,
            BinaryOperatorKind.Or => left | right,
            BinaryOperatorKind.ExclusiveOr or BinaryOperatorKind.NotEquals => left ^ right,
            BinaryOperatorKind.Equals => !(left ^ right),
            _ => null,
        }
            is { } value
            ? new TruthFact(value)
            : null;

    /// <summary>The lesser or the greater of two numbers.</summary>
    public static Length? Extreme(Length? left, Length? right, bool isLeast, AtomTable atoms)
    {
        if (left is null || right is null)
        {
            return null;
        }

        bool? isLeftLess = IsLess(left, right + 1) is { Value: true } ? true : IsLess(left, right)?.Value;
        bool isNeverNegative = isLeast
            ? left.IsNeverNegative([]) && right.IsNeverNegative([])
            : left.IsNeverNegative([]) || right.IsNeverNegative([]);
        return isLeftLess is { } less
            ? (less == isLeast ? left : right)
            : atoms.At(left, (right, isLeast), $"{(isLeast ? "Min" : "Max")}({left}, {right})", isNeverNegative);
    }

    /// <summary>A function of <c>Math</c> whose result is exact.</summary>
    public static double? Apply(string function, double value) =>
        function switch
        {
            nameof(Math.Floor) => Math.Floor(value),
            nameof(Math.Ceiling) => Math.Ceiling(value),
            nameof(Math.Round) => Math.Round(value),
            nameof(Math.Sqrt) => Math.Sqrt(value),
            "Log2" when value is >= 1 and <= int.MaxValue && (int)value is var whole && whole == value && (whole & (whole - 1)) == 0 =>
                Math.Round(Math.Log(value, 2)),
            _ => null,
        };

    /// <summary>A power of whole numbers that is small enough to be exact.</summary>
    public static RealFact? Power(double basis, double exponent) =>
        basis % 1 == 0 && exponent % 1 == 0 && exponent >= 0 && Math.Pow(basis, exponent) is > int.MinValue and < int.MaxValue and var power
            ? new RealFact(Math.Round(power))
            : null;

    private static Length Quotient(Length dividend, int divisor, AtomTable atoms)
    {
        Length? exact = dividend.Constant is { } known ? known / divisor : dividend.DivideExactly(divisor);
        if (exact is not null)
        {
            return exact;
        }

        string above = dividend.IsAtom ? $"{dividend}" : $"({dividend})";
        return atoms.At(
            dividend,
            divisor,
            FormattableString.Invariant($"({above}/{divisor})"),
            divisor > 0 && dividend.IsNeverNegative([])
        );
    }
}
