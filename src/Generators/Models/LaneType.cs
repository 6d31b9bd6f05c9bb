using System.Numerics;

namespace Rankwise.Generators.Models;

internal enum LaneKind
{
    Signed,
    Unsigned,
    Float,

    /// <summary>A type parameter or a native integer, which only the JIT knows fully.</summary>
    Open,

    /// <summary>No number: a struct, an object, or an effect without a value.</summary>
    None,
}

/// <summary>The element type of a vector. The size of an open type is 0.</summary>
internal sealed record LaneType(string Name, LaneKind Kind, int Size)
{
    public static LaneType SByte { get; } = new("sbyte", LaneKind.Signed, 1);

    public static LaneType Byte { get; } = new("byte", LaneKind.Unsigned, 1);

    public static LaneType Short { get; } = new("short", LaneKind.Signed, 2);

    public static LaneType UShort { get; } = new("ushort", LaneKind.Unsigned, 2);

    public static LaneType Int { get; } = new("int", LaneKind.Signed, 4);

    public static LaneType UInt { get; } = new("uint", LaneKind.Unsigned, 4);

    public static LaneType Long { get; } = new("long", LaneKind.Signed, 8);

    public static LaneType ULong { get; } = new("ulong", LaneKind.Unsigned, 8);

    public static LaneType Float { get; } = new("float", LaneKind.Float, 4);

    public static LaneType Double { get; } = new("double", LaneKind.Float, 8);

    public static LaneType None { get; } = new("void", LaneKind.None, 0);

    public bool IsNumber => Kind != LaneKind.None;

    public bool IsInteger => Kind is LaneKind.Signed or LaneKind.Unsigned;

    public BigInteger MinValue => Kind == LaneKind.Signed ? -(BigInteger.One << ((8 * Size) - 1)) : 0;

    public BigInteger MaxValue => MinValue + (BigInteger.One << (8 * Size)) - 1;

    public static LaneType Open(string name) => new(name, LaneKind.Open, 0);

    /// <summary>The integer of this type that has the same low bits.</summary>
    public BigInteger Wrap(BigInteger value) => ((value - MinValue) & ((BigInteger.One << (8 * Size)) - 1)) + MinValue;

    public bool Holds(BigInteger value) => value >= MinValue && value <= MaxValue;
}
