using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Everything that one kernel's file is written from.</summary>
internal sealed record KernelFile(KernelModel Kernel, ArrayTypes Types)
{
    public string Write() => SourceWriter.File(Types.Within(Kernel.Scope), writer =>
        {
            new OverloadWriter(writer, Kernel, Types).Write();
            new KernelStructWriter(writer, Kernel).Write();
        });
}
