using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads a kernel's <c>Reduce</c> option, and checks that its result type can be combined that way.</summary>
internal static class ReductionReader
{
    /// <summary>A longer tuple nests another.</summary>
    private const int MostItems = 7;

    public static ReductionModel? Read(IMethodSymbol method, List<Problem> problems)
    {
        ReduceKind kind = KernelChecker.ReduceOf(method);
        if (kind == ReduceKind.None)
        {
            return null;
        }

        ITypeSymbol type = method.ReturnType;
        bool hasOneResult = !method.ReturnsVoid && !KernelChecker.WritesParameters(method);
        if (hasOneResult && (Find(kind, type) ?? FindPerItem(kind, type)) is { } reduction)
        {
            return reduction;
        }

        string advice = kind switch
        {
            _ when !hasOneResult => "return the value to combine, and remove any 'ref' and 'out' parameters",
            ReduceKind.Any or ReduceKind.All when type.IsTupleType => $"a tuple must have 2 to {MostItems} items, each a bool",
            >= ReduceKind.Sum and <= ReduceKind.Max when type.IsTupleType => $"a tuple must have 2 to {MostItems} items, each a number",
            ReduceKind.Sum when type.SpecialType == SpecialType.System_Boolean => "to count, return 'condition ? 1 : 0'",
            ReduceKind.Sum => $"'{type.ShortName()}' needs an operator + that returns it; constrain a type parameter to INumberBase<T>",
            ReduceKind.Product =>
                $"'{type.ShortName()}' needs an operator * that returns it, and a static 'One'; constrain a type parameter to INumberBase<T>",
            ReduceKind.Min or ReduceKind.Max =>
                $"'{type.ShortName()}' needs the operator < or <=; constrain a type parameter to INumber<T>",
            ReduceKind.Any or ReduceKind.All => "return bool",
            _ => "use one of the named values of Reduce",
        };
        problems.Add(
            new Problem(
                ProblemKind.UnsuitableReduction,
                method.FindAttribute(Symbols.KernelAttribute)!.GetLocation(),
                method.Name,
                $"Reduce.{kind}: {advice}"
            )
        );
        return null;
    }

    /// <summary>The type of a sum or a product. A tuple is widened item by item, and keeps its names.</summary>
    public static TypeText Widened(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { IsTupleType: true, TupleElements: var items })
        {
            return ElementReader.WidenedForSum(type) == "long" ? new TypeText("long", "long") : type.Text();
        }

        string Tuple(Func<TypeText, string> spell) =>
            $"({string.Join(", ", items.Select(item => spell(Widened(item.Type)) + NameOf(item)))})";
        static string NameOf(IFieldSymbol item) => item.IsExplicitlyNamedTupleElement ? " " + Identifiers.Escape(item.Name) : "";

        return new TypeText(Tuple(text => text.Annotated), Tuple(text => text.Plain));
    }

    private static ReductionModel? FindPerItem(ReduceKind kind, ITypeSymbol type)
    {
        if (
            type is not INamedTypeSymbol { IsTupleType: true, TupleElements: { Length: >= 2 and <= MostItems } items }
            || !items.All(item => Find(kind, item.Type) is { Operator: null })
        )
        {
            return null;
        }

        bool widens = kind is ReduceKind.Sum or ReduceKind.Product;
        return new(kind) { Items = items.Select(item => (widens ? Widened(item.Type) : item.Type.Text()).Annotated).ToEquatableArray() };
    }

    private static ReductionModel? Find(ReduceKind kind, ITypeSymbol type)
    {
        ElementModel element = ElementReader.Read(type);
        return kind switch
        {
            ReduceKind.Any or ReduceKind.All => element.Category == ElementCategory.Boolean ? new(kind) : null,
            ReduceKind.Sum when type.HasGenericMath("IAdditionOperators") && type.HasGenericMath("IAdditiveIdentity") => new(kind),
            ReduceKind.Sum when element.Closed("+") is { } add && type.SpecialType != SpecialType.System_String => new(
                kind,
                add,
                element.Zero
            ),
            ReduceKind.Product when type.HasGenericMath("IMultiplyOperators") && type.HasGenericMath("IMultiplicativeIdentity") => new(
                kind
            ),
            ReduceKind.Product
                when element.Closed("*") is { } multiply && ElementReader.Identity(type, "IMultiplicativeIdentity", "One") is { } one =>
                new(kind, multiply, one),
            ReduceKind.Min or ReduceKind.Max when type.HasGenericMath("IComparisonOperators") => new(kind),
            ReduceKind.Min or ReduceKind.Max when element.Order is { } order => new(kind, order),
            _ => null,
        };
    }
}
