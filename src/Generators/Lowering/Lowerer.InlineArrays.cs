using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// The generated members of [ArrayOf] structs, whose source another assembly does not show.
internal sealed partial class Lowerer
{
    private static bool IsGeneratedMember(ISymbol member) =>
        member.Locations.All(location => !location.IsInSource || Symbols.IsGenerated(location.SourceTree));

    private Place? InlineArrayMember(Place owner, IPropertyReferenceOperation reference)
    {
        if (
            owner.Get().Op != Op.Struct
            || Structs.InlineArray(reference.Property.ContainingType) is not var (lengths, _)
            || !IsGeneratedMember(reference.Property)
        )
        {
            return null;
        }

        if (reference.Property.Name is "Rank" or "Count")
        {
            return Place.Of(
                graph.Constant(
                    reference.Property.Name == "Rank" ? lengths.Length : owner.Get().Arguments.Length,
                    LaneTypeOf(reference.Type, reference)
                )
            );
        }

        if (reference.Arguments.Length != lengths.Length || !reference.Arguments.All(argument => IsIndex(argument.Parameter!.Type)))
        {
            return null;
        }

        Value[] indices = Indices(reference.Arguments, axis => Integer(lengths[axis]));
        Value position = Integer(0);
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            FailWhere(IsOutside(indices[axis], Integer(lengths[axis])));
            position = graph.Apply(Op.Add, graph.Apply(Op.Multiply, position, Integer(lengths[axis])), indices[axis]);
        }

        Value Replaced(Value whole, Value item) =>
            graph.Like(whole, whole.Arguments.Select((old, index) => graph.Select(IsAt(position, index), item, old)));
        return new Place(
            () => ItemAt(owner.Get().Arguments, position),
            owner.Set is null ? null : item => owner.Set(Replaced(owner.Get(), item))
        )
        {
            IsStorage = false,
        };
    }

    private Value IsAt(Value position, int index) => graph.Apply(Op.Equal, position, Integer(index));

    /// <summary>One of a few values. A constant position costs nothing.</summary>
    private Value ItemAt(Value[] items, Value position) =>
        Enumerable
            .Range(1, items.Length - 1)
            .Aggregate(items[0], (chosen, index) => graph.Select(IsAt(position, index), items[index], chosen));

    private bool TryRunInlineArrayMember(Call call, out Value? result)
    {
        result = null;
        IMethodSymbol method = call.Method;
        if (
            Structs.InlineArray(method.ContainingType) is not var (lengths, element)
            || FieldsOf(method.ContainingType) is null
            || !IsGeneratedMember(method)
        )
        {
            return false;
        }

        Value[] values = [.. call.Arguments.Prepend(call.Receiver).OfType<Place>().Select(place => place.Get())];
        if (
            method.MethodKind == MethodKind.Constructor
            && values is [var empty, { Op: Op.List } list]
            && list.Arguments.Length == empty.Arguments.Length
        )
        {
            call.Receiver!.Set!(graph.Like(empty, list.Arguments));
            return true;
        }

        if (
            TryLaneType(element) is not { Kind: LaneKind.Float or LaneKind.Signed or LaneKind.Unsigned } type
            || values.Any(value => value.Op != Op.Struct && value.Type != type)
        )
        {
            return false;
        }

        int side = lengths[0];
        Value Apply(BinaryOperatorKind kind, Value left, Value right) =>
            Binary(kind, left, right, new OperatorUse(call.Site, null, IsChecked: false, null)) is var item && IsHalf(element)
                ? RoundToHalf(item)
                : item;
        Value Item(int operand, int index) => values[operand].Op == Op.Struct ? values[operand].Arguments[index] : values[operand];
        Value Each(Func<int, Value> item) =>
            graph.Like(Zero(method.ContainingType), Enumerable.Range(0, lengths.Aggregate((count, length) => count * length)).Select(item));
        Value Term(int index, int inner) =>
            Apply(BinaryOperatorKind.Multiply, Item(0, (index / side * side) + inner), Item(1, (inner * side) + (index % side)));

        result = (method.Name, values.Length) switch
        {
            ("Transpose", 1) => Each(index => Item(0, (index % side * side) + (index / side))),
            ("MatMul", 2) when values[1].Op == Op.Struct => Each(index =>
                Enumerable
                    .Range(0, side)
                    .Select(inner => Term(index, inner))
                    .Aggregate((sum, term) => Apply(BinaryOperatorKind.Add, sum, term))
            ),
            ("op_UnaryNegation", 1) => Each(index => Negate(Item(0, index), isChecked: false)),
            ("op_Equality" or "Equals", 2) => AreEqual(values[0], values[1], method.ContainingType),
            ("op_Inequality", 2) => graph.Not(AreEqual(values[0], values[1], method.ContainingType)!),
            (_, 2) when ElementwiseKind(method.Name) is { } kind => Each(index => Apply(kind, Item(0, index), Item(1, index))),
            _ => null,
        };
        return result is not null;
    }

    private static BinaryOperatorKind? ElementwiseKind(string name) =>
        OperatorModel.SymbolOf(name) switch
        {
            "+" => BinaryOperatorKind.Add,
            "-" => BinaryOperatorKind.Subtract,
            "*" => BinaryOperatorKind.Multiply,
            "/" => BinaryOperatorKind.Divide,
            "%" => BinaryOperatorKind.Remainder,
            "&" => BinaryOperatorKind.And,
            "|" => BinaryOperatorKind.Or,
            "^" => BinaryOperatorKind.ExclusiveOr,
            _ => null,
        };
}
