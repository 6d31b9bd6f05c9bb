using System.Numerics;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>A node of a graph under construction. While lowering, equal computations are one object; the passes then change nodes in place.</summary>
internal sealed class Value(int id, Op op, LaneType type, bool isMask, Value[] arguments, string? text, Region region)
{
    public int Id { get; } = id;

    /// <summary>Its place in its region, which follows the source.</summary>
    public double Order { get; set; } = id;

    public Op Op { get; set; } = op;

    public LaneType Type { get; } = type;

    /// <summary>Whether this is a <c>bool</c>, held as all bits set or none in lanes of <see cref="Type"/>.</summary>
    public bool IsMask { get; } = isMask;

    public Value[] Arguments { get; set; } = arguments;

    public string? Text { get; set; } = text;

    /// <summary>Whether it differs between lanes. A loop's counter does not, though it changes.</summary>
    public bool Varies { get; set; } = op != Op.Any && arguments.Any(argument => argument.Varies);

    /// <summary>Where it is computed: as far out as its arguments allow, unless it has an effect.</summary>
    public Region Region { get; set; } = region;

    /// <summary>The region inside a loop or a guard.</summary>
    public Region? Body { get; set; }

    /// <inheritdoc cref="GraphNode.Slot"/>
    public int Slot { get; set; }

    /// <inheritdoc cref="GraphNode.IsScalar"/>
    public bool IsScalar { get; set; }

    /// <summary>The value of an integer constant.</summary>
    public BigInteger? Integer { get; set; }

    /// <summary>What an integer can be.</summary>
    public IntegerRange? Range { get; set; } = isMask ? null : IntegerRange.Of(op, type, arguments);

    /// <summary>The value of a floating-point constant.</summary>
    public double? Real { get; set; }

    /// <summary>The literal that a value of a type parameter was made from.</summary>
    public double? Literal { get; set; }

    /// <summary>The declared type of an object.</summary>
    public ITypeSymbol? Symbol { get; set; }

    public string? Name { get; set; }

    /// <summary>Whether <see cref="Text"/> reads a uniform parameter.</summary>
    public bool ReadsUniform { get; set; }

    /// <summary>Whether <see cref="Text"/> is a scalar C# expression for this value.</summary>
    public bool IsExpression => Op is Op.Constant or Op.Scalar or Op.ScalarMask or Op.Object;

    /// <summary>The names of a struct's fields.</summary>
    public string[] FieldNames => Text!.Split(' ');

    /// <summary>The numbers that it is made of.</summary>
    public IEnumerable<Value> Leaves => Op == Op.Struct ? Arguments.SelectMany(part => part.Leaves) : [this];

    /// <summary>Gives it the user's name, unless it has one or is a literal. A struct's fields add theirs.</summary>
    public void Call(string? name)
    {
        if (Op == Op.Struct && name is not null)
        {
            string[] fields =
            [
                .. FieldNames.Select(part => part.TrimStart('_') is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : ""),
            ];
            for (int index = 0; index < Arguments.Length; index++)
            {
                Arguments[index].Call(name + fields[index]);
            }
        }
        else if (Op is not (Op.Constant or Op.ScalarMask))
        {
            Name ??= name;
        }
    }
}
