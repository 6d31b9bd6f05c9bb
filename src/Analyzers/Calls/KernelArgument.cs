using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Analyzers.Shapes;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Calls;

/// <summary>An argument, and what the kernel wants in its place.</summary>
/// <param name="Value">Its expression.</param>
/// <param name="Type">Its type, unless it takes that from its place, as <c>null</c> does.</param>
/// <param name="Name">The parameter's name.</param>
/// <param name="Position">The parameter's position.</param>
/// <param name="Role">How the kernel uses it. The axis counts as a uniform, and the destination as an output.</param>
/// <param name="Declared">The parameter's type in the scalar method.</param>
internal sealed record KernelArgument(
    ExpressionSyntax Value,
    ITypeSymbol? Type,
    string Name,
    int Position,
    ParameterRole Role,
    ITypeSymbol Declared
)
{
    /// <summary>The <c>ref</c>, <c>out</c> or <c>in</c> before it, or nothing.</summary>
    public string Keyword => (Value.Parent as ArgumentSyntax)?.RefKindKeyword.Text ?? "";

    public bool IsWritten => Role is ParameterRole.Ref or ParameterRole.Out;

    /// <summary>The element type, if it is one of our arrays.</summary>
    public ITypeSymbol? ArrayElement => ArrayTypes.ElementOf(Type);

    /// <summary>The element type, if it can be passed as a span.</summary>
    public ITypeSymbol? SpanElement =>
        Type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [var element] } when Type.IsSpan() || Type.Is("System.ArraySegment`1") => element,
            _ => null,
        };

    public ITypeSymbol? Element => ArrayElement ?? SpanElement;
}
