using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Checks a use of a member, and says what is known about its result.</summary>
internal delegate Fact? ShapeRule(Call call);

/// <summary>The library's shape rules that a <c>[Shape]</c> annotation cannot state. A new operation adds a row.</summary>
internal static class LibraryTable
{
    // Parameters are a regular expression with a letter for each: i is an int, x an Index, r a Range, I and R are spans
    // of ints and of ranges, a is an NdArray and v anything else. An extension method's receiver does not count.
    private static readonly Row[] ArrayRows =
    [
        new("Zeros", "I", Array(call => Reshaping.Create(call, call.Numbers()))),
        new("From|Wrap", "[vI]I", Array(Reshaping.Fill)),
        new("Wrap", "a", Array(call => call.Arguments[0].Shape)),

        new("Shape", "", call => new LengthsFact(call.Shape)),
        new("Rank", "", call => Number(call, call.Shape.Rank)),
        new("Count", "", call => Number(call, call.Shape.Count)),
        new("ToArray|AsSpan", "", Array(call => new ArrayShape([new Axis(call.Shape.Count, call.Syntax)]))),

        new("this", "[ixr]+|I|R", Array(Indexing.Index)),
        new("RowSpan", "i+", Array(Indexing.Index)),
        new("Slice", "i[xr]", Array(Indexing.Slice)),
        new("Flip", "i", Array(Indexing.Flip)),
        new("Step", "ii", Array(Indexing.Step)),
        new("Transpose", "", Array(call => call.Shape.Reverse())),
        new("Permute", "I", Array(Reshaping.Permute)),
        new("Reshape|ReshapeView", "i+|I", Array(Reshaping.Reshape)),
        new("BroadcastTo", "i+|I", Array(Reshaping.BroadcastTo)),
        new("Copy", "", Array(call => call.Shape)),
        new("CopyTo", "a", Array(call => Broadcasting.Into(call, [call.Receiver!], call.Arguments[0]))),

        new("Sum|Mean", "i", Reduction(needsElements: false)),
        new("Min|Max|ArgMax", "i?", Reduction(needsElements: true)),
    ];

    private static readonly Row[] ShapeRows =
    [
        new(".ctor|Create", "I", call => call.Arguments[0].Fact as LengthsFact),
        new("this", "i|x", Indexing.LengthOfAxis),
        new("Rank", "", call => Number(call, (call.Receiver?.Fact as LengthsFact)?.Lengths.Rank)),
        new("AsSpan|ToArray", "", call => call.Receiver?.Fact),
        new("Assert", "avv", Assertions.Assert),
        new("Reveal", ".", Assertions.Reveal),
    ];

    private static readonly Row[] BufferRows =
    [
        new("Length", "", call => call.Shape.Rank == 1 ? new NumberFact(call.Shape[0]) : Number(call, call.Shape.Count)),
        new("GetLength", "i", call => call.Arguments[0].Constant is >= 0 and int axis ? new NumberFact(call.Shape[axis]) : null),
    ];

    /// <summary>The rule for a member that the library declares or generates, or null.</summary>
    public static ShapeRule? Find(ISymbol member)
    {
        INamedTypeSymbol owner = member.ContainingType;
        Row[] rows = owner.Is("Rankwise.Shape") ? ShapeRows
            : owner.SpecialType == SpecialType.System_Array || ArrayTypes.IsSpan(owner) ? BufferRows
            : ArrayTypes.IsLibraryMember(member) ? ArrayRows
            : [];
        if (rows.Length == 0)
        {
            return null;
        }

        bool isExtension = member is IMethodSymbol { IsExtensionMethod: true };
        string name = member is IPropertySymbol { IsIndexer: true } ? "this" : member.Name;
        string parameters = string.Concat(member.Parameters().Skip(isExtension ? 1 : 0).Select(parameter => Letter(parameter.Type)));
        ShapeRule? rule = rows.FirstOrDefault(row => row.Names.Split('|').Contains(name) && Regex.IsMatch(parameters, $"^({row.Parameters})$"))?.Rule
            ?? (rows == ArrayRows ? FindByAxes(member, parameters) : null);
        return rule is not null && isExtension ? call => rule(call with { Receiver = call.Arguments[0] with { Name = null }, Arguments = [.. call.Arguments.Skip(1)] }) : rule;
    }

    /// <summary>The members whose names and parameters follow from a class's axes.</summary>
    private static ShapeRule? FindByAxes(ISymbol member, string parameters)
    {
        if (ArrayTypes.ShapeOf(member.ContainingType) is not { Gap: null } shape)
        {
            return null;
        }

        List<string> names = [.. shape.Axes.Select(axis => axis.Name?.Text).OfType<string>().Distinct()];
        int Named(string prefix, string suffix) => shape.Axes.ToList().FindIndex(axis => axis.Name is { } name && prefix + AxesReader.MemberName(name.Text) + suffix == member.Name);
        bool isPlain = shape.Axes.All(axis => axis is { Name: null, Length: null });
        Axis Given(Call call, Axis axis, int position) => isPlain ? call.Arguments[position].Number : axis.Name is null ? axis : call.Arguments[names.IndexOf(axis.Name.Text)].Number;

        return member is IMethodSymbol { MethodKind: MethodKind.Constructor } && parameters == new string('i', isPlain ? shape.Axes.Count : names.Count)
                ? Array(call => Reshaping.Create(call, shape.Select((axis, position) => Given(call, axis, position))))
            : parameters == "x" && Named("At", "") is >= 0 and int sliced ? Array(call => Indexing.Select(call, call.Shape, sliced, call.Arguments[0], isRange: false))
            : parameters == "" && Named("", "Length") is >= 0 and int measured ? call => new NumberFact(call.Shape[measured])
            : null;
    }

    private static ShapeRule Array(Func<Call, ArrayShape?> rule) => call => rule(call) is { } shape ? new ArrayFact(shape) : null;

    private static ShapeRule Reduction(bool needsElements) => Array(call => Indexing.Reduce(call, call.Receiver!, call.Arguments.Count == 0 ? null : call.Arguments[0], needsElements));

    private static NumberFact? Number(Call call, int? number) => number is { } known ? Number(call, (Length)known) : null;

    private static NumberFact Number(Call call, Length? number) => new(new Axis(number, call.Syntax));

    private static char Letter(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Int32 ? 'i'
        : type.Is("System.Index") ? 'x'
        : type.Is("System.Range") ? 'r'
        : ArrayTypes.IsSpan(type) && Letter(((INamedTypeSymbol)type).TypeArguments[0]) is ('i' or 'r') and var item ? char.ToUpperInvariant(item)
        : ArrayTypes.IsNdArray(type) ? 'a'
        : 'v';

    private sealed record Row(string Names, string Parameters, ShapeRule Rule);
}
