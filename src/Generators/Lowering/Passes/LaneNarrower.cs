using System.Numerics;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// C# computes with bytes as ints, which wastes three lanes in four. This rebuilds such a graph in narrow lanes.
/// Each new value has the low bits of the old one, which is all of it wherever its range fits.
/// </summary>
internal sealed class LaneNarrower(GraphBuilder graph, LaneType narrow)
{
    private static readonly LaneType[] Candidates = [LaneType.Byte, LaneType.SByte, LaneType.UShort, LaneType.Short];

    private readonly Dictionary<Value, Value> rebuilt = [];

    /// <summary>The same outputs in the narrowest lanes that give the same bits.</summary>
    public static Value[] Narrow(GraphBuilder graph, Value[] outputs)
    {
        List<Value> varying = [.. GraphExtractor.InOrder(outputs).Where(value => value.Varies)];
        bool isStraight = GraphExtractor
            .InOrder(outputs)
            .All(value => value.Varies == (value.Region == graph.Step) && value.Op != Op.LaneCall);
        if (varying.Count == 0 || !isStraight || !varying.Concat(outputs).All(value => value.Type.IsInteger))
        {
            return outputs;
        }

        int inMemory = varying.Where(IsLoaded).Concat(outputs.Where(output => !output.IsMask)).Max(value => value.Type.Size);
        foreach (LaneType candidate in Candidates.Where(type => type.Size >= inMemory && varying.Any(value => value.Type.Size > type.Size)))
        {
            var narrower = new LaneNarrower(graph, candidate);
            if (varying.All(narrower.TryRebuild))
            {
                return [.. outputs.Select(narrower.Rebuilt)];
            }
        }

        return outputs;
    }

    private static bool IsLoaded(Value value) => value.Op is Op.Load or Op.LoadFields or Op.LoadField or Op.Part;

    private bool IsWide(Value value) => value.Type.Size > narrow.Size;

    private bool IsWhole(Value value) => !IsWide(value) || value.Range?.Fits(narrow) == true;

    private Value Rebuilt(Value value) =>
        value.Varies ? rebuilt[value]
        : IsWide(value) && value.Type.IsInteger && !value.IsMask ? graph.Convert(value, narrow)
        : value;

    private bool TryRebuild(Value value)
    {
        if (Rebuild(value) is not { } result)
        {
            return false;
        }

        result.Name ??= result.Op == Op.Constant ? null : value.Name;
        rebuilt[value] = result;
        return true;
    }

    private Value? Rebuild(Value value)
    {
        Value[] old = value.Arguments;
        Value[] arguments = [.. old.Select(Rebuilt)];
        if (old is [{ IsMask: true }, ..])
        {
            return value.Op switch
            {
                Op.Select => graph.Select(arguments[0], arguments[1], arguments[2]),
                Op.And when !value.IsMask => graph.ToBoolByte(arguments[0]),
                Op.And => graph.And(arguments[0], arguments[1]),
                Op.Or => graph.Or(arguments[0], arguments[1]),
                Op.Xor => graph.Xor(arguments[0], arguments[1]),
                Op.Not => graph.Not(arguments[0]),
                _ => arguments[0],
            };
        }

        return value.Op switch
        {
            _ when IsLoaded(value) => value,
            Op.Convert or Op.Reinterpret => graph.Convert(arguments[0], IsWide(value) ? narrow : value.Type),

            // The low bits of these results depend only on the low bits of their arguments.
            Op.Add or Op.Subtract or Op.Multiply or Op.Negate or Op.And or Op.Or or Op.Xor or Op.Not => graph.Apply(value.Op, arguments),
            Op.ShiftLeft or Op.ShiftRight or Op.ShiftRightUnsigned when !IsWide(value) => graph.Apply(value.Op, arguments[0], old[1]),
            Op.ShiftLeft when IsShortShift(old[1]) => graph.Apply(value.Op, arguments[0], old[1]),
            Op.ShiftRight
            or Op.ShiftRightUnsigned
                when IsShortShift(old[1])
                    && IsWhole(old[0])
                    && IsWhole(value)
                    && (value.Op == Op.ShiftRight || old[0].Range!.Value.Low >= 0) => graph.Apply(Op.ShiftRight, arguments[0], old[1]),
            Op.Equal or Op.Less or Op.LessOrEqual or Op.Greater or Op.GreaterOrEqual or Op.DivisionFails when old.All(IsWhole) =>
                graph.Apply(value.Op, arguments),
            Op.Min or Op.Max or Op.Abs or Op.Divide or Op.Remainder when old.All(IsWhole) => graph.Apply(value.Op, arguments),
            Op.Min or Op.Max when old[0].Integer is not null => WithoutOverflow(value.Op, old[1], old[0].Integer),
            Op.Min or Op.Max or Op.Abs => WithoutOverflow(value.Op, old[0], old[^1].Integer),
            _ => null,
        };
    }

    /// <summary>A saturating sum, or a saturating or absolute difference, in steps that all fit the narrow lanes.</summary>
    private Value? WithoutOverflow(Op op, Value inner, BigInteger? limit)
    {
        bool isExact = inner.Type is { Kind: LaneKind.Signed, Size: >= 4 };
        if (narrow.Kind != LaneKind.Unsigned || !isExact || inner.Op is not (Op.Add or Op.Subtract) || !inner.Arguments.All(IsWhole))
        {
            return null;
        }

        (Value x, Value y) = (Rebuilt(inner.Arguments[0]), Rebuilt(inner.Arguments[1]));
        return (op, inner.Op) switch
        {
            (Op.Min, Op.Add) when limit == narrow.MaxValue => graph.Apply(Op.Add, x, graph.Apply(Op.Min, y, graph.Apply(Op.Not, x))),
            (Op.Max, Op.Subtract) when limit == 0 => graph.Apply(Op.Subtract, graph.Apply(Op.Max, x, y), y),
            (Op.Abs, Op.Subtract) => graph.Apply(Op.Subtract, graph.Apply(Op.Max, x, y), graph.Apply(Op.Min, x, y)),
            _ => null,
        };
    }

    private bool IsShortShift(Value count) => count.Integer >= 0 && count.Integer < 8 * narrow.Size;
}
