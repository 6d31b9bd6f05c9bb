using System.Numerics;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>A node of a graph under construction. Equal computations are one object.</summary>
internal sealed class Value(int id, Op op, LaneType type, bool isMask, Value[] arguments, string? text)
{
    public int Id { get; } = id;

    /// <summary>Its place in the generated code, which follows the source.</summary>
    public int Order { get; set; } = id;

    public Op Op { get; } = op;

    public LaneType Type { get; } = type;

    /// <summary>Whether this is a <c>bool</c>, held as all bits set or none in lanes of <see cref="Type"/>.</summary>
    public bool IsMask { get; } = isMask;

    public Value[] Arguments { get; } = arguments;

    public string? Text { get; } = text;

    public bool Varies { get; } = op == Op.Load || arguments.Any(argument => argument.Varies);

    /// <summary>The value of an integer constant.</summary>
    public BigInteger? Integer { get; set; }

    /// <summary>What an integer can be.</summary>
    public IntegerRange? Range { get; set; } = isMask ? null : IntegerRange.Of(op, type, arguments);

    /// <summary>The value of a floating-point constant.</summary>
    public double? Real { get; set; }

    public string? Name { get; set; }

    /// <summary>Whether <see cref="Text"/> reads a uniform parameter.</summary>
    public bool ReadsUniform { get; set; }

    /// <summary>Whether <see cref="Text"/> is a scalar C# expression for this value.</summary>
    public bool IsScalar => Op is Op.Constant or Op.Scalar;
}
