using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// A struct is only the list of its fields, so no trace of it reaches the generated code.
internal sealed partial class GraphBuilder
{
    /// <summary>Stands for an object that differs between lanes. It is an obstacle only if it is read.</summary>
    public Value Unavailable => Create(Op.Unavailable, LaneType.None, false, []);

    public Value Struct(IEnumerable<string> names, IEnumerable<Value> fields) =>
        Create(Op.Struct, LaneType.None, false, [.. fields], string.Join(" ", names));

    /// <summary>The same struct with other values.</summary>
    public Value Like(Value whole, IEnumerable<Value> fields) => Create(Op.Struct, LaneType.None, false, [.. fields], whole.Text);

    public Value WithField(Value whole, int position, Value field) =>
        Like(whole, whole.Arguments.Select((old, index) => index == position ? field : old));

    /// <summary>Combines two values of one type, number by number.</summary>
    public Value Zip(Value left, Value right, Func<Value, Value, Value> combine) =>
        left.Op == Op.Struct && right.Op == Op.Struct
            ? Like(left, left.Arguments.Zip(right.Arguments, (one, other) => Zip(one, other, combine)))
        : left.Type.IsNumber && right.Type.IsNumber ? combine(left, right)
        : left == right ? left
        : Unavailable;

    /// <summary>A value of the same type that is all zeros.</summary>
    public Value ZeroLike(Value value) => Zip(value, value, (number, _) => number.IsMask ? False : Constant(0, number.Type));
}
