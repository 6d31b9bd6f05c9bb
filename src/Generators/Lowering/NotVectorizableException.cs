using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Lowering;

/// <summary>Ends a lowering at the first construct that has no vector form. It never leaves <see cref="Lowerer"/>.</summary>
internal sealed class NotVectorizableException(Location location, string reason) : Exception(reason)
{
    public Location Location { get; } = location;

    /// <summary>Whether the code is likely not to compile, which the compiler then reports itself.</summary>
    public bool IsCompileError { get; init; }
}
