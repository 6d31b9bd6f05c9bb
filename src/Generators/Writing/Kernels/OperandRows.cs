using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>The references that walk a kernel's operands, and the loads and stores through them.</summary>
internal sealed class OperandRows : Accesses
{
    private readonly SortedDictionary<int, (string Name, string Type)> rows = [];

    public OperandRows(KernelModel kernel, KernelGraph graph, int bits, string lanes, NameAllocator names)
        : base(graph, bits, lanes)
    {
        foreach (GraphNode access in graph.Nodes.Where(node => (IsLoad(node.Op) || IsStore(node.Op)) && !rows.ContainsKey(node.Slot)))
        {
            string name = names.Take((kernel.Arrays.ElementAtOrDefault(access.Slot)?.Name ?? "result") + "Row");
            rows[access.Slot] = (name, access.Op is Op.LoadField or Op.StoreField ? "byte" : access.Type.Name);
        }
    }

    public IEnumerable<string> Declarations(string tile) =>
        rows.Select(row => $"ref {row.Value.Type} {row.Value.Name} = ref {tile}.Start<{row.Value.Type}>({row.Key});");

    public IEnumerable<string> StepsDown(string tile) =>
        rows.Select(row => $"{row.Value.Name} = ref {tile}.Below(ref {row.Value.Name}, {row.Key});");

    public override string Access(GraphNode node, string column, string[] values)
    {
        string at = $"ref {rows[node.Slot].Name}, {column}";
        return node.Op switch
        {
            Op.LoadField => $"`Simd{Bits}.LoadField<{node.Type.Name}>({at}, {Lanes}, {node.Text})",
            Op.StoreField => $"`Simd{Bits}.StoreField({values[0]}, {at}, {Lanes}, {node.Text})",
            _ => Contiguous(node.Op, node.Type, at, values),
        };
    }
}
