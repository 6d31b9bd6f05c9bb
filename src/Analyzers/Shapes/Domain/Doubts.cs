using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.Analyzers.Shapes;

/// <summary>A set of lengths, with a bit for each. Lengths may share a bit, which errs toward silence.</summary>
[Flags]
internal enum Mentions : long
{
    None = 0,

    /// <summary>Something about an array that is not followed, such as its rank.</summary>
    SomeArray = 1,

    /// <summary>A value from outside the function, which may have been derived from any length that other code can see.</summary>
    Outside = 2,

    All = -1,
}

/// <summary>Follows, through one body, which lengths its values may depend on in ways that the analysis does not understand.</summary>
internal sealed class Doubts(SyntaxNode body)
{
    private const int FirstBit = 2;
    private const int Bits = 62;

    private readonly Dictionary<Length, Mentions> bits = [];
    private readonly Dictionary<object, Mentions> ofVariables = [];
    private readonly HashSet<string> sharedConstants = [];

    public Mentions Of(Length? length) =>
        length is null ? Mentions.None
        : bits.TryGetValue(length, out Mentions known) ? known
        : bits[length] = (Mentions)(1L << (FirstBit + (bits.Count % Bits)));

    /// <summary>All that code could learn from a value.</summary>
    public Mentions Of(Fact? value) =>
        Heap.ObjectsIn(value).Any() ? Mentions.All
        : value is null or NullFact or TextFact or TruthFact or RealFact ? Mentions.None
        : FactMap.LengthsIn(value).Aggregate(value is NumberFact ? Mentions.None : Mentions.SomeArray, (all, length) => all | Of(length));

    /// <summary>What a condition must mention to cast doubt on a finding.</summary>
    public Mentions Of(Finding finding) =>
        finding.Axes.Aggregate(finding.Axes.Any(axis => axis.Length is not null) ? Mentions.None : Mentions.SomeArray, (all, axis) =>
            all
            | Of(axis.Length)
            | (axis.Origin is null ? Mentions.None : OfVariable(axis.Origin))
            | (IsShared(axis) ? Mentions.Outside : Mentions.None)
        );

    /// <summary>What a variable's value may depend on, or what the length that an expression computes comes from.</summary>
    public Mentions OfVariable(object variable) => ofVariables.TryGetValue(variable, out Mentions known) ? known : Mentions.None;

    public void Taint(object variable, Mentions mentions)
    {
        if (mentions != Mentions.None)
        {
            ofVariables[variable] = OfVariable(variable) | mentions;
        }
    }

    /// <summary>Notes that the body uses a constant which other code can use too.</summary>
    public void Share(IFieldSymbol? constant) => sharedConstants.UnionWith(constant is null ? [] : [constant.Name]);

    /// <summary>Whether other code may know a length: it comes from there, or from a constant that it can name.</summary>
    private bool IsShared(Axis axis) =>
        axis.Length?.Constant is not null
        && (
            axis.Origin is not { } origin
            || !body.Contains(origin)
            || origin
                .DescendantNodesAndSelf()
                .Any(node => node is IdentifierNameSyntax name && sharedConstants.Contains(name.Identifier.ValueText))
        );
}
