using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The diagnostics about shapes (RW1xxx). Their messages are worded where they are found.</summary>
internal static class ShapeRules
{
    private const string Shapes = "Rankwise.Shapes";

    public static readonly DiagnosticDescriptor CannotBroadcast = new(
        "RW1001",
        "The shapes cannot be broadcast together",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1001")
    );

    public static readonly DiagnosticDescriptor WrongDestination = new(
        "RW1002",
        "The destination has the wrong shape",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1002")
    );

    public static readonly DiagnosticDescriptor BreaksAnnotation = new(
        "RW1003",
        "The array does not have the stated shape",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1003")
    );

    public static readonly DiagnosticDescriptor NameHasTwoLengths = new(
        "RW1004",
        "One name stands for two lengths",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1004")
    );

    public static readonly DiagnosticDescriptor WrongCount = new(
        "RW1005",
        "The lengths cannot hold the elements",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1005")
    );

    public static readonly DiagnosticDescriptor OutOfBounds = new(
        "RW1006",
        "An index, a range or an axis is out of bounds",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1006")
    );

    public static readonly DiagnosticDescriptor NotAPermutation = new(
        "RW1007",
        "The axes are no permutation",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1007")
    );

    public static readonly DiagnosticDescriptor WrongClass = new(
        "RW1008",
        "The shape does not suit the array class",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1008")
    );

    public static readonly DiagnosticDescriptor ContradictsType = new(
        "RW1009",
        "The annotation contradicts the type",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1009")
    );

    public static readonly DiagnosticDescriptor NoElements = new(
        "RW1010",
        "The reduction has no elements",
        "{0}",
        Shapes,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1010")
    );

    public static readonly DiagnosticDescriptor NamesDiffer = new(
        "RW1101",
        "Differently named axes are lined up",
        "{0}",
        Shapes,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1101")
    );

    public static readonly DiagnosticDescriptor OffByConstant = new(
        "RW1102",
        "The lengths always differ",
        "{0}",
        Shapes,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1102")
    );

    public static readonly DiagnosticDescriptor ColumnMeetsVector = new(
        "RW1103",
        "A column and a vector give a square",
        "{0}",
        Shapes,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1103")
    );

    // A build shows nothing below a warning.
    public static readonly DiagnosticDescriptor Revealed = new(
        "RW1900",
        "The inferred shape",
        "{0}",
        Shapes,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1900")
    );

    public static readonly DiagnosticDescriptor CanBeAnnotated = new(
        "RW1901",
        "Other assemblies cannot see the shapes of this method",
        "{0}",
        Shapes,
        DiagnosticSeverity.Hidden,
        isEnabledByDefault: true,
        helpLinkUri: Rules.Help("rw1901")
    );

    /// <summary>Those that the flow analysis reports.</summary>
    public static ImmutableArray<DiagnosticDescriptor> OfFlow =>
        [
            CannotBroadcast,
            WrongDestination,
            BreaksAnnotation,
            NameHasTwoLengths,
            WrongCount,
            OutOfBounds,
            NotAPermutation,
            WrongClass,
            NoElements,
            NamesDiffer,
            OffByConstant,
            ColumnMeetsVector,
            Revealed,
            CanBeAnnotated,
        ];
}
