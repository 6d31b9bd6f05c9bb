using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>The variables of a method that other code than its own statements can reach.</summary>
internal sealed class Captures
{
    public Captures(IOperation? body)
    {
        IOperation[] operations = [.. body?.Descendants() ?? []];
        static bool IsCaptured(IOperation use) =>
            use.Variable() is { } variable && Variables.FunctionAround(use) is { } function && !function.IsSame(variable.ContainingSymbol);

        IOperation[] written = [.. operations.SelectMany(Variables.Targets).Select(Variables.Whole)];
        Assigned = Variables.NewSet(written.Select(place => place.Variable()));
        Read = Variables.NewSet(operations.Where(IsCaptured).Select(use => use.Variable()));
        Shared = Variables.NewSet(
            written
                .Where(IsCaptured)
                .Concat(operations.Where(use => use.Variable() is not null && Variables.IsReferenceKept(use)))
                .Select(use => use.Variable())
        );
    }

    /// <summary>Those that get a value anywhere but in their declaration.</summary>
    public HashSet<ISymbol> Assigned { get; }

    /// <summary>Those that a lambda or a local function uses.</summary>
    public HashSet<ISymbol> Read { get; }

    /// <summary>Those that may change at any time: through a reference, or in a lambda or a local function.</summary>
    public HashSet<ISymbol> Shared { get; }

    /// <summary>Whether only the statements that name a variable can change it.</summary>
    public bool IsOwn(ISymbol variable) =>
        variable.ReferenceKind() == RefKind.None && !variable.IsCapturedByType() && !Shared.Contains(variable);
}
