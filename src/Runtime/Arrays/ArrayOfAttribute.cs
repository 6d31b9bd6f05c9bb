namespace Rankwise;

/// <summary>Turns a partial class into an array type whose elements are <typeparamref name="T"/>.</summary>
/// <typeparam name="T">The element type. The array type gets the operators that it has.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ArrayOfAttribute<T> : Attribute
{
    /// <summary>Declares a family: a class for any rank, with the nested classes <c>D0</c> to <c>D7</c>.</summary>
    public ArrayOfAttribute() { }

    /// <summary>Declares a class of one rank, with named and fixed axes.</summary>
    /// <param name="axes">Names and fixed lengths, separated by spaces or commas, such as <c>"height width 3"</c>.</param>
    public ArrayOfAttribute(string axes) => Axes = axes;

    /// <summary>The axes, or <see langword="null"/> for a family.</summary>
    public string? Axes { get; }
}
