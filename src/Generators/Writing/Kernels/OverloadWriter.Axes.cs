using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

// A reducing kernel's overloads with several axes, and with kept ones. All of them forward to one that takes an AxisChoice.
internal sealed partial class OverloadWriter
{
    // They lose to the overloads that take an axis alone, so that 'default' stays one.
    private const int AxesExact = -2;
    private const int AxesPlain = -3;
    private const int AxesInto = -4;

    private string KeepDims => FreeName("keepDims");

    private string FreeName(string name) => new NameAllocator(kernel.TakenNames).Take(name);

    private void WriteAxisForms()
    {
        WriteOverChoice();
        string axes = FreeName("axes");
        WriteAxisForms("along one axis", $"int {Axis}", $"[{Axis}]", $"bool {KeepDims}");
        WriteAxisForms("over several axes", $"`ReadOnlySpan<int> {axes}", axes, $"bool {KeepDims} = false");
    }

    private void WriteOverChoice()
    {
        (string choice, string result) = (FreeName("choice"), ArrayTypes.Base(Result.Annotated));
        string header = headers.OverArrays(result, $"`AxisChoice {choice}", $"{result}? {Into}");
        writer
            .Gap()
            .Lines(kernel.Attributes)
            .Line("[`EditorBrowsableAttribute(`EditorBrowsableState.Never)]")
            .Block(kernel.Accessibility == "public" ? "internal" + header.Substring("public".Length) : header, () =>
                writer
                    .Line($"{Into} ??= `KernelCall.NewReducedResult<{Result}>({Signature}, {choice}, {ArrayNames});")
                    .Line($"`KernelCall.ReduceOver({Instance(Into)}, {Combiner}, {choice}, {Operands}, `Operand.Of({Into}));")
                    .Line($"return {Into};")
            );
    }

    private void WriteAxisForms(string text, string axes, string list, string keepDims)
    {
        string Call(string arguments, string keeps, string into) => $"{Overload()}({arguments}, new `AxisChoice({list}, {keeps}), {into})";

        string summary = $"Reduces {Subject} {text}, with broadcasting. With <c>{KeepDims}</c>, a reduced axis stays with length 1.";
        string given = $"{Into} ?? throw new `ArgumentNullException(\"{Into}\")";
        ArrayType family = types.Of(Result);
        Begin(summary, AxesPlain).Arrow(headers.OverArrays(family.Name, axes, keepDims), family.From(Call(Arguments, KeepDims, "null")));
        for (int rank = 1; rank <= LibraryNames.MaxRank && types.HasFamily(Result.Plain); rank++)
        {
            ArrayType ranked = types.Of(Result, rank);
            Begin(summary, AxesExact)
                .Arrow(
                    headers.UpToRank(ranked.Name, rank, [axes, $"bool {KeepDims}"]),
                    ranked.From(Call(CastArguments, $"`AxisChoice.MustKeep({KeepDims})", "null"))
                );
        }

        Begin($"{summary} Returns <c>{Into}</c>, which receives the results.", AxesInto)
            .Arrow(headers.WithDestination([axes], keepDims), $"({ArrayTypeParameter}){Call(Arguments, KeepDims, given)}");
        WriteEach($"arrays, {text}", ScalarPlain - LibraryNames.MaxOperands, (form, open) =>
            writer.Arrow(form.OverArrays(family.Name, axes, keepDims), family.From(Call(AsArrays(open, Name), KeepDims, "null")))
        );
        WriteEach($"arrays, {text} into <c>{Into}</c>", ScalarInto - LibraryNames.MaxOperands, (form, open) =>
            writer.Arrow(form.WithDestination([axes], keepDims), $"({ArrayTypeParameter}){Call(AsArrays(open, Name), KeepDims, given)}")
        );
    }
}
