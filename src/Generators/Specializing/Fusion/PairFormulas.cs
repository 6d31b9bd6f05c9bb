using Microsoft.CodeAnalysis;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>The library's functions of two numbers that .NET has no method for. They restate its kernels, and must give the same bits.</summary>
internal static class PairFormulas
{
    public static Formula Mod(ITypeSymbol type, bool isUnsigned)
    {
        string owner = type.QualifiedName();

        // The least integer over -1 overflows. Over 1 it leaves the same remainder, as every integer does.
        string rest = type.IsInteger() && !isUnsigned ? "{0} % ({1} == -1 ? 1 : {1})" : "{0} % {1}";
        string zero = type.IsFloat() ? $"{owner}.CopySign(0, {{1}})" : "0";
        string template = isUnsigned ? rest : $"{rest} == 0 ? {zero} : {rest} < 0 != {{1}} < 0 ? {rest} + {{1}} : {rest}";
        return new Formula($"({owner})({template})", type, Cost: 25)
        {
            Precedence = Precedence.Unary,
            Effects = type.IsInteger() ? Effect.Throws : Effect.None,
        };
    }

    public static Formula OfFloats(string name, ITypeSymbol type) =>
        Function(
            type,
            name switch
            {
                "LogAddExp" => ["return $.Max(x, y) + $.LogP1($.Exp(x == y ? 0 : -$.Abs(x - y)));"],
                "NextAfter" => ["return x < y ? $.BitIncrement(x) : x > y ? $.BitDecrement(x) : x == y ? y : $.NaN;"],
                _ =>
                [
                    "$ rest = x % y;",
                    "$ whole = (x - rest) / y - (rest != 0 && rest < 0 != y < 0 ? 1 : 0);",
                    "$ below = $.Floor(whole);",
                    "return y == 0 ? x / y : whole == 0 ? $.CopySign(0, x / y) : whole - below > 0.5f ? below + 1 : below;",
                ],
            }
        );

    public static Formula? OfIntegers(string name, ITypeSymbol type) =>
        !type.IsInteger()
            ? null
            : Function(
                type,
                name == "Pow"
                    ?
                    [
                        "$ power = 1;",
                        "for (y = y < 0 ? global::Rankwise.CompilerServices.Fused.Exponent(y) : y; y != 0; y >>= 1)",
                        BodyRewriter.Braced("power = (y & 1) == 0 ? power : unchecked(($)(power * x));\nx = unchecked(($)(x * x));"),
                        "return power;",
                    ]
                    :
                    [
                        "$ quotient = unchecked(($)(x / y));",
                        "return unchecked(($)(($)(quotient * y) != x && x < 0 != y < 0 ? quotient - 1 : quotient));",
                    ]
            ) with
            {
                Effects = Effect.Throws,
            };

    /// <summary>A local function of x and y, in whose lines a dollar sign stands for the type.</summary>
    private static Formula Function(ITypeSymbol type, string[] lines) =>
        new($"{Pass.FunctionName}({{0}}, {{1}})", type, Cost: 40)
        {
            Function = $"static $ {Pass.FunctionName}($ x, $ y)\n{BodyRewriter.Braced(string.Join("\n", lines))}".Replace(
                "$",
                type.QualifiedName()
            ),
        };
}
