using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads a kernel's <c>Reduce</c> option, and checks that its result type can be combined that way.</summary>
internal static class ReductionReader
{
    public static ReductionModel? Read(IMethodSymbol method, List<Problem> problems)
    {
        ReduceKind kind = KernelChecker.ReduceOf(method);
        if (kind == ReduceKind.None)
        {
            return null;
        }

        ITypeSymbol type = method.ReturnType;
        bool hasOneResult = !method.ReturnsVoid && !KernelChecker.WritesParameters(method);
        if (hasOneResult && Find(kind, type) is { } reduction)
        {
            return reduction;
        }

        string advice = kind switch
        {
            _ when !hasOneResult => "return the value to combine, and remove any 'ref' and 'out' parameters",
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
