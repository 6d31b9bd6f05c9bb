using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;

namespace Rankwise.Generators.Specializing;

/// <summary>An operation of the specialized method, or of a helper at one of its calls.</summary>
internal readonly record struct Code(IOperation Operation, Inlining? Within = null)
{
    public ITypeSymbol? Type => Operation.Type;

    public object? Constant => Operation.ConstantValue.HasValue ? Operation.ConstantValue.Value : null;

    public string Key => LaneLoop.KeyOf(Operation, Within?.Calls ?? []);

    /// <summary>The local or the parameter that it is, if any.</summary>
    public ISymbol? Variable => Operation.Variable();

    /// <summary>The value behind any parameters that stand for arguments, and behind conversions that change nothing.</summary>
    public Code Resolved =>
        Variable is { } variable && Within?.ArgumentFor(variable) is { } argument ? argument.Resolved
        : Operation is IConversionOperation conversion && KeepsValue(conversion) ? With(conversion.Operand).Resolved
        : this;

    /// <summary>The operation of the specialized method that it is, or that it is inlined into.</summary>
    public IOperation Outermost => Within?.Call.Outermost ?? Operation;

    public IEnumerable<Code> Children => Operation.ChildOperations.Select(With);

    public Code With(IOperation part) => new(part, Within);

    private static bool KeepsValue(IConversionOperation conversion) =>
        conversion.Conversion is { IsIdentity: true } or { IsImplicit: true, IsReference: true } && conversion.Operand.Type is not null;
}

/// <summary>One call of a helper whose body takes the call's place.</summary>
internal sealed class Inlining(Helper helper, Code call)
{
    public Helper Helper => helper;

    public Code Call => call;

    /// <summary>The arguments whose text replaces their parameters.</summary>
    public Dictionary<ISymbol, Code> Arguments { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>What the helper's other parameters and its locals are called in the twin.</summary>
    public Dictionary<ISymbol, string> Aliases { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>This call and those that lead to it.</summary>
    public IEnumerable<IOperation> Calls => (call.Within?.Calls ?? []).Prepend(call.Operation);

    public bool IsInside(Helper other) => helper == other || call.Within?.IsInside(other) == true;

    public Code? ArgumentFor(ISymbol parameter) => Arguments.TryGetValue(parameter, out Code argument) ? argument : null;
}
