using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Specializing;

/// <summary>Says what became of a loop, for its diagnostic and for the comment in the generated code.</summary>
internal static class LoopNotes
{
    /// <param name="loop">The loop.</param>
    /// <param name="threads">For a nest's outer loop, what was decided on threads.</param>
    public static string Of(Loop loop, string? threads)
    {
        static bool IsInLanes(Loop? inner) => inner is not null && (inner.Lanes is not null || IsInLanes(inner.Parent));

        string lanes = loop switch
        {
            { Lanes.AddsInOrder: true } => "Vectorized, with its sum kept in order",
            { Lanes: not null, Children: [] } => "Vectorized",
            { Lanes: not null } => "Vectorized: its turns run across lanes, each with the loops inside it",
            _ when IsInLanes(loop.Parent) => "Vectorized with the loop around it",
            _ when loop.SelfAndDescendants.Any(inner => inner.Lanes is not null) => "A loop inside it is vectorized",
            _ => $"Not vectorized: {loop.Obstacle}",
        };
        int checkedEachTime = loop.Accesses.Count(access => !access.IsProven);
        string? bounds =
            loop.Accesses.Count == 0 ? null
            : checkedEachTime == 0 ? "Bounds are checked once"
            : checkedEachTime == 1 ? "1 access keeps its check"
            : $"{checkedEachTime} accesses keep their checks";
        return UserText.Protect(string.Join(". ", new[] { lanes, threads, bounds }.OfType<string>()));
    }
}
