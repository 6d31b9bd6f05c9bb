namespace Rankwise;

/// <summary>States an array's shape, which the analyzer then checks at compile time. It costs nothing at run time.</summary>
/// <param name="axes">
/// Separated by spaces or commas: a number, a name, an <see cref="int"/> parameter's name, <c>_</c> for any length,
/// one <c>...</c> for any axes, or arithmetic without spaces, such as <c>n+1</c> and <c>h*w</c>.
/// </param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property)]
public sealed class ShapeAttribute(string axes) : Attribute
{
    /// <summary>The axes, as written.</summary>
    public string Axes { get; } = axes;
}
