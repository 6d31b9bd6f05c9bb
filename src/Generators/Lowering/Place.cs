namespace Rankwise.Generators.Lowering;

/// <summary>Something that can be read and perhaps assigned: a variable, a field, a property, an element.</summary>
internal sealed record Place(Func<Value> Get, Action<Value>? Set = null)
{
    /// <summary>Whether it is storage, which a reference can point to. Reading a property runs code instead.</summary>
    public bool IsStorage { get; init; } = true;

    /// <summary>Whether a method that changes its struct gets a copy of it.</summary>
    public bool IsReadOnly { get; init; } = Set is null;

    public static Place Of(Value value) => new(() => value);

    /// <summary>A table's element or an object's field. A method would change it where it lies, which a vector loop cannot.</summary>
    public static Place InMemory(Value value) => new(() => value) { IsReadOnly = false };
}
