using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Writes the struct that holds a kernel's uniforms, its description and its loops.</summary>
internal sealed class KernelStructWriter(SourceWriter writer, KernelModel kernel)
{
    /// <summary>What a call to a method that could not be analysed is assumed to cost, in instructions.</summary>
    private const int OpaqueCost = 40;

    public void Write()
    {
        NameAllocator names = kernel.LocalNames(kernel.Uniforms);
        var uniforms = kernel.Uniforms.Select(uniform => (Model: uniform, Name: names.Take(uniform.Name))).ToList();
        string constructor =
            uniforms.Count == 0 ? "" : $"({string.Join(", ", uniforms.Select(uniform => $"{uniform.Model.FieldType} {uniform.Name}"))})";

        writer
            .Gap()
            .Lines(kernel.Restrictions)
            .Block($"private readonly struct {kernel.StructType()}{constructor} : `IKernel{kernel.WhereClauses()}", () =>
            {
                uniforms.ForEach(uniform =>
                    writer.Line($"private readonly {uniform.Model.FieldType} {uniform.Model.Uniform!.Field} = {uniform.Name};")
                );
                WriteSignature();
                if (kernel.Reduction is { } reduction)
                {
                    WriteCombiner(reduction);
                }

                WriteScalarLoop();
                foreach (int bits in kernel.Graph is null ? [] : GraphText.VectorWidths)
                {
                    new VectorLoopWriter(writer, kernel, kernel.Graph!, bits).Write();
                }

                if (kernel.Reduction?.Operator is { } op)
                {
                    OperatorStructWriter.Write(writer, "ResultOperator", op);
                }
            });
    }

    private void WriteSignature()
    {
        string[] titles =
            kernel.Titles.Count != 0
                ? [.. kernel.Titles]
                :
                [
                    KernelText.Plain(kernel.Name),
                    .. kernel.Arrays.Select(parameter => KernelText.Plain(parameter.Name)),
                    kernel.IntoName(),
                ];
        IEnumerable<string> parameters = kernel.Arrays.Select(
            (parameter, position) => $"`KernelParameter.{parameter.Role}<{parameter.Type}>(\"{titles[position + 1]}\")"
        );
        if (kernel.Result is not null)
        {
            parameters = parameters.Append($"`KernelParameter.Out<{kernel.Result}>(\"{titles[^1]}\")");
        }

        int cost = kernel.Graph?.Cost ?? OpaqueCost;
        string[] flags =
        [
            .. kernel.Graph is { MayRunTypeInitializers: true } ? ["MayRunTypeInitializers = true"] : Array.Empty<string>(),
            .. kernel.Graph is { HasSideEffects: true } ? ["HasSideEffects = true"] : Array.Empty<string>(),
            .. kernel.Graph is { IsApproximate: false, HasSideEffects: false } ? ["HasExactScalarForm = true"] : Array.Empty<string>(),
        ];
        writer
            .Gap()
            .Line("public static `KernelSignature Signature { get; } = new(")
            .Line($"    \"{titles[0]}\",")
            .Line($"    [{string.Join(", ", parameters)}],")
            .Line($"    widestElement: {kernel.Graph?.WidestElement() ?? "0"},")
            .Line($"    cost: {cost}){(flags.Length == 0 ? "" : $" {{ {string.Join(", ", flags)} }}")};");
    }

    private void WriteCombiner(ReductionModel reduction)
    {
        string Combiner(string type) =>
            reduction switch
            {
                { Kind: ReduceKind.Any or ReduceKind.All } => $"`Reduction.{reduction.Kind}()",
                { Operator: null } => $"`Reduction.{reduction.Kind}<{type}>()",
                { Identity: null } => $"`Reduction.{reduction.Kind}<{type}, ResultOperator>()",
                _ => $"`Reduction.Of<{type}, ResultOperator>(\"{reduction.Kind}\", {reduction.Identity})",
            };

        string header = $"public static `Reduction<{kernel.Result}> Combiner";
        if (reduction.Items.Count == 0)
        {
            writer.Gap().Arrow(header, Combiner(kernel.Result!.Value.Annotated));
        }
        else
        {
            writer
                .Gap()
                .Line($"{header} {{ get; }} =")
                .Line($"    `Reduction.PerItem({string.Join(", ", reduction.Items.Select(Combiner))});");
        }
    }

    private void WriteScalarLoop()
    {
        NameAllocator names = kernel.LocalNames(kernel.Arrays);
        Dictionary<ParameterModel, string> rows = kernel.Arrays.ToDictionary(array => array, array => names.Take(array.Name));
        (string tile, string row, string start, string limit, string column) = (
            names.Take("tile"),
            names.Take("row"),
            names.Take("start"),
            names.Take("limit"),
            names.Take("i")
        );
        string result = names.Take("result");

        writer.Gap().Line("[`MethodImplAttribute(`MethodImplOptions.AggressiveOptimization)]");
        writer.Block($"public void RunScalar(`Tile {tile}, int {row}, nuint {start}, nuint {limit})", () =>
        {
            int operand = 0;
            foreach (ParameterModel array in kernel.Arrays)
            {
                writer.Line($"var {rows[array]} = {tile}.Walk<{array.Type}>({operand++}, {row}, {start});");
            }

            if (kernel.Result is not null)
            {
                writer.Line($"var {result} = {tile}.Walk<{kernel.Result}>({operand}, {row}, {start});");
            }

            writer.Block($"for (nuint {column} = {start}; {column} < {limit}; {column}++)", () =>
            {
                string call =
                    $"{kernel.Scope.TypeName}.{kernel.Name}{kernel.TypeList()}({string.Join(", ", [.. kernel.Parameters.Select(Argument)])});";
                writer.Line(kernel.Result is null ? call : $"{result}.Next() = {call}");
            });
        });

        string Argument(ParameterModel parameter)
        {
            if (parameter.Role == ParameterRole.Uniform)
            {
                return (parameter.IsReadOnlyReference ? "in " : "") + parameter.Uniform!.Value;
            }

            string element = $"{rows[parameter]}.Next()";
            if (!parameter.IsReadOnlyReference)
            {
                return (
                        parameter.Role == ParameterRole.Ref ? "ref "
                        : parameter.Role == ParameterRole.Out ? "out "
                        : ""
                    ) + element;
            }

            // A reference into the array would show the method its own writes.
            string copy = names.Take(KernelText.Plain(parameter.Name) + "Copy");
            writer.Line($"var {copy} = {element};");
            return "in " + copy;
        }
    }
}
