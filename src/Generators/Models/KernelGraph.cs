namespace Rankwise.Generators.Models;

/// <summary>A kernel's body without control flow: every value is computed in every lane, and branches are selects.</summary>
/// <param name="Nodes">The values that the outputs need, each after its arguments.</param>
/// <param name="Stores">What each written operand receives.</param>
/// <param name="Failure">The mask of the lanes at which the scalar method throws, or -1 if it cannot.</param>
/// <param name="GenericTypes">The type parameters that vectors must support for this form to apply.</param>
internal sealed record KernelGraph(
    EquatableArray<GraphNode> Nodes,
    EquatableArray<GraphStore> Stores,
    int Failure,
    EquatableArray<string> GenericTypes
)
{
    /// <summary>Whether the loop may have to wait for one of the user's type initializers.</summary>
    public bool MayRunTypeInitializers { get; init; }

    /// <summary>The warnings that naming its static fields gives.</summary>
    public EquatableArray<string> Warnings { get; init; }

    /// <summary>The types that limit the number of lanes: the widest one of known size, and all those of unknown size.</summary>
    public IEnumerable<LaneType> WidestTypes
    {
        get
        {
            var types = Nodes
                .Where(node => node.Varies)
                .Concat(Stores.Select(store => Nodes[store.Node]))
                .Select(node => node.Type)
                .Distinct()
                .ToList();
            return types
                .Where(type => type.Size == 0)
                .Concat(types.Where(type => type.Size != 0).OrderByDescending(type => type.Size).Take(1));
        }
    }
}

/// <summary>One value.</summary>
/// <param name="Op">How it is computed.</param>
/// <param name="Type">The type of its lanes. A condition has the type of the lanes that hold its mask.</param>
/// <param name="Arguments">Positions of earlier nodes.</param>
/// <param name="Text">What the operation needs besides: a scalar expression, an operand's position, a method or a type.</param>
/// <param name="Name">The user's name for it, if it has one.</param>
/// <param name="Varies">Whether it differs between elements. If not, it is computed before the loop.</param>
internal sealed record GraphNode(Op Op, LaneType Type, EquatableArray<int> Arguments, string? Text, string? Name, bool Varies);

/// <summary>The value that goes into the operand at a position among the kernel's arrays.</summary>
internal readonly record struct GraphStore(int Operand, int Node);
