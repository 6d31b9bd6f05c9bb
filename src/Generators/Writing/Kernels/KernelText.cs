using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Pieces of a kernel's declaration that several writers need.</summary>
internal static class KernelText
{
    /// <summary>The type parameter list with any additions, or nothing.</summary>
    public static string TypeList(this KernelModel kernel, params string[] more) =>
        kernel.TypeParameters.Count + more.Length == 0 ? "" : $"<{string.Join(", ", kernel.TypeParameters.Concat(more))}>";

    public static string WhereClauses(this KernelModel kernel, params string[] more) =>
        string.Concat(kernel.Constraints.Concat(more).Select(clause => " " + clause));

    public static string StructType(this KernelModel kernel) => kernel.StructName + kernel.TypeList();

    public static bool HasResultType(this KernelModel kernel, ParameterModel parameter) => parameter.Type.Plain == kernel.Result?.Plain;

    /// <summary>The name of the parameter that receives the results.</summary>
    public static string IntoName(this KernelModel kernel) => new NameAllocator(kernel.TakenNames).Take("into");

    /// <summary>Names for the locals of a loop. They may repeat those of the parameters that they stand for.</summary>
    public static NameAllocator LocalNames(this KernelModel kernel, IEnumerable<ParameterModel> standFor) =>
        new(
            kernel
                .TakenNames.Except(standFor.Select(parameter => Plain(parameter.Name)))
                .Concat(kernel.Uniforms.Select(uniform => uniform.Uniform!.Field))
                .Concat(kernel.TypeParameters)
                .Append("RunScalar")
        );

    public static string Plain(string name) => name.TrimStart('@');
}
