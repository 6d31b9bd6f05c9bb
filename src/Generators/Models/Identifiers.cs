using Microsoft.CodeAnalysis.CSharp;

namespace Rankwise.Generators.Models;

/// <summary>The user's names, as generated code spells them.</summary>
internal static class Identifiers
{
    /// <summary>Besides the reserved words, some others mean something in an accessor or where a type can stand.</summary>
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
        || name is "field" or "record" or "file" or "required" or "scoped" or "extension" or "partial" or "async" or "await"
            ? "@" + name
            : name;

    /// <summary>How an axis appears in <c>LatLength</c> and <c>AtLat</c>.</summary>
    public static string OfAxis(string axis) => char.ToUpperInvariant(axis[0]) + axis.Substring(1);
}
