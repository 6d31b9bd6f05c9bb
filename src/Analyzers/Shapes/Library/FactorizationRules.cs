using Microsoft.CodeAnalysis;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The rules of the factorizations. An annotation can state neither a tuple's shapes, nor a shorter side, nor that a stack stays the same.</summary>
internal static class FactorizationRules
{
    private static readonly Annotation Matrices = Pattern("... _ _");
    private static readonly Annotation Squares = Pattern("... n n");
    private static readonly Annotation Equations = Pattern("... n _");
    private static readonly Annotation Vector = Pattern("n");

    public static Fact? OfSquare(Call call)
    {
        if (Check(call, (Squares, call.Receiver!)) is not { } binding)
        {
            return null;
        }

        Axis size = binding.Find("n");
        return call.Member.Name switch
        {
            "Cholesky" => Each(call, size, size),
            "SymmetricEigen" => new TupleFact([Each(call, size), Each(call, size, size)]),
            "SymmetricEigenvalues" => Each(call, size),
            _ => ReturnsArrays(call) ? new TupleFact([Each(call), Each(call)]) : null,
        };
    }

    public static Fact? OfAnyMatrix(Call call)
    {
        if (Check(call, (Matrices, call.Receiver!)) is null)
        {
            return null;
        }

        (Axis rows, Axis columns) = (call.Shape[-2], call.Shape[-1]);
        var least = new Axis(Arithmetic.Extreme(rows.Length, columns.Length, isLeast: true, call.Atoms), call.Syntax);
        return call.Member.Name switch
        {
            "Qr" => new TupleFact([Each(call, rows, least), Each(call, least, columns)]),
            "PivotedQr" => new TupleFact([Each(call, rows, least), Each(call, least, columns), Each(call, columns)]),
            "Svd" => new TupleFact([Each(call, rows, least), Each(call, least), Each(call, least, columns)]),
            "SingularValues" => Each(call, least),
            "PseudoInverse" => Each(call, columns, rows),
            _ => Each(call),
        };
    }

    /// <summary>A right side has a row for each of the matrix's, and the solution one for each column.</summary>
    public static ArrayShape? OfSystem(Call call, bool isSquare)
    {
        (Operand matrix, Operand right) = (call.Receiver!, call.Arguments[0]);
        (Annotation, Operand) left = (isSquare ? Squares : Equations, matrix);
        bool mayBeVector = right.Shape is { Rank: null, Axes.Count: < 2 };
        bool isVector = right.Shape.Rank <= 1;
        if ((mayBeVector ? Check(call, left) : Check(call, left, (isVector ? Vector : Equations, right))) is not { } binding || mayBeVector)
        {
            return null;
        }

        Axis unknowns = isSquare ? binding.Find("n") : matrix.Shape[-1];
        if (isVector)
        {
            return Append(StackOf(matrix.Shape), unknowns);
        }

        static Operand Stack(Operand operand) =>
            operand with
            {
                Name = $"the stack of {operand.Subject.Trim('\'')}",
                Fact = new ArrayFact(StackOf(operand.Shape)),
            };
        return Broadcasting.Together(call, [Stack(matrix), Stack(right)], makesResult: false) is { } stack
            ? Append(stack, unknowns, right.Shape[-1])
            : null;
    }

    private static Annotation Pattern(string text) => new(ShapePattern.Parse(text, out _)!, null);

    private static PatternBinding? Check(Call call, params (Annotation Annotation, Operand Value)[] values)
    {
        var binding = new PatternBinding();
        var check = new PatternCheck(call with { Arguments = [.. values.Select(entry => entry.Value)] }, binding) { IsAssertion = true };
        return check.Run(values) ? binding : null;
    }

    private static bool ReturnsArrays(Call call) =>
        call.Operation.Type is INamedTypeSymbol { IsTupleType: true } tuple && ArrayTypes.IsNdArray(tuple.TupleElements[0].Type);

    /// <summary>A result that has some axes for each of the receiver's matrices.</summary>
    private static ArrayFact Each(Call call, params Axis[] axes) => new(Append(StackOf(call.Shape), axes));

    private static ArrayShape StackOf(ArrayShape shape) =>
        shape.TrailingCount >= 2 ? new([.. shape.Axes.Take(shape.Axes.Count - 2)], shape.Gap) : ArrayShape.Any;

    private static ArrayShape Append(ArrayShape stack, params Axis[] axes) => new([.. stack.Axes, .. axes], stack.Gap);
}
