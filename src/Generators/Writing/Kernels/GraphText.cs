using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>What kernels and specialized loops both ask of a graph when they write its loop.</summary>
internal static class GraphText
{
    // From a chain of this cost on, the processor no longer overlaps one step with the next by itself.
    private const int LongChain = 64;

    // The JIT stops keeping values in registers in a method with very many.
    private const int MostCostToDouble = 400;

    // Two sets of an inner loop's variables must fit the sixteen registers of AVX2.
    private const int MostVariablesToDouble = 5;

    public static IReadOnlyList<int> VectorWidths { get; } = [512, 256, 128];

    /// <summary>An expression for the size of the widest lane, which is 0 where the types turn out to have no vectors.</summary>
    public static string WidestElement(this KernelGraph graph)
    {
        string widest = graph
            .WidestTypes.Select(type => type.Size == 0 ? $"`Unsafe.SizeOf<{type.Name}>()" : $"sizeof({type.Name})")
            .Aggregate((one, other) => $"`Math.Max({one}, {other})");
        return graph.Requirements.Count == 0 ? widest : $"{string.Join(" && ", graph.Requirements)} ? {widest} : 0";
    }

    public static string LanesDeclaration(this KernelGraph graph, string lanes, int bits)
    {
        if (graph.WidestTypes.ToArray() is [{ Size: not 0 } only])
        {
            return $"const int {lanes} = {bits / 8 / only.Size};";
        }

        IEnumerable<string> counts = graph.WidestTypes.Select(type => $"`Vector{bits}<{type.Name}>.Count");
        string least = counts.Aggregate((one, other) => $"`Math.Min({one}, {other})");
        return $"int {lanes} = {least};";
    }

    /// <summary>The number of lanes, as what a column can be moved by.</summary>
    public static string LaneStep(this KernelGraph graph, string lanes) =>
        graph.WidestTypes.ToArray() is [{ Size: not 0 }] ? lanes : $"(nuint){lanes}";

    /// <summary>Whether a step waits so much for itself that it should compute two vectors.</summary>
    public static bool HasLongChain(this KernelGraph graph)
    {
        int[] costs = [.. graph.Nodes.Select(node => node.Varies ? OperationTable.Of(node.Op).Cost : 0)];
        if (costs.Sum() > MostCostToDouble || graph.Nodes.Any(node => node.Op == Op.LaneCall))
        {
            return false;
        }

        // Each turn of an inner loop waits for the last one.
        if (graph.Nodes.Any(node => node.Op == Op.Loop))
        {
            return graph.Nodes.Count(node => node is { Op: Op.Carried, Varies: true }) is > 0 and <= MostVariablesToDouble;
        }

        var chains = new List<int>();
        foreach (GraphNode node in graph.Nodes)
        {
            chains.Add(costs[chains.Count] + node.Arguments.Select(argument => chains[argument]).DefaultIfEmpty().Max());
        }

        return !graph.Nodes.Any(node => node.Op == Op.Bail) && chains.Max() >= LongChain;
    }
}
