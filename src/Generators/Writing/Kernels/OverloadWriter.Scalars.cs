using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

// The overloads in which one value can stand for an array.
internal sealed partial class OverloadWriter
{
    // They lose to every other overload, and among themselves keep the order of those. Each anchor takes one step down.
    private const int ScalarExact = -100;
    private const int ScalarPlain = -200;
    private const int ScalarInto = -300;

    private delegate void WriteForm(OverloadHeaders form, EquatableArray<ParameterModel> open);

    private void WriteScalarForms()
    {
        if (kernel.Result is null)
        {
            string Run(string operands) => $"`KernelCall.Run({Instance()}, {operands})";
            WriteEach("arrays", ScalarPlain, (form, open) => writer.Arrow(form.OverArrays("void"), Run(OperandsOf(open))));
            WriteEach("spans", ScalarPlain, (form, open) => writer.Arrow(form.OverSpans("void"), Run(OperandsOf(open))));
        }
        else if (kernel.Reduction is null)
        {
            WriteScalarMapping();
        }
        else
        {
            WriteScalarReducing();
        }
    }

    private void WriteScalarMapping()
    {
        string family = types.Of(Result).Name;
        string Run(string operands) => $"`KernelCall.Run({Instance(Into)}, {operands}, `Operand.Of({Into}))";

        WriteEach("arrays", ScalarPlain, (form, open) => writer.Arrow(form.OverArrays(family), $"{Overload()}({AsArrays(open, Name)})"));
        WriteEach("arrays of one class", ScalarExact, OpenParameters.OfResultClass(kernel), (form, open) =>
        {
            string anchor = kernel.Arrays.Except(open).First().Name;
            writer.Arrow(form.OverOneClass(), $"{anchor}.CreateExact(`ArrayStorage.Of({Overload()}({AsArrays(open, Cast)})))");
        });
        WriteEach($"arrays, into <c>{Into}</c>", ScalarInto, (form, open) => ReturnInto(form.WithDestination([]), Run(OperandsOf(open))));
        WriteEach($"spans, into <c>{Into}</c>", ScalarInto, OpenParameters.OfAnyClass(kernel, inferred: Result.Plain), (form, open) =>
            writer.Arrow(form.OverSpans("void", $"`Span<{Result}> {Into}"), Run(OperandsOf(open)))
        );
    }

    private void WriteScalarReducing()
    {
        (string family, string axis) = (types.Of(Result).Name, $"int {Axis}");
        string Reduce(string operands) => $"`KernelCall.Reduce({Instance()}, {Combiner}, {operands})";

        WriteEach("arrays", ScalarPlain, (form, open) => writer.Arrow(form.OverArrays(Result.Annotated), Reduce(OperandsOf(open))));
        WriteEach("spans", ScalarPlain, (form, open) => writer.Arrow(form.OverSpans(Result.Annotated), Reduce(OperandsOf(open))));
        WriteEach("arrays, along one axis", ScalarPlain, (form, open) =>
            writer.Arrow(form.OverArrays(family, axis), $"{Overload()}({AsArrays(open, Name)}, {Axis})")
        );
        WriteEach($"arrays, along one axis into <c>{Into}</c>", ScalarInto, (form, open) =>
            ReturnInto(form.WithDestination([axis]), ReduceAlong(OperandsOf(open)))
        );
    }

    private void WriteEach(string over, int priority, WriteForm write) =>
        WriteEach(over, priority, OpenParameters.OfAnyClass(kernel), write);

    private void WriteEach(string over, int priority, IEnumerable<EquatableArray<ParameterModel>> choices, WriteForm write)
    {
        foreach (EquatableArray<ParameterModel> open in choices)
        {
            Begin($"{(kernel.Reduction is null ? "Applies" : "Reduces")} {Subject} over single values and {over}.", priority--);
            write(new OverloadHeaders(kernel, open), open);
        }
    }

    private static string Name(ParameterModel parameter) => parameter.Name;

    /// <summary>The arguments for the overload that takes only arrays. A call that allocates its result can afford one more.</summary>
    private string AsArrays(EquatableArray<ParameterModel> open, Func<ParameterModel, string> anchor)
    {
        string Argument(ParameterModel parameter) =>
            open.Contains(parameter) ? $"{parameter.Name}.AsArray()"
            : parameter.Uniform is null ? anchor(parameter)
            : parameter.Name;

        return string.Join(", ", kernel.Parameters.Select(Argument));
    }

    private string OperandsOf(EquatableArray<ParameterModel> open) =>
        string.Join(
            ", ",
            kernel.Arrays.Select(parameter => $"`Operand.{(open.Contains(parameter) ? "OfEither" : "Of")}({parameter.Name})")
        );
}
