using System.Globalization;
using System.Numerics;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>Creates values, shares equal ones, and folds those that are known at compile time.</summary>
internal sealed partial class GraphBuilder
{
    private readonly Dictionary<string, Value> values = [];

    private int count;

    public GraphBuilder() => Step = new Region(Prologue);

    public Region Prologue { get; } = new(null);

    public Region Step { get; }

    /// <summary>How many values there have been.</summary>
    public int Count => count;

    /// <summary>How often two integer constants have been compared, which tells a loop with a known end.</summary>
    public int ConstantComparisons { get; set; }

    /// <summary>A value that differs between lanes and steps, whatever its arguments do.</summary>
    public Value PerStep(Op op, LaneType type, int slot, string? text = null, params Value[] arguments)
    {
        Value value = Unique(op, type, op == Op.Present, arguments, text, Step);
        (value.Varies, value.Slot) = (true, slot);
        return value;
    }

    /// <summary>One of the results of a node that has several.</summary>
    public Value Part(Value whole, int slot, LaneType type)
    {
        Value part = Unique(Op.Part, type, false, [whole], null, whole.Region);
        part.Slot = slot;
        return part;
    }

    /// <summary>A scalar expression that has one value during a pass, and cannot throw.</summary>
    public Value Scalar(string expression, LaneType type) => Create(Op.Scalar, type, false, [], expression);

    public Value Constant(BigInteger number, LaneType type)
    {
        if (type.Kind == LaneKind.Float)
        {
            return Real((double)number, type);
        }

        if (type.Kind == LaneKind.Open)
        {
            return number.IsZero ? Create(Op.Zero, type, false, [])
                : number.IsOne ? Create(Op.One, type, false, [])
                : Scalar($"unchecked(({type.Name})({Digits(number)}))", type);
        }

        number = type.Wrap(number);
        string suffix =
            type == LaneType.UInt ? "u"
            : type == LaneType.Long ? "L"
            : type == LaneType.ULong ? "UL"
            : "";
        Value constant = Create(Op.Constant, type, false, [], type.Size < 4 ? $"({type.Name}){Digits(number)}" : Digits(number) + suffix);
        (constant.Integer, constant.Range) = (number, new IntegerRange(number, number));
        return constant;
    }

    public Value Real(double number, LaneType type)
    {
        Value constant = Create(Op.Constant, type, false, [], type == LaneType.Float ? Literals.Of((float)number) : Literals.Of(number));
        constant.Real = type == LaneType.Float ? (float)number : number;
        return constant;
    }

    /// <summary>An operation whose result has the type of its first argument.</summary>
    public Value Apply(Op op, params Value[] arguments) =>
        ConstantFolder.TryFold(this, op, arguments)
        ?? WithoutIdentity(op, arguments)
        ?? Create(op, arguments[0].Type, OperationTable.Of(op).IsCondition, arguments);

    public Value Shift(Op op, Value value, Value count) =>
        Apply(
            !count.Varies ? op
                : op == Op.ShiftLeft ? Op.ShiftLeftEach
                : op == Op.ShiftRight ? Op.ShiftRightEach
                : Op.ShiftRightUnsignedEach,
            value,
            count
        );

    /// <summary>An unchecked cast.</summary>
    public Value Convert(Value value, LaneType type)
    {
        // A long may round differently on its way to float than through the double used here.
        if (value.Integer is { } integer && (type.IsInteger || (type.Kind == LaneKind.Float && BigInteger.Abs(integer) < 1L << 53)))
        {
            return Constant(integer, type);
        }

        return value.Type == type ? value
            : value.Real is { } real && type.Kind == LaneKind.Float ? Real(real, type)
            : value.Op == Op.Scalar ? Cast(value, type)
            : value.Type.IsInteger && type.IsInteger && value.Type.Size == type.Size ? Reinterpret(value, type)
            : Create(Op.Convert, type, false, [value]);
    }

    public Value Reinterpret(Value value, LaneType type) =>
        value.Type == type && !value.IsMask ? value : Create(Op.Reinterpret, type, false, [value]);

    public Value Create(Op op, LaneType type, bool isMask, Value[] arguments, string? text = null)
    {
        string key = $"{op} {type.Name} {isMask} {string.Join(",", arguments.Select(argument => argument.Id))} {text}";
        if (!values.TryGetValue(key, out Value? value))
        {
            Region region = arguments
                .Select(argument => argument.Region)
                .Aggregate(Prologue, (outer, other) => other.Depth > outer.Depth ? other : outer);
            values[key] = value = Unique(op, type, isMask, arguments, text, region);
        }

        return value;
    }

    /// <summary>A value that is shared with no other, and stays in the region given.</summary>
    public Value Unique(Op op, LaneType type, bool isMask, Value[] arguments, string? text, Region region) =>
        new(count++, op, type, isMask, arguments, text, region);

    /// <summary>A step from a value to another form of it, which stands right behind it.</summary>
    public Value After(Value value, Op op, LaneType type)
    {
        Value next = Create(op, type, value.IsMask, [value]);
        (next.Order, next.Region) = (value.Order, value.Region);
        return next;
    }

    /// <summary>A scalar expression that is made of another.</summary>
    public Value ScalarFrom(Value scalar, string expression, LaneType type)
    {
        Value derived = Scalar(expression, type);
        derived.ReadsUniform = scalar.ReadsUniform;
        return derived;
    }

    /// <summary>Index arithmetic leaves many of these.</summary>
    private static Value? WithoutIdentity(Op op, Value[] arguments) =>
        (op, arguments) switch
        {
            (Op.Add or Op.Subtract, [var left, { Integer.IsZero: true }]) => left,
            (Op.Add, [{ Integer.IsZero: true }, var right]) => right,
            (Op.Multiply, [var left, { Integer.IsOne: true }]) => left,
            _ => null,
        };

    private Value Cast(Value scalar, LaneType type)
    {
        // C# has no cast from a type parameter.
        string expression =
            scalar.Type.Kind == LaneKind.Open ? $"{type.Name}.CreateTruncating({scalar.Text})"
            : type.Kind == LaneKind.Float ? $"({type.Name}){scalar.Text}"
            : $"unchecked(({type.Name}){scalar.Text})";
        Value cast = ScalarFrom(scalar, expression, type);
        cast.Range = IntegerRange.Of(Op.Convert, type, [scalar]);
        return cast;
    }

    private static string Digits(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);
}
