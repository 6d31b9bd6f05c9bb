using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>The library's element-wise operations as scalar C#, with the very results of its kernels. Null stands for one that is not fused.</summary>
internal static class Formulas
{
    public const int CostOfUserCode = 20;

    private static readonly string[] ExactFunctions = ["Floor", "Ceiling", "Truncate", "Round"];

    public static bool IsPrimitive(ITypeSymbol type) => type.IsInteger() || type.IsFloat();

    public static bool IsBool(ITypeSymbol type) => type.SpecialType == SpecialType.System_Boolean;

    public static Formula Operator(string symbol, ITypeSymbol left, ITypeSymbol? right, ITypeSymbol result, object? rightConstant)
    {
        bool divides = symbol is "/" or "%";
        bool isSafeDivisor =
            rightConstant is not null && Convert.ToString(rightConstant, CultureInfo.InvariantCulture) is not ("0" or "-1");
        bool isHarmless = left.IsInteger() ? !divides || isSafeDivisor : IsReal(left) || IsBool(left) || Structs.IsKnown(left);
        string template = right is null ? symbol + "{0}" : $"{{0}} {symbol} {{1}}";
        Precedence precedence = right is null
            ? Precedence.Unary
            : symbol switch
            {
                "+" or "-" => Precedence.Additive,
                "*" or "/" or "%" => Precedence.Multiplicative,
                _ => Precedence.Loose,
            };

        // C# widens small integers, and has no negation for unsigned ones.
        int bits = left.SpecialType switch
        {
            SpecialType.System_SByte or SpecialType.System_Byte => 8,
            SpecialType.System_Int16 or SpecialType.System_UInt16 or SpecialType.System_Char => 16,
            _ => 0,
        };
        template = symbol switch
        {
            "-" when right is null && left.IsInteger() => "0 - {0}",
            "<<" or ">>" when bits != 0 => $"{{0}} {symbol} ({{1}} & {bits - 1})",
            ">>>" when bits != 0 => $"({{0}} & {(1 << bits) - 1}) >> ({{1}} & {bits - 1})",
            _ => template,
        };
        bool needsCast =
            !IsBool(result) && (bits != 0 || template == "0 - {0}" || !(IsPrimitive(left) || IsReal(left) || left is ITypeParameterSymbol));
        return new Formula(needsCast ? $"({result.QualifiedName()})({template})" : template, result, divides ? 10 : 1)
        {
            Precedence = needsCast ? Precedence.Unary : precedence,
            Effects = isHarmless ? Effect.None : Effect.Throws,
        };
    }

    /// <summary>A method of <c>ArrayMath</c> or <c>ArrayComparisons</c>.</summary>
    public static Formula? Function(string name, ITypeSymbol type, ITypeSymbol result, int arity, object? lastConstant)
    {
        if (name is "EqualTo" or "NotEqualTo" && (IsPrimitive(type) || IsReal(type) || IsBool(type)))
        {
            return new Formula($"{{0}} {(name == "EqualTo" ? "==" : "!=")} {{1}}", result) { Precedence = Precedence.Loose };
        }

        if (!(IsPrimitive(type) || IsReal(type) || type is ITypeParameterSymbol))
        {
            return null;
        }

        string owner = type.QualifiedName();
        bool isUnsigned =
            type.SpecialType
            is SpecialType.System_Byte
                or SpecialType.System_UInt16
                or SpecialType.System_UInt32
                or SpecialType.System_UInt64
                or SpecialType.System_UIntPtr;
        Formula Call(string function, int cost) => new(OperationTable.CallText($"{owner}.{function}", arity), result, cost);
        string Number(string value) => type is ITypeParameterSymbol ? $"{owner}.CreateTruncating({value})" : $"({owner})({value})";

        Formula? formula = (name, arity) switch
        {
            ("Abs", 1) when isUnsigned => Formula.Identity(type),
            ("Abs", 1) => Call(name, 1) with { Effects = IsReal(type) ? Effect.None : Effect.Throws },
            ("IsNaN" or "IsFinite" or "IsInfinity", 1) when !type.IsInteger() => Call(name, 1),
            ("Minimum" or "Maximum", 2) => Call(name.Substring(0, 3), 3),
            ("Clip", 3) => new($"{owner}.Min({owner}.Max({{0}}, {{1}}), {{2}})", result, 6),
            ("Erf" or "Erfc", 1) => new($"global::Rankwise.SpecialFunctions.{name}({{0}})", result, 50),
            ("Pow", 2) when type.IsFloat() && lastConstant is 2f or 2d => new("{0} * {0}", result)
            {
                Precedence = Precedence.Multiplicative,
            },
            ("Sign", 1) when !isUnsigned => new(
                $"{{0}} > {Number("0")} ? {Number("1")} : {{0}} < {Number("0")} ? {Number("-1")} : {{0}} == {{0}} ? {Number("0")} : {{0}}",
                result,
                5
            )
            {
                Precedence = Precedence.Loose,
            },
            ("IsNegative", 1) => isUnsigned ? new("{0} < 0", result) { Precedence = Precedence.Loose } : Call(name, 1),
            ("CopySign", 2) => Call(name, 1),
            ("Mod", 2) when IsPrimitive(type) => PairFormulas.Mod(type, isUnsigned),
            ("FloorDivide" or "LogAddExp" or "NextAfter", 2) when type.IsFloat() => PairFormulas.OfFloats(name, type),
            (_, 1) when ExactFunctions.Contains(name) => Call(name, 1),
            _ when !type.IsInteger() && OperationTable.FindMethod(name, arity) is { } row && (row.IsApproximate || row.Op == Op.Sqrt) =>
                Call(name, row.Cost),
            _ => null,
        };
        return formula is not null && type is ITypeParameterSymbol && !IsReal(type) ? formula with { Effects = Effect.Throws } : formula;
    }

    public static Formula? Cast(ITypeSymbol from, ITypeSymbol to, bool isChecked)
    {
        static bool IsNumber(ITypeSymbol type) => IsPrimitive(type) || type.Is("System.Half");

        (string source, string target) = (from.QualifiedName(), to.QualifiedName());
        (string create, Effect effects) = isChecked ? ("CreateChecked", Effect.Throws) : ("CreateTruncating", Effect.None);
        return from.IsSame(to) ? Formula.Identity(to)
            : IsBool(from) && IsNumber(to) ? new Formula($"{{0}} ? ({target})1 : ({target})0", to) { Precedence = Precedence.Loose }
            : IsNumber(from) && IsBool(to) ? new Formula($"{{0}} != ({source})0", to) { Precedence = Precedence.Loose }
            : IsNumber(from) && IsNumber(to) ? new Formula($"{target}.{create}({{0}})", to, Cost: 2) { Effects = effects }
            : null;
    }

    /// <summary>What an element adds to a count of those that are not zero.</summary>
    public static Formula? OneUnlessZero(ITypeSymbol type, ITypeSymbol count) =>
        IsBool(type) ? Cast(type, count, isChecked: false)
        : IsPrimitive(type) ? new Formula("{0} == 0 ? 0L : 1L", count) { Precedence = Precedence.Loose }
        : null;

    /// <summary>Whether an element equals one of a short list of constants. For other values, the library's tables are faster.</summary>
    public static Formula? IsAmong(Code values, ITypeSymbol type, ITypeSymbol result)
    {
        const int MostCompared = 16;
        if (
            !IsPrimitive(type)
            || values.Operation
                is not IConversionOperation { Operand: ICollectionExpressionOperation { Elements.Length: > 0 and <= MostCompared } list }
        )
        {
            return null;
        }

        // A narrow integer comes inside a wrapper.
        IOperation[] items =
        [
            .. list.Elements.Select(item => item is IConversionOperation { OperatorMethod: not null } wrapper ? wrapper.Operand : item),
        ];
        return items.All(item => item.Type.IsSame(type) && item.ConstantValue is { HasValue: true, Value: not null })
            ? new Formula(
                string.Join(" | ", items.Select(item => $"{{0}} == {Literals.Of(item.ConstantValue.Value!, type)}")),
                result,
                items.Length
            )
            {
                Precedence = Precedence.Loose,
            }
            : null;
    }

    public static Formula Choice(ITypeSymbol type) => new("{0} ? {1} : {2}", type) { Precedence = Precedence.Loose };

    private static bool IsReal(ITypeSymbol type) =>
        type.IsFloat() || type.Is("System.Half") || (type is ITypeParameterSymbol && type.HasGenericMath("IFloatingPointIeee754"));
}
