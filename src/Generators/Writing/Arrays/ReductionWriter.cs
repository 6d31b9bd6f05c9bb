using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>Gives an array class the reductions that its element type supports.</summary>
internal sealed class ReductionWriter(SourceWriter writer, ArrayClass type)
{
    private static readonly string[] DivisorTypes = ["double", "long", "decimal", "float", "int"];

    private ElementModel Element => type.Model.Element;

    public void Write()
    {
        foreach (Reduction reduction in Reductions("this"))
        {
            // The rank classes inherit the whole reductions from their family.
            if (type.Kind != ArrayClassKind.Ranked)
            {
                writer.Summary($"{reduction.Summary}, over all elements{reduction.Remark}.").Arrow($"public {reduction.Result} {reduction.Name}()", reduction.Whole);
            }

            if (type.Rank != 0)
            {
                ArrayType result = type.Plain(reduction.Result, type.Rank - 1);
                writer.Summary($"{reduction.Summary}, along one axis. A negative axis counts from the end.")
                    .Arrow($"public {(type.Kind == ArrayClassKind.Ranked ? "new " : "")}{result} {reduction.Name}(int axis)", result.From(reduction.Along));
            }
        }
    }

    public void WriteExtensions()
    {
        foreach (Reduction reduction in Reductions("array").Where(reduction => reduction.Name is "Sum" or "Mean"))
        {
            ArrayType result = type.Qualified(reduction.Result);
            writer.Summary($"{reduction.Summary}, over all elements.").Arrow($"public static {reduction.Result} {reduction.Name}(this {type.Base} array)", reduction.Whole);
            writer.Summary($"{reduction.Summary}, along one axis.").Arrow($"public static {result} {reduction.Name}(this {type.Base} array, int axis)", result.From(reduction.Along));
        }
    }

    private static Reduction Call(string name, string summary, string result, string callWithoutEnd) =>
        new(name, summary, result, callWithoutEnd + ")", callWithoutEnd + ", axis)");

    private IEnumerable<Reduction> Reductions(string array) => Sums(array).Concat(Extremes(array));

    private IEnumerable<Reduction> Sums(string array)
    {
        if (Element.Category == ElementCategory.Boolean)
        {
            yield return Call("Sum", "The number of true values", "long", $"`ArrayReductions.CountTrue({array}");
            yield return new Reduction("Mean", "The share of true values", "double", $"(double)`ArrayReductions.CountTrue({array}) / {array}.Count", $"`ArrayReductions.ShareTrue({array}, axis)");
        }
        else if (Element is { SumType: { } sum, MeanType: { } mean })
        {
            yield return Call("Sum", Element.Category == ElementCategory.Integer ? "The 64-bit sum" : "The pairwise sum", sum, $"`ArrayReductions.Sum<{Element.Name}, {sum}>({array}");
            yield return Call("Mean", "The mean", mean, $"`ArrayReductions.Mean<{Element.Name}, {mean}>({array}");
        }
        else if (Element.Name != "string" && Element.Closed("+") is { } add)
        {
            string adding = $"`Reduction.Of<{Element.Name}, {ElementCalls.StructName(Element, add)}>(\"Sum\", {Element.Zero})";
            Reduction total = Call("Sum", "The pairwise sum", Element.Name, $"`ArrayReductions.Fold({array}, {adding}");
            yield return total;

            OperatorModel? divide = DivisorTypes.Select(divisor => new OperatorModel("/", Element.Name, divisor, Element.Name)).FirstOrDefault(Element.Operators.Contains);
            if (divide is not null)
            {
                string along = ElementCalls.Apply(Element, divide, new OperatorOperand(total.Along), new OperatorOperand($"({divide.Right})base.Shape[axis]", IsScalar: true));
                yield return new Reduction("Mean", "The mean", Element.Name, $"Sum() / checked(({divide.Right})base.Count)", along);
            }
        }
    }

    private IEnumerable<Reduction> Extremes(string array)
    {
        if (Element.Order is not { } order)
        {
            yield break;
        }

        string types = Element.Category is ElementCategory.Integer or ElementCategory.Float ? Element.Name : $"{Element.Name}, {ElementCalls.StructName(Element, order)}";
        const string NeedsElements = ", of which there must be some";
        yield return Call("Min", "The least value, or NaN if there is one", Element.Name, $"`ArrayReductions.Fold({array}, `Reduction.Min<{types}>()") with { Remark = NeedsElements };
        yield return Call("Max", "The greatest value, or NaN if there is one", Element.Name, $"`ArrayReductions.Fold({array}, `Reduction.Max<{types}>()") with { Remark = NeedsElements };
        yield return Call("ArgMax", "The position of the first greatest value or the first NaN", "long", $"`ArgMaxSearch.Find<{types}>({array}") with { Remark = " in logical order" };
    }

    private sealed record Reduction(string Name, string Summary, string Result, string Whole, string Along)
    {
        public string Remark { get; init; } = "";
    }
}
