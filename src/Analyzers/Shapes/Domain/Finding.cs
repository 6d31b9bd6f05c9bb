using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What a check has found. Whether it becomes a diagnostic depends on the way to it.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="At">Where it is reported.</param>
/// <param name="Message">What is wrong with the operation.</param>
/// <param name="Axes">The axes at fault.</param>
/// <param name="Fix">What a code fix needs to know about the operation.</param>
internal sealed record Finding(
    DiagnosticDescriptor Rule,
    SyntaxNode At,
    string Message,
    Axis[] Axes,
    ImmutableDictionary<string, string?>? Fix = null
)
{
    /// <summary>If it stands at a call: how a message names what is called, and the finding inside that.</summary>
    public (string Subject, Finding Finding, SourceBody Body)? Cause { get; init; }

    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;

    /// <summary>The findings inside the calls, from the outermost to the operation.</summary>
    public IEnumerable<(Finding Finding, SourceBody Body)> Trail()
    {
        for (var step = Cause; step is var (_, inner, body); step = inner.Cause)
        {
            yield return (inner, body);
        }
    }

    /// <summary>The additional locations lead to the operation, which comes first, and then to the origins of the lengths.</summary>
    public Diagnostic ToDiagnostic()
    {
        SyntaxNode[] inside = [.. Trail().Select(step => step.Finding.At).Reverse()];
        IEnumerable<SyntaxNode> others = inside.Concat(Axes.Select(axis => axis.Origin).OfType<SyntaxNode>()).Distinct();
        string text = Message;
        if (Cause is var (subject, _, _))
        {
            FileLinePositionSpan place = inside[0].GetLocation().GetLineSpan();
            string file = place.Path.Substring(place.Path.LastIndexOfAny(['/', '\\']) + 1);
            string outcome = IsError ? "must fail" : "goes wrong";
            text = FormattableString.Invariant(
                $"{subject} {outcome} with these lengths, at {file}({place.StartLinePosition.Line + 1}): {Message}"
            );
        }

        return Diagnostic.Create(Rule, At.GetLocation(), others.Select(node => node.GetLocation()), Fix, text);
    }
}
