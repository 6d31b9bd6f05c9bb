using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Reading;

/// <summary>Each kind has a diagnostic of its own.</summary>
internal enum ProblemKind
{
    NotPartial,
    MalformedAxes,
    UnsuitableType,
    UnsuitableElement,
    MemberConflict,
    LanguageTooOld,
    NotVectorized,
    LaneByLane,
    NotStatic,
    UnsuitableKernel,
    UnsuitableReduction,
    OverloadConflict,
}

/// <summary>Something wrong with a declaration. The generator discards these, and the analyzers report them.</summary>
/// <param name="Kind">Chooses the diagnostic.</param>
/// <param name="Location">The user's own syntax.</param>
/// <param name="Subject">The name of the type or method.</param>
/// <param name="Detail">The cause, and what to change.</param>
internal sealed record Problem(ProblemKind Kind, Location Location, string Subject, string Detail)
{
    /// <summary>A second place that explains the first.</summary>
    public Location? Related { get; init; }
}
