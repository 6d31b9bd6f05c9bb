using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// Numbers, indices, lists and conversions.
internal sealed partial class Evaluator
{
    private static bool IsInteger(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    private static NumberFact? Number(Length? value, IOperation operation) =>
        value is not null && IsInteger(operation.Type) ? new NumberFact(new Axis(value, operation.Syntax)) : null;

    private static TruthFact? IsLess(Length? left, Length? right) =>
        (left - right)?.IsNegative == true ? new TruthFact(true)
        : (right - left - 1)?.IsNegative == true ? new TruthFact(false)
        : null;

    private static TruthFact? AreEqual(Length? left, Length? right) =>
        Length.Differ(left, right) ? new TruthFact(false)
        : left?.Equals(right) == true ? new TruthFact(true)
        : null;

    private static TruthFact? Not(Fact? fact) => fact is TruthFact truth ? new TruthFact(!truth.Value) : null;

    private Fact? EvaluateBinary(
        IOperation operation,
        BinaryOperatorKind kind,
        IMethodSymbol? method,
        Operand leftOperand,
        Operand rightOperand
    )
    {
        if (method is not null)
        {
            return Apply(NewCall(operation, method, null, [leftOperand, rightOperand]), out _);
        }

        (Length? left, Length? right) = (leftOperand.Number.Length, rightOperand.Number.Length);
        return left is null || right is null
            ? null
            : kind switch
            {
                BinaryOperatorKind.Add => Number(left + right, operation),
                BinaryOperatorKind.Subtract => Number(left - right, operation),
                BinaryOperatorKind.Multiply => Number(left * right, operation),
                BinaryOperatorKind.Divide when right.Constant is { } divisor and not 0 => Number(
                    left.Constant is { } dividend ? dividend / divisor : left.DivideExactly(divisor),
                    operation
                ),
                BinaryOperatorKind.Remainder when left.Constant is { } dividend && right.Constant is { } divisor and not 0 => Number(
                    dividend % divisor,
                    operation
                ),
                BinaryOperatorKind.LeftShift when right.Constant is >= 0 and < 31 and int bits => Number(left * (1 << bits), operation),
                BinaryOperatorKind.Equals => AreEqual(left, right),
                BinaryOperatorKind.NotEquals => Not(AreEqual(left, right)),
                BinaryOperatorKind.LessThan => IsLess(left, right),
                BinaryOperatorKind.GreaterThan => IsLess(right, left),
                BinaryOperatorKind.LessThanOrEqual => Not(IsLess(right, left)),
                BinaryOperatorKind.GreaterThanOrEqual => Not(IsLess(left, right)),
                _ => null,
            };
    }

    private Fact? EvaluateUnary(IUnaryOperation unary)
    {
        Operand operand = ToOperand(unary.Operand);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Hat => operand.Number.Length is { } offset ? new IndexFact(offset, IsFromEnd: true) : null,
            _ when unary.OperatorMethod is { } method => Apply(NewCall(unary, method, null, [operand]), out _),
            UnaryOperatorKind.Minus => Number(0 - operand.Number.Length, unary),
            UnaryOperatorKind.Not => Not(operand.Fact),
            _ => null,
        };
    }

    private Fact? EvaluateConversion(IConversionOperation conversion)
    {
        Operand value = ToOperand(conversion.Operand);
        if (conversion.OperatorMethod is not { } method)
        {
            return
                value.Fact is NumberFact or TruthFact or IndexFact or RangeFact
                && !conversion.Conversion.IsIdentity
                && !IsInteger(conversion.Type)
                ? null
                : value.Fact;
        }

        INamedTypeSymbol owner = method.ContainingType;
        if (ArrayTypes.TakesScalar(owner))
        {
            bool isFromScalar = method.OriginalDefinition.Parameters[0].Type is ITypeParameterSymbol { ConstraintTypes.IsEmpty: true };
            return isFromScalar ? new ArrayFact(ArrayShape.OfRank(0)) : value.Fact;
        }

        return owner.Is("System.Index") ? Fact.IndexOf(value.Fact)
            : owner.IsSpan() || owner.Is("Rankwise.Shape") || DropsAxisNames(method) ? value.Fact
            : Apply(NewCall(conversion, method, null, [value]), out _);
    }

    /// <summary>Whether it is the generated conversion from a class with named axes to the plain class of its rank.</summary>
    private bool DropsAxisNames(IMethodSymbol conversion) =>
        conversion is { Name: WellKnownMemberNames.ImplicitConversionName, Parameters: [var source], ReturnType.Name: ['D', _] }
        && ArrayTypes.IsLibraryMember(conversion)
        && knowledge.ShapeOf(source.Type)?.Rank == knowledge.ShapeOf(conversion.ReturnType)?.Rank
        && SymbolEqualityComparer.Default.Equals(ArrayTypes.ElementOf(source.Type), ArrayTypes.ElementOf(conversion.ReturnType));

    private Fact? EvaluateArrayCreation(IArrayCreationOperation creation)
    {
        Axis[] lengths = [.. creation.DimensionSizes.Select(size => Fact.NumberOf(Evaluate(size)))];
        if (lengths.Length == 1 && creation.Initializer is { } list)
        {
            return EvaluateList(creation, list.ElementValues);
        }

        if (creation.Initializer is not null)
        {
            EvaluateChildren(creation.Initializer);
        }

        return new ArrayFact(new ArrayShape(lengths));
    }

    private Fact? EvaluateList(IOperation list, IEnumerable<IOperation> elements)
    {
        List<Operand> items = [];
        bool isComplete = true;
        foreach (IOperation element in elements)
        {
            if (element is not ISpreadOperation spread)
            {
                items.Add(ToOperand(element));
            }
            else if (Evaluate(spread.Operand) is LengthsFact { Lengths: { Gap: null } lengths })
            {
                items.AddRange(lengths.Axes.Select(axis => new Operand(spread.Syntax, new NumberFact(axis))));
            }
            else
            {
                isComplete = false;
            }
        }

        // Other collections can grow, or drop duplicates.
        ITypeSymbol? item = (list.Type as IArrayTypeSymbol)?.ElementType
            ?? (list.Type is INamedTypeSymbol span && span.IsSpan() ? span.TypeArguments[0] : null);
        return !isComplete || (item is null && !list.Type.Is("Rankwise.Shape")) ? null
            : item is null or { SpecialType: SpecialType.System_Int32 }
                ? new LengthsFact(new ArrayShape([.. items.Select(number => number.Number)]))
            : item.Is("System.Range") || knowledge.IsNdArray(item) ? new ListFact(items)
            : new ArrayFact(new ArrayShape([new Axis(items.Count, list.Syntax)]));
    }
}
