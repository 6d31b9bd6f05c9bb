using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Rankwise.Generators.Reading;

/// <summary>Writes constants as C#, exactly and in any culture.</summary>
internal static class Literals
{
    /// <summary>A constant expression of exactly this type.</summary>
    public static string Of(object? value, ITypeSymbol type)
    {
        ITypeSymbol underlying = type.WithoutNullable();
        return value switch
        {
            null => "default",
            float single => Of(single),
            double number => Of(number),
            decimal money => money.ToString(CultureInfo.InvariantCulture) + "m",
            bool flag => flag ? "true" : "false",

            // A backtick marks a library name in the generator's text.
            string text => SymbolDisplay.FormatLiteral(text, quote: true).Replace("`", "\\u0060"),
            char character => $"(char){(int)character}",
            int integer when underlying.SpecialType == SpecialType.System_Int32 => integer.ToString(CultureInfo.InvariantCulture),
            _ => $"({underlying.QualifiedName()})({Convert.ToString(value, CultureInfo.InvariantCulture)})",
        };
    }

    public static string Of(float value) =>
        Special(value, "float") ?? Digits(value, "G9", text => float.Parse(text, CultureInfo.InvariantCulture) == value) + "f";

    public static string Of(double value) =>
        Special(value, "double") ?? Digits(value, "G17", text => double.Parse(text, CultureInfo.InvariantCulture) == value) + "d";

    private static string? Special(double value, string type) =>
        double.IsNaN(value) ? $"{type}.NaN"
        : double.IsPositiveInfinity(value) ? $"{type}.PositiveInfinity"
        : double.IsNegativeInfinity(value) ? $"{type}.NegativeInfinity"
        : value == 0 && 1 / value < 0 ? $"{type}.NegativeZero"
        : null;

    // On the .NET Framework, where Visual Studio may run the generator, "R" does not always round-trip.
    private static string Digits(IFormattable value, string exactFormat, Func<string, bool> roundTrips)
    {
        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        return roundTrips(shortest) ? shortest : value.ToString(exactFormat, CultureInfo.InvariantCulture);
    }
}
