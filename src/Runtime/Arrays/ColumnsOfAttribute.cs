namespace Rankwise;

/// <summary>
/// Turns a partial class into a structure of arrays, with the nested classes <c>D0</c> to <c>D7</c>: an array of
/// <typeparamref name="T"/> that keeps each field in an ordinary array of its own.
/// </summary>
/// <typeparam name="T">A struct or a record whose fields or properties are all accessible.</typeparam>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ColumnsOfAttribute<T> : Attribute;
