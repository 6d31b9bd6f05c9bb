using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// A mask keeps the lane type of the comparison that made it, until it meets one of another type.
internal sealed partial class GraphBuilder
{
    public Value True => ScalarMask("true");

    public Value False => ScalarMask("false");

    public Value Truth(bool value) => value ? True : False;

    public Value ScalarMask(string expression) => Create(Op.ScalarMask, LaneType.Byte, true, [], expression);

    public Value Not(Value mask) =>
        mask == True ? False
        : mask == False ? True
        : mask.Op == Op.Not ? mask.Arguments[0]
        : Create(Op.Not, mask.Type, true, [mask]);

    public Value And(Value left, Value right) =>
        left == False || right == False || left == Not(right) ? False
        : left == True || left == right ? right
        : right == True ? left
        : Logical(Op.And, left, right);

    public Value Or(Value left, Value right) =>
        left == True || right == True || left == Not(right) ? True
        : left == False || left == right ? right
        : right == False ? left
        : Logical(Op.Or, left, right);

    public Value Xor(Value left, Value right) =>
        left == False ? right
        : right == False ? left
        : left == True ? Not(right)
        : right == True ? Not(left)
        : Logical(Op.Xor, left, right);

    public Value All(IEnumerable<Value> masks) => masks.Aggregate(True, And);

    /// <summary>Whether a mask is set in any lane, which is uniform.</summary>
    public Value Any(Value mask) => mask.Varies ? Create(Op.Any, LaneType.Byte, true, [WithoutConversions(mask)]) : mask;

    /// <summary>The conditions that must all hold for a mask to.</summary>
    public static IEnumerable<Value> Conjuncts(Value mask) =>
        WithoutConversions(mask) is var plain && plain.Op == Op.And ? plain.Arguments.SelectMany(Conjuncts) : [plain];

    public static Value WithoutConversions(Value mask) =>
        mask.Op is Op.Reinterpret or Op.ConvertMask ? WithoutConversions(mask.Arguments[0]) : mask;

    public Value Select(Value condition, Value whenTrue, Value whenFalse)
    {
        if (condition == True || whenTrue == whenFalse)
        {
            return whenTrue;
        }

        if (condition == False)
        {
            return whenFalse;
        }

        if (condition.Op == Op.Not)
        {
            return Select(condition.Arguments[0], whenFalse, whenTrue);
        }

        if (!whenTrue.Type.IsNumber || !whenFalse.Type.IsNumber)
        {
            return Zip(whenTrue, whenFalse, (one, other) => Select(condition, one, other));
        }

        // Choosing between the two values that were compared is one instruction on x64.
        if (
            condition is { Op: Op.Greater or Op.Less, Arguments: [var left, var right] }
            && !left.Type.IsInteger
            && (left == whenTrue ? right == whenFalse : left == whenFalse && right == whenTrue)
        )
        {
            return Create(
                condition.Op == Op.Greater == (left == whenTrue) ? Op.GreaterOf : Op.LesserOf,
                left.Type,
                false,
                [whenTrue, whenFalse]
            );
        }

        if (!whenTrue.IsMask)
        {
            return Create(Op.Select, whenTrue.Type, false, [MaskAs(condition, whenTrue.Type), whenTrue, whenFalse]);
        }

        return whenTrue == True ? Or(condition, whenFalse)
            : whenFalse == True ? Or(Not(condition), whenTrue)
            : Or(And(condition, whenTrue), And(Not(condition), whenFalse));
    }

    /// <summary>The <c>bool</c> that a byte in memory stands for.</summary>
    public Value FromBoolByte(Value bytes) => Apply(Op.Greater, bytes, Constant(0, LaneType.Byte));

    /// <summary>The byte that stands for a <c>bool</c> in memory.</summary>
    public Value ToBoolByte(Value mask) => Create(Op.And, LaneType.Byte, false, [MaskAs(mask, LaneType.Byte), Constant(1, LaneType.Byte)]);

    private Value Logical(Op op, Value left, Value right)
    {
        // A mask that does not vary is converted once, before the loop.
        LaneType type = left.Varies || !right.Varies ? left.Type : right.Type;
        return Create(op, type, true, [MaskAs(left, type), MaskAs(right, type)]);
    }

    private Value ScalarMaskAs(Value mask, LaneType type)
    {
        Value retyped = Create(Op.ScalarMask, type, true, [], mask.Text);
        retyped.ReadsUniform = mask.ReadsUniform;
        return retyped;
    }

    public Value MaskAs(Value mask, LaneType type) =>
        mask.Type == type ? mask
        : mask.Op == Op.ScalarMask ? ScalarMaskAs(mask, type)
        : mask.Op is Op.Reinterpret or Op.ConvertMask ? MaskAs(mask.Arguments[0], type)
        : Create(mask.Type.Size == type.Size && type.Size != 0 ? Op.Reinterpret : Op.ConvertMask, type, true, [mask]);
}
