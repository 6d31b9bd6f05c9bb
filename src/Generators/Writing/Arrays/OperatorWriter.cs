using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>
/// Gives an array class the operators of its element type. Of two arrays, the class of the one with
/// the higher rank supplies the operator, and at equal ranks that of the left one; so the result's type is exact.
/// </summary>
internal sealed class OperatorWriter(SourceWriter writer, ArrayClass type)
{
    /// <summary>The interfaces through which an array of unknown class finds the in-place operators.</summary>
    public static string Interfaces(ElementModel element) => string.Concat(Compound(element).Select(op => ", " + InterfaceOf(op)));

    public void Write()
    {
        foreach (OperatorModel op in type.Kind == ArrayClassKind.Ranked ? [] : Compound(type.Model.Element))
        {
            writer
                .Gap()
                .Arrow(
                    $"void {InterfaceOf(op)}.ApplyTo({type.Base} left)",
                    ElementCalls.Apply(type.Model.Element, op, new OperatorOperand("left"), Array(type.Element, "this"), into: "left")
                );
        }

        foreach (OperatorModel op in type.Model.Element.Operators)
        {
            if (op.Right is null)
            {
                Member(op, $"{type.Self} array", new OperatorOperand($"({type.Base})array"), null, mayBroadcast: false);
                continue;
            }

            if (op.Left == type.Element)
            {
                WriteWithSelfOnLeft(op, op.Right);
            }

            // A shift's count does not decide the result's type.
            if (op.Right == type.Element && !op.IsShift)
            {
                WriteWithSelfOnRight(op);
            }

            if (op.Left == type.Element && op.Result == type.Element && op.Mirrored is null && type.Kind != ArrayClassKind.Ranked)
            {
                WriteInPlace(op, ArrayTypes.Base(op.Right), new OperatorOperand("right"));
                WriteInPlace(op, op.Right, new OperatorOperand("right", IsScalar: true));
            }
        }
    }

    private static IEnumerable<OperatorModel> Compound(ElementModel element) =>
        element.Operators.Where(op => op == element.Closed(op.Symbol) && !op.IsShift && op.Mirrored is null);

    private static string InterfaceOf(OperatorModel op) => $"`ICompoundOperand<`Compound.{op.Name}Assign, {op.Left}>";

    private static OperatorOperand Array(string element, string name) => new($"({ArrayTypes.Base(element)}){name}");

    private void WriteWithSelfOnLeft(OperatorModel op, string rightElement)
    {
        (OperatorOperand left, OperatorOperand right) = (Array(op.Left, "left"), Array(rightElement, "right"));
        Member(
            op,
            $"{type.Self} left, {(type.Rank is { } rank ? ArrayTypes.UpToRank(rightElement, rank) : ArrayTypes.Base(rightElement))} right",
            left,
            right,
            mayBroadcast: true
        );
        Member(op, $"{type.Self} left, {rightElement} right", left, new OperatorOperand("right", IsScalar: true), mayBroadcast: false);
    }

    private void WriteWithSelfOnRight(OperatorModel op)
    {
        (OperatorOperand left, OperatorOperand right) = (Array(op.Left, "left"), Array(type.Element, "right"));
        int? highestLeftRank = op.Left == type.Element ? type.Rank - 1 : type.Rank;
        if (highestLeftRank is not < 0)
        {
            Member(
                op,
                $"{(highestLeftRank is { } rank ? ArrayTypes.UpToRank(op.Left, rank) : ArrayTypes.Base(op.Left))} left, {type.Self} right",
                left,
                right,
                mayBroadcast: true
            );
        }

        // Two arrays of the family fit both of its other overloads equally well.
        if (type.Rank is null && op.Left == type.Element)
        {
            Member(op, $"{type.Self} left, {type.Self} right", left, right, mayBroadcast: true);
        }

        Member(op, $"{op.Left} left, {type.Self} right", new OperatorOperand("left", IsScalar: true), right, mayBroadcast: false);
    }

    private void Member(OperatorModel op, string parameters, OperatorOperand left, OperatorOperand? right, bool mayBroadcast)
    {
        bool mayOutgrowClass = mayBroadcast && type.Model.Axes.Any(axis => axis is { Name: null, FixedLength: 1 });
        ArrayType result = op.Result == type.Element && !mayOutgrowClass ? type.Self : type.Plain(op.Result, type.Rank);
        writer
            .Summary($"Element-wise <c>{SourceWriter.Escape(op.Symbol)}</c>{(mayBroadcast ? ", with broadcasting" : "")}.")
            .Arrow(
                $"public static {result} operator {op.Symbol}({parameters})",
                type.Kind == ArrayClassKind.Ranked
                    ? $"({result})({ViaFamily(op, parameters, left, right)})"
                    : result.From(ElementCalls.Apply(type.Model.Element, op, left, right))
            );
    }

    /// <summary>A rank class only narrows the type of its family's operator, which also compiles much faster than a kernel call.</summary>
    private string ViaFamily(OperatorModel op, string parameters, OperatorOperand left, OperatorOperand? right)
    {
        // The other operand may have named axes, and is then no member of the family.
        string Family(OperatorOperand operand) =>
            parameters.Contains($"{type.Self} {operand.Expression.Replace($"({type.Base})", "")}")
                ? operand.Expression.Replace($"({type.Base})", $"({type.Plain(null)})")
                : operand.Expression;
        return right is { } other ? $"{Family(left)} {op.Symbol} {Family(other)}" : op.Symbol + Family(left);
    }

    private void WriteInPlace(OperatorModel op, string rightType, OperatorOperand right) =>
        writer
            .Summary($"Element-wise <c>{SourceWriter.Escape(op.Symbol)}</c>, in place.")
            .Arrow(
                $"public void operator {op.Symbol}=({rightType} right)",
                ElementCalls.Apply(type.Model.Element, op, new OperatorOperand("this"), right, into: "this")
            );
}
