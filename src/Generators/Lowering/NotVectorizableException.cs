using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Lowering;

/// <summary>Ends the lowering of a call, or of the kernel, at a construct that has no vector form. It never leaves <see cref="Lowerer"/>.</summary>
internal sealed class NotVectorizableException(Location location, string reason, Frame frame) : Exception(reason)
{
    public Location Location { get; } = location;

    /// <summary>The method in which the construct stands.</summary>
    public Frame Frame { get; } = frame;

    /// <summary>Whether the code is likely not to compile, which the compiler then reports itself.</summary>
    public bool IsCompileError { get; init; }

    /// <summary>Whether it is the kernel as a whole that cannot be lowered.</summary>
    public bool IsFinal { get; init; }
}
