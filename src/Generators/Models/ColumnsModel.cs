namespace Rankwise.Generators.Models;

/// <summary>One <c>[ColumnsOf&lt;T&gt;]</c> class.</summary>
/// <param name="Scope">The class itself.</param>
/// <param name="Name">Its simple name.</param>
/// <param name="Element">The type of a whole element.</param>
/// <param name="IsReference">Whether that can be null.</param>
/// <param name="Columns">Its fields and properties.</param>
internal sealed record ColumnsModel(ScopeModel Scope, string Name, string Element, bool IsReference, EquatableArray<ColumnModel> Columns);

/// <summary>One field or property of the element.</summary>
/// <param name="Name">Its name, escaped.</param>
/// <param name="Type">Its type.</param>
/// <param name="Argument">Its position among the constructor's arguments, or null if an object initializer sets it.</param>
internal sealed record ColumnModel(string Name, string Type, int? Argument);
