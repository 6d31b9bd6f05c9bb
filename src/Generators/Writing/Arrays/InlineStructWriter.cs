using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>Writes a struct whose axes are all fixed: its elements lie inside it, and every index and loop bound is a constant.</summary>
internal sealed class InlineStructWriter(SourceWriter writer, ArrayModel model, ArrayTypes types)
{
    // Beyond this, straight code would only fill the instruction cache.
    private const int MostUnrolled = 64;

    private const string Inline = "[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining)]";

    private readonly int[] lengths = [.. model.Axes.Select(axis => axis.FixedLength)];
    private readonly int count = model.Axes.Aggregate(1, (product, axis) => product * axis.FixedLength);
    private readonly string element = model.Element.Name;
    private readonly string self = model.Scope.TypeName;

    private string Lengths => $"[{string.Join(", ", lengths)}]";

    private string Shaped => $"[`ShapeAttribute(\"{string.Join(" ", lengths)}\")]";

    public void Write()
    {
        writer.Line("private Elements _elements;");
        WriteConstruction();
        WriteAccess();
        WriteOperators();
        WriteEquality();
        writer
            .Gap()
            .Line($"[`InlineArrayAttribute({count})]")
            .Block("private struct Elements", () => writer.Line($"private {element} _first;"));
    }

    private void WriteConstruction()
    {
        writer
            .Summary($"Takes the {count} elements in logical (row-major) order.")
            .Line("/// <exception cref=\"`ShapeException\">There is another number of them.</exception>")
            .Arrow(
                $"public {Identifiers.Escape(model.Name)}([`ShapeAttribute(\"{count}\")] params `ReadOnlySpan<{element}> values)",
                $"`InlineArrays.Fill<{element}>(_elements, values, \"{model.Name}\")"
            );

        void From(string parameter, string storage) =>
            writer
                .Summary("A copy of an array of the same shape.")
                .Block($"public static {self} From({Shaped} {parameter} values)", () =>
                    writer
                        .Line($"{self} result = default;")
                        .Line($"`InlineArrays.Fill<{element}>(result._elements, {storage}, {Lengths}, \"{model.Name}\");")
                        .Line("return result;")
                );
        From(ArrayTypes.Base(element), "values");
        if (lengths.Length > 1)
        {
            From(model.Element.ArrayOfRank(lengths.Length), "values");
        }

        ArrayType plain = types.Of(element, lengths.Length);
        writer
            .Summary("A copy as an ordinary array.")
            .Line(Shaped.Insert(1, "return: "))
            .Arrow($"public readonly {plain} ToNdArray()", plain.From($"`InlineArrays.ToArray<{element}>(_elements, {Lengths})"));
    }

    private void WriteAccess()
    {
        writer.Summary("The number of axes.").Arrow("public readonly int Rank", $"{lengths.Length}");
        writer.Summary("The number of elements.").Arrow("public readonly long Count", $"{count}");
        writer.Summary("The length of each axis.").Arrow("public readonly global::Rankwise.Shape Shape", "SharedShape");
        writer.Gap().Line($"private static readonly global::Rankwise.Shape SharedShape = new({Lengths});");

        string position = string.Join(
            " + ",
            lengths.Select(
                (length, axis) =>
                    $"`Bounds.Check(i{axis}, {length}, {axis}){(axis == lengths.Length - 1 ? "" : $" * {lengths.Skip(axis + 1).Aggregate((product, later) => product * later)}")}"
            )
        );
        foreach (string index in (string[])["int", "`Index"])
        {
            writer
                .Summary("One element. Each index is checked against its axis.")
                .Block($"public {element} this[{string.Join(", ", lengths.Select((_, axis) => $"{index} i{axis}"))}]", () =>
                    writer
                        .Line(Inline)
                        .Arrow("readonly get", $"_elements[(int)({position})]")
                        .Line(Inline)
                        .Arrow("set", $"_elements[(int)({position})] = value")
                );
        }

        writer
            .Summary("The elements in logical order, without a copy.")
            .Line("[`UnscopedRefAttribute]")
            .Arrow($"public `Span<{element}> AsSpan()", "_elements");
        writer
            .Summary("A copy of the elements, in logical order.")
            .Arrow($"public readonly {model.Element.ArrayOfRank(1)} ToArray()", $"((`ReadOnlySpan<{element}>)_elements).ToArray()");
        writer.Gap().Line("/// <inheritdoc/>").Arrow("public override readonly string ToString()", "ToNdArray().ToString()");
    }

    private void WriteOperators()
    {
        foreach (OperatorModel op in model.Element.Operators.Where(op => op.Result == element && op.Mirrored is null))
        {
            void Operator(string parameters, Func<string, string> value) =>
                Member(
                    $"Element-wise <c>{SourceWriter.Escape(op.Symbol)}</c>.",
                    $"public static {self} operator {op.Symbol}({parameters})",
                    value,
                    count <= MostUnrolled
                );

            if (op.Right is null)
            {
                Operator($"in {self} value", at =>
                    op.Symbol == "-" && element is "ulong" or "nuint" ? $"0 - value._elements[{at}]" : $"{op.Symbol}value._elements[{at}]"
                );
                continue;
            }

            if (op.Left == element && op.Right == element && !op.IsShift)
            {
                Operator($"in {self} left, in {self} right", at => $"left._elements[{at}] {op.Symbol} right._elements[{at}]");
            }

            if (op.Left == element)
            {
                Operator($"in {self} left, {op.Right} right", at => $"left._elements[{at}] {op.Symbol} right");
            }

            if (op.Right == element && !op.IsShift)
            {
                Operator($"{op.Left} left, in {self} right", at => $"left {op.Symbol} right._elements[{at}]");
            }
        }

        if (lengths is [var side, var other] && side == other)
        {
            WriteSquare(side);
        }
    }

    private void WriteSquare(int side)
    {
        bool isUnrolled = count <= MostUnrolled;
        string Position(string at, Func<int, int, int> known, string general) =>
            int.TryParse(at, out int position) ? $"{known(position / side, position % side)}" : general;

        Member(
            "A copy with rows and columns exchanged.",
            $"public readonly {self} Transpose()",
            at => $"_elements[{Position(at, (row, column) => (column * side) + row, $"i % {side} * {side} + i / {side}")}]",
            isUnrolled
        );
        if (model.Element.Closed("+") is not null && model.Element.Closed("*") is not null && isUnrolled)
        {
            string Term(string at, int k) =>
                $"_elements[{Position(at, (row, _) => (row * side) + k, "")}] * right._elements[{Position(at, (_, column) => (k * side) + column, "")}]";
            Member(
                "The matrix product.",
                $"public readonly {self} MatMul(in {self} right)",
                at => string.Join(" + ", Enumerable.Range(0, side).Select(k => Term(at, k))),
                isUnrolled
            );
        }
    }

    /// <summary>A member whose result has each element computed on its own.</summary>
    private void Member(string summary, string header, Func<string, string> value, bool isUnrolled)
    {
        string Store(string at) =>
            $"result._elements[{at}] = {(model.Element.Category == ElementCategory.Integer ? $"unchecked(({element})({value(at)}))" : value(at))};";
        writer
            .Summary(summary)
            .Line(Inline)
            .Block(header, () =>
            {
                writer.Line($"`Unsafe.SkipInit(out {self} result);");
                foreach (
                    string statement in isUnrolled
                        ? Enumerable.Range(0, count).Select(at => Store($"{at}"))
                        : [$"for (int i = 0; i < {count}; i++) {Store("i")}"]
                )
                {
                    writer.Line(statement);
                }

                writer.Line("return result;");
            });
    }

    private void WriteEquality()
    {
        writer
            .Summary("Whether all elements are equal. As in a record, NaN equals NaN.")
            .Arrow($"public readonly bool Equals({self} other)", $"`InlineArrays.AreEqual<{element}>(_elements, other._elements)");
        writer
            .Gap()
            .Line("/// <inheritdoc/>")
            .Arrow($"public override readonly bool Equals(object{model.Scope.OrNull} obj)", $"obj is {self} other && Equals(other)");
        writer
            .Gap()
            .Line("/// <inheritdoc/>")
            .Arrow("public override readonly int GetHashCode()", $"`InlineArrays.Hash<{element}>(_elements)");
        writer
            .Summary("Whether all elements are equal.")
            .Arrow($"public static bool operator ==(in {self} left, in {self} right)", "left.Equals(right)");
        writer
            .Summary("Whether any elements differ.")
            .Arrow($"public static bool operator !=(in {self} left, in {self} right)", "!left.Equals(right)");
    }
}
