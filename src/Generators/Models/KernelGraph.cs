namespace Rankwise.Generators.Models;

/// <summary>A kernel's body as it runs across lanes: branches are selects, and loops turn until their last lane is done.</summary>
/// <param name="Nodes">The values and the effects. Each comes after its arguments, except a loop's variables.</param>
/// <param name="Prologue">What is computed once.</param>
/// <param name="Step">What is computed for each vector of elements.</param>
internal sealed record KernelGraph(EquatableArray<GraphNode> Nodes, EquatableArray<Statement> Prologue, EquatableArray<Statement> Step)
{
    /// <summary>Conditions on its types, as C#, without which the kernel runs scalar.</summary>
    public EquatableArray<string> Requirements { get; init; }

    /// <summary>Roughly the instructions of one step.</summary>
    public int Cost { get; init; }

    /// <summary>Whether the loop may have to wait for one of the user's type initializers.</summary>
    public bool MayRunTypeInitializers { get; init; }

    /// <summary>Whether it calls code that could notice an element being computed twice.</summary>
    public bool HasSideEffects { get; init; }

    /// <summary>Whether it may differ from the scalar method in the last bits.</summary>
    public bool IsApproximate { get; init; }

    /// <summary>Whether the project checks for overflow, which the loop's own scalar arithmetic must not.</summary>
    public bool NeedsUnchecked { get; init; }

    /// <summary>The warnings that naming the user's members gives.</summary>
    public EquatableArray<string> Warnings { get; init; }

    /// <summary>The types that limit the number of lanes: the widest one of known size, and all those of unknown size.</summary>
    public IEnumerable<LaneType> WidestTypes
    {
        get
        {
            var types = Nodes.Where(node => node.Varies && node.Type.IsNumber).Select(node => node.Type).Distinct().ToList();
            return types
                .Where(type => type.Size == 0)
                .Concat(types.Where(type => type.Size != 0).OrderByDescending(type => type.Size).Take(1));
        }
    }
}

/// <summary>One value or effect.</summary>
/// <param name="Op">How it is computed.</param>
/// <param name="Type">The type of its lanes. A condition has the type of the lanes that hold its mask.</param>
/// <param name="Arguments">Positions of other nodes.</param>
/// <param name="Text">What the operation needs besides: a scalar expression, an offset or a type.</param>
/// <param name="Name">The user's name for it, if it has one.</param>
internal sealed record GraphNode(Op Op, LaneType Type, EquatableArray<int> Arguments, string? Text, string? Name)
{
    /// <summary>Whether it differs between lanes.</summary>
    public bool Varies { get; init; }

    /// <summary>Whether it is a condition.</summary>
    public bool IsMask { get; init; }

    /// <summary>Whether it is held as a plain number or <c>bool</c>, and not in a vector.</summary>
    public bool IsScalar { get; init; }

    /// <summary>The operand of a load or a store, or which part a <see cref="Op.Part"/> is.</summary>
    public int Slot { get; init; }
}

/// <summary>A node at its place. A loop or a guard has a body.</summary>
internal sealed record Statement(int Node, EquatableArray<Statement> Body);
