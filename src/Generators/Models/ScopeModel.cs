namespace Rankwise.Generators.Models;

/// <summary>The partial type that a generated file adds to.</summary>
/// <param name="HintName">The file's name, unique within the compilation.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Declarations">The partial declarations, outermost first, such as <c>partial record struct Outer&lt;T&gt;</c>.</param>
/// <param name="TypeName">The innermost type's qualified name.</param>
/// <param name="IsPublic">Whether other assemblies see the generated members.</param>
/// <param name="ShadowedNames">Those of <see cref="LibraryNames"/> that mean something else here, and must be qualified.</param>
internal sealed record ScopeModel(
    string HintName,
    string? Namespace,
    EquatableArray<string> Declarations,
    string TypeName,
    bool IsPublic,
    EquatableArray<string> ShadowedNames
)
{
    /// <summary>The warnings that the file turns off.</summary>
    public EquatableArray<string> Warnings { get; private init; }

    /// <summary>Whether the file says nothing about null. One array class serves both <c>string</c> and <c>string?</c>.</summary>
    public bool IsOblivious { get; init; }

    /// <summary>What marks a reference type as nullable in this file.</summary>
    public string OrNull => IsOblivious ? "" : "?";

    public ScopeModel Suppressing(IEnumerable<string> warnings) => this with { Warnings = Warnings.Union(warnings).ToEquatableArray() };
}
