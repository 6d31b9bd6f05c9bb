using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>Moves costly values that only one side of a select needs into a block that runs only if a lane takes that side.</summary>
internal sealed class BranchSkipper(GraphBuilder graph)
{
    // Testing a mask takes a few instructions, and a wrong guess by the processor some more.
    private const int LeastCostWorthATest = 20;

    /// <summary>The innermost side that holds all of a value's uses, or null for none.</summary>
    private readonly Dictionary<Value, Side?> sides = [];

    private readonly Dictionary<(Side?, Region, Value, bool), Side> latest = [];

    /// <summary>Returns the guards, which are roots.</summary>
    public static List<Value> Skip(GraphBuilder graph, List<Value> values) => new BranchSkipper(graph).Run(values);

    private static bool CanMove(Value value) =>
        value.Varies
        && value.Op is not (Op.Carried or Op.AfterLoop or Op.Part or Op.LaneCall or Op.Load or Op.LoadFields or Op.Accumulator);

    private static Side? Common(Side? one, Side? other) =>
        one is null || other is null ? null
        : one == other ? one
        : one.Depth > other.Depth ? Common(one.Parent, other)
        : Common(one, other.Parent);

    private List<Value> Run(List<Value> values)
    {
        // A loop's variable stands before the value that it takes next.
        foreach (Value carried in values.Where(value => value.Op == Op.Carried).SelectMany(value => value.Arguments))
        {
            sides[carried] = null;
        }

        foreach (Value value in Enumerable.Reverse(values))
        {
            Visit(value);
        }

        List<Value> guards = [];
        foreach (Value value in values)
        {
            value.Region = RegionOf(sides[value], guards) ?? value.Region;
        }

        return guards;
    }

    private void Visit(Value value)
    {
        Side? own = sides[value] = CanMove(value) && sides.TryGetValue(value, out Side? found) ? found : null;
        for (Side? side = own; side is not null; side = side.Parent)
        {
            side.Cost += OperationTable.Of(value.Op).Cost;
        }

        foreach ((Value argument, int position) in value.Arguments.Select((argument, position) => (argument, position)))
        {
            Side? use =
                argument.Region != value.Region ? null
                : value.Op == Op.Select && position > 0 ? SideOf(value, own, position)
                : own;
            sides[argument] = sides.TryGetValue(argument, out Side? earlier) ? Common(earlier, use) : use;
        }
    }

    /// <summary>The selects that end one branch share its side, as long as all its values come before the first of them.</summary>
    private Side SideOf(Value select, Side? parent, int position)
    {
        Value condition = GraphBuilder.WithoutConversions(select.Arguments[0]);
        var key = (parent, select.Region, condition, position == 1);
        if (!latest.TryGetValue(key, out Side? side) || side.LastValue >= select.Order)
        {
            side = latest[key] = new Side(parent, select.Region, condition, isTaken: position == 1);
        }

        (side.FirstSelect, side.LastValue) = (select.Order, Math.Max(side.LastValue, select.Arguments[position].Order));
        return side;
    }

    private Region? RegionOf(Side? side, List<Value> guards)
    {
        if (side is null || side.Body is not null)
        {
            return side?.Body;
        }

        Region? parent = RegionOf(side.Parent, guards);
        if (side.Cost < LeastCostWorthATest)
        {
            return parent;
        }

        Region outer = parent ?? side.Region;
        Value Before(Op op, LaneType type, Value argument)
        {
            Value value = graph.Unique(op, type, type.IsNumber, [argument], null, outer);
            value.Order = side.FirstSelect - (op == Op.Guard ? 0.25 : 0.5);
            return value;
        }

        Value lanes = side.IsTaken ? side.Condition : Before(Op.Not, side.Condition.Type, side.Condition);
        Value guard = Before(Op.Guard, LaneType.None, lanes.Varies ? Before(Op.Any, LaneType.Byte, lanes) : lanes);
        guards.Add(guard);
        return side.Body = guard.Body = new Region(outer);
    }

    /// <summary>One side of a branch.</summary>
    private sealed class Side(Side? parent, Region region, Value condition, bool isTaken)
    {
        public Side? Parent => parent;

        public Region Region => region;

        public Value Condition => condition;

        public bool IsTaken => isTaken;

        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

        public int Cost { get; set; }

        public double FirstSelect { get; set; }

        public double LastValue { get; set; }

        public Region? Body { get; set; }
    }
}
