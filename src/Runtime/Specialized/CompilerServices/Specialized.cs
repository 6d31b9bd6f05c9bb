using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>The type of the last, optional parameter that tells a specialized method from the plain one. Never pass it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Specialized;

/// <summary>Marks the generated twin of a method. For generated code only.</summary>
/// <param name="method">The plain method's name.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TwinOfAttribute(string method) : Attribute
{
    /// <summary>The plain method's name.</summary>
    public string Method => method;

    /// <summary>Whether the twin is only a copy.</summary>
    public bool IsCopy { get; set; }
}
