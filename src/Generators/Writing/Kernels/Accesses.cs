using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>The text of a vector loop's loads and stores, which depends on how the loop walks its memory.</summary>
internal abstract class Accesses(KernelGraph graph, int bits, string lanes)
{
    private readonly LaneType[] widest = [.. graph.WidestTypes];

    protected int Bits => bits;

    protected string Lanes => lanes;

    public static bool IsLoad(Op op) => op is Op.Load or Op.LoadField or Op.LoadFields or Op.LoadAt;

    /// <summary>Whether an operation is a statement that ends a step.</summary>
    public static bool IsStore(Op op) =>
        op is Op.Store or Op.StoreField or Op.StoreFields or Op.StoreWhere or Op.Accumulate or Op.AddInOrder;

    /// <summary>What loads or stores at a column. The values are the node's arguments, or the <c>out</c> arguments of a load.</summary>
    public abstract string Access(GraphNode node, string column, string[] values);

    /// <summary>Whether all the lanes of a type's vectors are in use.</summary>
    protected bool FillsVector(LaneType type) => widest is [var only] && (only == type || (only.Size != 0 && only.Size == type.Size));

    /// <summary>For elements that lie side by side, at a reference and a column.</summary>
    protected string Contiguous(Op op, LaneType type, string at, string[] values)
    {
        string list = string.Join(", ", values);
        bool fillsVector = FillsVector(type);
        return op switch
        {
            Op.Load => fillsVector ? $"`Vector{bits}.LoadUnsafe({at})" : $"`Simd{bits}.Load({at}, {lanes})",
            Op.Store => fillsVector ? $"`Vector{bits}.StoreUnsafe({list}, {at})" : $"`Simd{bits}.Store({list}, {at}, {lanes})",
            _ => $"`Simd{bits}.{op}({at}, {lanes}, {list})",
        };
    }
}
