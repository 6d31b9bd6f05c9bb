namespace Rankwise.Generators.Models;

/// <summary>A type's qualified name.</summary>
/// <param name="Annotated">As the user wrote it.</param>
/// <param name="Plain">Without nullable annotations, which is how the runtime tells types apart.</param>
internal readonly record struct TypeText(string Annotated, string Plain)
{
    public bool AllowsNull => Annotated != Plain;

    public override string ToString() => Annotated;
}
