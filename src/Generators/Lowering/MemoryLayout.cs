using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>Where the numbers of a type lie in memory, in the order of its fields.</summary>
/// <param name="Leaves">Each number's stored type and its offset. Those of a type parameter count elements, not bytes.</param>
/// <param name="Size">The whole size, in the same unit.</param>
internal sealed record MemoryLayout(IReadOnlyList<(LaneType Type, int Offset)> Leaves, int Size)
{
    private const int MostShuffled = 4;
    private const int MostLeaves = 128;

    /// <summary>Whether it is a few numbers of one size, side by side, which shuffles can take apart.</summary>
    public bool IsInterleaved =>
        Leaves.Count <= MostShuffled
        && Size == Leaves.Count * Unit(Leaves[0].Type)
        && Leaves
            .Select((leaf, index) => leaf.Type.Size == Leaves[0].Type.Size && leaf.Offset == index * Unit(leaf.Type))
            .All(fits => fits);

    public string SizeText => Bytes(Size);

    private int Alignment => Leaves.Max(leaf => Unit(leaf.Type));

    /// <summary>The layout, or null if it is not certain.</summary>
    /// <param name="type">The type.</param>
    /// <param name="stored">The type that a number is stored as, or null for what is no number.</param>
    /// <param name="depth">How many structs it lies in.</param>
    public static MemoryLayout? Of(ITypeSymbol type, Func<ITypeSymbol, LaneType?> stored, int depth = 0)
    {
        if (stored(type) is { } number)
        {
            return new([(number, 0)], Unit(number));
        }

        // The compiler promises no order for fields in several parts, and a half-typed struct may contain itself.
        if (depth > MostShuffled * 2 || Structs.FieldsOf(type) is not [_, ..] fields || HasUnknownOrder(type, fields))
        {
            return null;
        }

        MemoryLayout[] parts = [.. fields.Select(field => Of(field.Type, stored, depth + 1)).OfType<MemoryLayout>()];
        LaneType[] types = [.. parts.SelectMany(part => part.Leaves).Select(leaf => leaf.Type)];
        if (
            parts.Length != fields.Length
            || types.Length > MostLeaves
            || (types.Any(leaf => leaf.Size == 0) && types.Distinct().Count() > 1)
        )
        {
            return null;
        }

        // The runtime orders a tuple's numbers by falling size, and so those of any struct that holds a tuple. What it does with nested structs is its own affair.
        bool isAutomatic = HoldsTuple(type);
        bool isAlike = fields.All(field => SymbolEqualityComparer.Default.Equals(field.Type, fields[0].Type));
        bool isFlat = fields.All(field => stored(field.Type) is not null && !field.Type.Is("System.Half"));
        return isAutomatic && !isAlike && !isFlat ? null : Arrange(parts, bySize: isAutomatic);
    }

    public string OffsetText(int leaf) => Bytes(Leaves[leaf].Offset);

    private static int Unit(LaneType type) => Math.Max(type.Size, 1);

    private static bool HoldsTuple(ITypeSymbol type) =>
        type.IsTupleType || Structs.FieldsOf(type)?.Any(field => HoldsTuple(field.Type)) == true;

    private static bool HasUnknownOrder(ITypeSymbol type, StructField[] fields)
    {
        bool isBuiltIn = type.IsTupleType || Structs.IsKnown(type) || Structs.InlineArray(type) is not null;
        bool MayDeclareField(SyntaxReference part) => fields.Any(field => field.Member is not { } member || IsDeclaredIn(part, member));
        return !isBuiltIn && (HasOwnLayout(type) || type.DeclaringSyntaxReferences.Count(MayDeclareField) > 1);
    }

    private static bool IsDeclaredIn(SyntaxReference part, ISymbol member) =>
        member.Locations.Any(at => at.SourceTree == part.SyntaxTree && part.Span.Contains(at.SourceSpan));

    /// <summary>Whether it asks for anything but the plain sequential layout.</summary>
    private static bool HasOwnLayout(ITypeSymbol type) =>
        type.FindAttribute("System.Runtime.InteropServices.StructLayoutAttribute") is { } layout
        && (!layout.NamedArguments.IsEmpty || layout.ConstructorArguments is not [{ Value: 0 }]);

    private static MemoryLayout Arrange(MemoryLayout[] parts, bool bySize)
    {
        static int RoundUp(int offset, int alignment) => (offset + alignment - 1) / alignment * alignment;

        int[] starts = new int[parts.Length];
        int end = 0;
        foreach (int index in Enumerable.Range(0, parts.Length).OrderByDescending(index => bySize ? parts[index].Size : 0))
        {
            starts[index] = RoundUp(end, parts[index].Alignment);
            end = starts[index] + parts[index].Size;
        }

        return new(
            [.. parts.SelectMany((part, index) => part.Leaves.Select(leaf => (leaf.Type, starts[index] + leaf.Offset)))],
            RoundUp(end, parts.Max(part => part.Alignment))
        );
    }

    private string Bytes(int count) =>
        Leaves[0].Type.Size != 0 || count == 0 ? $"{count}" : $"{count} * `Unsafe.SizeOf<{Leaves[0].Type.Name}>()";
}
