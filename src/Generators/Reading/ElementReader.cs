using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Finds out which operators and reductions an element type has.</summary>
internal static class ElementReader
{
    private static readonly string[] Arithmetic = ["+", "-", "*", "/", "%"];
    private static readonly string[] Bitwise = ["&", "|", "^"];
    private static readonly string[] Shifts = ["<<", ">>", ">>>"];
    private static readonly string[] Comparisons = ["<", "<=", ">", ">="];

    public static ElementModel Read(ITypeSymbol type)
    {
        string name = type.QualifiedName();
        ElementCategory category = type.SpecialType switch
        {
            >= SpecialType.System_SByte and <= SpecialType.System_UInt64 or SpecialType.System_IntPtr or SpecialType.System_UIntPtr =>
                ElementCategory.Integer,
            SpecialType.System_Single or SpecialType.System_Double => ElementCategory.Float,
            SpecialType.System_Boolean => ElementCategory.Boolean,
            _ => ElementCategory.Other,
        };

        bool isNumber = type.SpecialType != SpecialType.System_Char && type.HasGenericMath("INumberBase");
        return new ElementModel(
            name,
            category,
            ReadOperators(type, name, category).Distinct().ToEquatableArray(),
            isNumber ? WidenedForSum(type) : null,
            !isNumber ? null
                : type.HasGenericMath("IBinaryInteger") ? "double"
                : name,
            Identity(type, "IAdditiveIdentity", "Zero") ?? "default"
        )
        {
            HasRoots = type.HasGenericMath("IBinaryInteger") || type.HasGenericMath("IRootFunctions"),
        };
    }

    /// <summary>Integer sums are 64-bit, and signed wherever that loses nothing.</summary>
    public static string WidenedForSum(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt32 ? "long" : type.QualifiedName();

    /// <summary>An expression for the type's identity: that of a generic math interface, or else a static member of the usual name.</summary>
    public static string? Identity(ITypeSymbol type, string interfaceName, string memberName)
    {
        if (type.HasGenericMath(interfaceName))
        {
            return $"`Reduction.{interfaceName.Substring(1)}<{type.QualifiedName()}>()";
        }

        bool hasMember = type.GetMembers(memberName)
            .Any(member =>
                member is { IsStatic: true, DeclaredAccessibility: Accessibility.Public }
                && !Suppressions.IsForbidden(member)
                && SymbolEqualityComparer.Default.Equals((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type, type)
            );
        return hasMember ? $"{type.QualifiedName()}.{memberName}" : null;
    }

    private static IEnumerable<OperatorModel> ReadOperators(ITypeSymbol type, string name, ElementCategory category)
    {
        IEnumerable<OperatorModel> Binary(string[] symbols, string right, string result) =>
            symbols.Select(symbol => new OperatorModel(symbol, name, right, result));
        OperatorModel Unary(string symbol) => new(symbol, name, null, name);

        return category switch
        {
            ElementCategory.Float => [.. Binary(Arithmetic, name, name), .. Binary(Comparisons, name, "bool"), Unary("-"), Unary("+")],
            ElementCategory.Integer =>
            [
                .. Binary(Arithmetic, name, name),
                .. Binary(Bitwise, name, name),
                .. Binary(Shifts, "int", name),
                .. Binary(Comparisons, name, "bool"),
                Unary("-"),
                Unary("+"),
                Unary("~"),
            ],
            ElementCategory.Boolean => [.. Binary(Bitwise, name, name), Unary("!")],
            _ when type.TypeKind == TypeKind.Enum => [.. Binary(Bitwise, name, name), .. Binary(Comparisons, name, "bool"), Unary("~")],
            _ when type.SpecialType == SpecialType.System_Char => Binary(Comparisons, name, "bool"),
            _ when type.SpecialType == SpecialType.System_String => [new OperatorModel("+", name, name, name)],
            _ => DeclaredOperators(type),
        };
    }

    private static IEnumerable<OperatorModel> DeclaredOperators(ITypeSymbol type)
    {
        bool IsUsable(ITypeSymbol part) => part.CanBeElement() && !part.HasErrors() && part.Reach() >= type.Reach();

        return from method in type.GetMembers().OfType<IMethodSymbol>()
            where
                method
                    is {
                        MethodKind: MethodKind.UserDefinedOperator or MethodKind.BuiltinOperator,
                        IsStatic: true,
                        IsAbstract: false,
                        IsVirtual: false,
                        DeclaredAccessibility: Accessibility.Public
                    }
            let symbol = OperatorModel.SymbolOf(method.Name)
            let operands = method.Parameters.Select(parameter => parameter.Type).ToArray()
            where symbol is not null && operands.Length is 1 or 2 && operands.All(IsUsable) && IsUsable(method.ReturnType)
            where operands.Contains(type, SymbolEqualityComparer.Default) && method.FindAttribute(Symbols.ObsoleteAttribute) is null
            select new OperatorModel(
                symbol,
                operands[0].QualifiedName(),
                operands.ElementAtOrDefault(1)?.QualifiedName(),
                method.ReturnType.QualifiedName()
            );
    }
}
