using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>The references that walk a kernel's operands, and the loads and stores through them.</summary>
internal sealed class OperandRows
{
    private readonly SortedDictionary<int, (string Name, string Type)> rows = [];
    private readonly LaneType[] widest;
    private readonly int bits;
    private readonly string lanes;

    public OperandRows(KernelModel kernel, KernelGraph graph, int bits, string lanes, NameAllocator names)
    {
        (widest, this.bits, this.lanes) = ([.. graph.WidestTypes], bits, lanes);
        foreach (GraphNode access in graph.Nodes.Where(IsAccess).Where(node => !rows.ContainsKey(node.Slot)))
        {
            string name = names.Take((kernel.Arrays.ElementAtOrDefault(access.Slot)?.Name ?? "result") + "Row");
            rows[access.Slot] = (name, access.Op is Op.LoadField or Op.StoreField ? "byte" : access.Type.Name);
        }
    }

    public static bool IsAccess(GraphNode node) =>
        node.Op is Op.Load or Op.LoadField or Op.LoadFields or Op.Store or Op.StoreField or Op.StoreFields;

    public IEnumerable<string> Declarations(string tile) =>
        rows.Select(row => $"ref {row.Value.Type} {row.Value.Name} = ref {tile}.Start<{row.Value.Type}>({row.Key});");

    public IEnumerable<string> StepsDown(string tile) =>
        rows.Select(row => $"{row.Value.Name} = ref {tile}.Below(ref {row.Value.Name}, {row.Key});");

    /// <summary>The call that loads or stores at a column. The values are those stored, or the <c>out</c> arguments.</summary>
    public string Access(GraphNode node, string column, IEnumerable<string> values)
    {
        (string at, string list) = ($"ref {rows[node.Slot].Name}, {column}", string.Join(", ", values));
        bool fillsVector = widest is [var only] && (only == node.Type || (only.Size != 0 && only.Size == node.Type.Size));
        return node.Op switch
        {
            Op.Load => fillsVector ? $"`Vector{bits}.LoadUnsafe({at})" : $"`Simd{bits}.Load({at}, {lanes})",
            Op.Store => fillsVector ? $"`Vector{bits}.StoreUnsafe({list}, {at})" : $"`Simd{bits}.Store({list}, {at}, {lanes})",
            Op.LoadField => $"`Simd{bits}.LoadField<{node.Type.Name}>({at}, {lanes}, {node.Text})",
            Op.StoreField => $"`Simd{bits}.StoreField({list}, {at}, {lanes}, {node.Text})",
            _ => $"`Simd{bits}.{node.Op}({at}, {lanes}, {list})",
        };
    }
}
