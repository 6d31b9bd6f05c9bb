using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>Tells the generator, in projects that reference this assembly, about one of its families. For generated code only.</summary>
/// <param name="family">The family's class.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ArrayFamilyAttribute(Type family) : Attribute
{
    /// <summary>The family's class.</summary>
    public Type Family { get; } = family;
}
