namespace Rankwise.Generators.Lowering;

/// <summary>A block of the generated code: the prologue, the step, or the body of a loop or a guard.</summary>
internal sealed class Region(Region? parent)
{
    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;
}
