using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Writes the overloads that take a kernel to arrays and spans. Each only forwards to the Runtime.</summary>
internal sealed class OverloadWriter(SourceWriter writer, KernelModel kernel, ArrayTypes types)
{
    // An array class converts both to NdArray<T> and to the interfaces that name its rank; the exact overload must win.
    private const string Exact = "1";

    // A call that fits another kernel's overload of the same name must not overwrite its last argument.
    private const string OnlyIfNothingElseFits = "-1";

    private readonly string into = kernel.IntoName();
    private readonly string axis = new NameAllocator(kernel.TakenNames).Take("axis");
    private readonly string tArray = new NameAllocator(kernel.TakenNames).Take("TArray");

    private string Result => kernel.Result!;

    private string Subject => $"the scalar <c>{KernelText.Plain(kernel.Name)}</c>";

    private string Signature => $"{kernel.StructType()}.Signature";

    private string Instance => $"new {kernel.StructType()}({string.Join(", ", kernel.Uniforms.Select(parameter => parameter.Name))})";

    private string Operands => string.Join(", ", kernel.Arrays.Select(parameter => $"`Operand.Of({parameter.Name})"));

    private string ArrayNames => string.Join(", ", kernel.Arrays.Select(parameter => parameter.Name));

    private string Arguments => string.Join(", ", kernel.Parameters.Select(parameter => parameter.Name));

    private string CastArguments =>
        string.Join(
            ", ",
            kernel.Parameters.Select(parameter => parameter.Role == ParameterRole.Uniform ? parameter.Name : Cast(parameter))
        );

    private string IntoConstraint => $"where {tArray} : {ArrayTypes.Base(Result)}";

    public void Write()
    {
        if (kernel.Result is null)
        {
            Member(
                $"Applies {Subject} to every element, with broadcasting.",
                Header("void", AnyArray),
                $"`KernelCall.Run({Instance}, {Operands})"
            );
            Member($"Applies {Subject} along spans of one length.", Header("void", AnySpan), $"`KernelCall.Run({Instance}, {Operands})");
        }
        else if (kernel.Reduction is null)
        {
            WriteMapping();
        }
        else
        {
            WriteReducing(kernel.Reduction.Kind);
        }
    }

    private static string AnyArray(ParameterModel parameter) => ArrayTypes.Base(parameter.Type);

    private static string AnySpan(ParameterModel parameter) =>
        $"`{(parameter.Role == ParameterRole.In ? "ReadOnlySpan" : "Span")}<{parameter.Type}>";

    private static string Cast(ParameterModel parameter) => $"({AnyArray(parameter)}){parameter.Name}";

    private void WriteMapping()
    {
        string summary = $"Applies {Subject} to every element, with broadcasting, and returns a new array.";
        ArrayType family = types.Of(Result);
        string result = family.From($"`KernelCall.NewResult<{Result}>({Signature}, {ArrayNames})");
        Member(summary, Header(family.Name, AnyArray), $"{kernel.Name}{kernel.TypeList(family.Name)}({Arguments}, {into}: {result})");

        if (kernel.Arrays.All(parameter => parameter.Type == Result))
        {
            string like =
                $"`KernelCall.NewResultLike({kernel.Arrays.First().Name}, {Signature}, {string.Join(", ", kernel.Arrays.Select(Cast))})";
            Member(
                summary.Replace("a new array", "a new array of the arguments' class"),
                Header(tArray, _ => $"`IExactArray<{tArray}, {Result}>", withArrayType: true),
                $"{kernel.Name}{kernel.TypeList(tArray)}({CastArguments}, {into}: {like})",
                Exact
            );
        }
        else
        {
            WriteRanked(summary, lostAxes: 0, "", "");
        }

        writer.Summary(
            $"Applies {Subject} to every element, with broadcasting, and returns <c>{into}</c>, which receives the results and may overlap the inputs."
        );
        WriteInto("", $"`KernelCall.Run({Instance}, {Operands}, `Operand.Of({into}));");
        Member(
            $"Applies {Subject} along spans of one length. <c>{into}</c> receives the results, and may overlap the inputs.",
            Header("void", AnySpan, $", `Span<{Result}> {into}"),
            $"`KernelCall.Run({Instance}, {Operands}, `Operand.Of({into}))",
            OnlyIfNothingElseFits
        );
    }

    private void WriteReducing(ReduceKind kind)
    {
        string what = kind switch
        {
            ReduceKind.Any => $"Whether {Subject} is true for any element",
            ReduceKind.All => $"Whether {Subject} is true for every element",
            ReduceKind.Min or ReduceKind.Max => $"The {(kind == ReduceKind.Min ? "least" : "greatest")} result of {Subject}",
            _ => $"The {(kind == ReduceKind.Sum ? "sum" : "product")} of the results of {Subject}",
        };
        string reduce = $"`KernelCall.Reduce({Instance}, {kernel.StructType()}.Combiner";
        Member($"{what}, with broadcasting.", Header(Result, AnyArray), $"{reduce}, {Operands})");
        Member($"{what}, along spans of one length.", Header(Result, AnySpan), $"{reduce}, {Operands})");

        string summary = $"{what} along one axis, with broadcasting.";
        ArrayType family = types.Of(Result);
        string result = family.From($"`KernelCall.NewReducedResult<{Result}>({Signature}, {axis}, {ArrayNames})");
        Member(
            summary,
            Header(family.Name, AnyArray, $", int {axis}"),
            $"{kernel.Name}{kernel.TypeList(family.Name)}({Arguments}, {axis}, {into}: {result})"
        );
        WriteRanked(summary, lostAxes: 1, $", int {axis}", $", {axis}");

        writer.Summary($"{summary} Returns <c>{into}</c>, which receives the results.");
        WriteInto(
            $", int {axis}",
            $"`KernelCall.ReduceAlong({Instance}, {kernel.StructType()}.Combiner, {axis}, {Operands}, `Operand.Of({into}));"
        );
    }

    /// <summary>One overload per rank. The lowest that every argument fits is the rank that they broadcast to.</summary>
    private void WriteRanked(string summary, int lostAxes, string moreParameters, string moreArguments)
    {
        for (int rank = lostAxes; rank <= LibraryNames.MaxRank && types.HasFamily(Result); rank++)
        {
            ArrayType ranked = types.Of(Result, rank - lostAxes);
            Member(
                summary,
                Header(ranked.Name, parameter => ArrayTypes.UpToRank(parameter.Type, rank), moreParameters),
                ranked.From($"{kernel.Name}{kernel.TypeList()}({CastArguments}{moreArguments})"),
                Exact
            );
        }
    }

    private void WriteInto(string moreParameters, string statement) =>
        writer
            .Line($"[`OverloadResolutionPriorityAttribute({OnlyIfNothingElseFits})]")
            .Block(Header(tArray, AnyArray, $"{moreParameters}, {tArray} {into}", withArrayType: true), () =>
                writer.Line(statement).Line($"return {into};")
            );

    private void Member(string summary, string header, string body, string? priority = null)
    {
        writer.Summary(summary);
        if (priority is not null)
        {
            writer.Line($"[`OverloadResolutionPriorityAttribute({priority})]");
        }

        writer.Arrow(header, body);
    }

    private string Header(string returnType, Func<ParameterModel, string> arrayType, string moreParameters = "", bool withArrayType = false)
    {
        string Declare(ParameterModel parameter, int position)
        {
            bool onlyOptionalFollow =
                moreParameters.Length == 0 && kernel.Parameters.Skip(position).All(later => later.DefaultValue is not null);
            string declaration = $"{(parameter.Role == ParameterRole.Uniform ? parameter.Type : arrayType(parameter))} {parameter.Name}";

            // C# has syntax only for trailing defaults; the attributes give the same meaning anywhere.
            return parameter.DefaultValue switch
            {
                null => declaration,
                var value when onlyOptionalFollow => $"{declaration} = {value}",
                "default" => $"[`OptionalAttribute] {declaration}",
                var value when value.EndsWith("m", StringComparison.Ordinal) => declaration,
                var value => $"[`OptionalAttribute, `DefaultParameterValueAttribute({value})] {declaration}",
            };
        }

        string parameters = (kernel.IsExtension ? "this " : "") + string.Join(", ", kernel.Parameters.Select(Declare)) + moreParameters;
        return withArrayType
            ? $"{kernel.Accessibility} static {returnType} {kernel.Name}{kernel.TypeList(tArray)}({parameters}){kernel.WhereClauses(IntoConstraint)}"
            : $"{kernel.Accessibility} static {returnType} {kernel.Name}{kernel.TypeList()}({parameters}){kernel.WhereClauses()}";
    }
}
