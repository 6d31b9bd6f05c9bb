using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>The way into the lowering for a <c>[Kernel]</c> method.</summary>
internal static class KernelLowering
{
    /// <summary>Checks a method and lowers its body. Returns null if it is invalid or stays scalar, with any reasons among the problems.</summary>
    public static KernelGraph? GraphOf(IMethodSymbol method, SemanticModel model, List<Problem> problems, CancellationToken token) =>
        KernelReader.IsValid(method, model.Compilation, problems, out ReductionModel? reduction) && KernelReader.AsksForVectors(method)
            ? Lowerer.Lower(method, KernelReader.WidensResult(reduction), model, problems, token)
            : null;
}
