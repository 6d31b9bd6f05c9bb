using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What an axis is called.</summary>
/// <param name="Text">The name.</param>
/// <param name="IsFromType">Whether an <c>[ArrayOf]</c> class gave it. Such a name says what the axis means; a <c>[Shape]</c> name only stands for a length.</param>
internal sealed record AxisName(string Text, bool IsFromType);

/// <summary>What is known about one axis, or about a number that may become one's length.</summary>
/// <param name="Length">Its length.</param>
/// <param name="Origin">The source that gave it its length or its name.</param>
/// <param name="Name">Its name. Two arrays may have axes of one name and different lengths.</param>
internal sealed record Axis(Length? Length, SyntaxNode? Origin = null, AxisName? Name = null)
{
    public static Axis Unknown { get; } = new(Length: null);

    /// <summary>What holds whichever of the two it is. It is this very object if that loses nothing.</summary>
    public Axis Join(Axis other) => With(Equals(Length, other.Length) ? Length : null, Name == other.Name ? Name : null, Origin);

    /// <summary>What holds if it is both.</summary>
    public Axis Meet(Axis other)
    {
        bool takesLength = other.Length is not null && (Length is null || (Length.Constant is null && other.Length.Constant is not null));
        AxisName? name = other.Name is { IsFromType: true } ? other.Name : Name ?? other.Name;
        return With(takesLength ? other.Length : Length, name, takesLength ? other.Origin : Origin ?? other.Origin);
    }

    /// <summary>A part of this axis. It still means the same, but no longer has the length that a <c>[Shape]</c> name stands for.</summary>
    public Axis Resized(Length? length, SyntaxNode origin) =>
        length is not null && length.Equals(Length) ? this : new Axis(length, origin, Name is { IsFromType: true } ? Name : null);

    public override string ToString() =>
        Name is null ? Length?.ToString() ?? "_"
        : Length is null or { IsAtom: true } ? Name.Text
        : $"{Name.Text}: {Length}";

    private Axis With(Length? length, AxisName? name, SyntaxNode? origin) =>
        ReferenceEquals(length, Length) && name == Name ? this : new Axis(length, origin, name);
}
