using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Everything that one kernel's file is written from.</summary>
internal sealed record KernelFile(KernelModel Kernel, ArrayTypes Types)
{
    public static KernelFile Of(KernelModel kernel, IEnumerable<FamilyModel> known) =>
        new(kernel, ArrayTypes.For(kernel.Result is { } result ? [result.Plain] : [], kernel.Scope, known));

    public string WriteOverloads() =>
        SourceWriter.File(Types.Within(Kernel.Scope), writer => new OverloadWriter(writer, Kernel, Types).Write());

    public string Write() => SourceWriter.File(Types.Within(Kernel.Scope), writer =>
        {
            new OverloadWriter(writer, Kernel, Types).Write();
            new KernelStructWriter(writer, Kernel).Write();
        });
}
