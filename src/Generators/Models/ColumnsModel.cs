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
/// <param name="Argument">Its position among the constructor's arguments, if it is one.</param>
/// <param name="IsInitialized">Whether an object initializer sets it, which a required member needs even after the constructor.</param>
/// <param name="Attributes">The attributes that its column repeats.</param>
internal sealed record ColumnModel(string Name, TypeText Type, int? Argument, bool IsInitialized, EquatableArray<string> Attributes);
