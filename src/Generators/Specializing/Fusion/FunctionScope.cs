using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Specializing;

/// <summary>The scratch memory of one function. Its slots are handed out like a stack, so that later statements reuse those of earlier ones.</summary>
/// <param name="function">The function.</param>
/// <param name="scratch">The local that holds the memory, if the function can have one.</param>
internal sealed class FunctionScope(IMethodSymbol function, string? scratch)
{
    private int nextSlot;

    public IMethodSymbol Function => function;

    public string? Scratch => scratch;

    public bool UsesScratch { get; private set; }

    /// <summary>Whether it stays as written, as an expression tree must.</summary>
    public bool IsLeftAlone { get; init; }

    public int TakeSlots(int count)
    {
        UsesScratch = true;
        return (nextSlot += count) - count;
    }

    /// <summary>Rewrites some code, whose slots are free again afterwards.</summary>
    public string? WithSlots(Func<string?> rewrite)
    {
        int first = nextSlot;
        string? text = rewrite();
        nextSlot = first;
        return text;
    }
}

/// <summary>What an array local stands for in the twin.</summary>
internal sealed record Binding(Term Term, FunctionScope Scope)
{
    /// <summary>For a local that is assigned again, the first of the two slots that it alternates between.</summary>
    public int? Slot { get; init; }
}

/// <summary>What the uses of array locals have ruled out. It only ever grows.</summary>
internal sealed class LocalChoices
{
    private readonly HashSet<ISymbol> stored = Variables.NewSet();
    private readonly HashSet<ISymbol> real = Variables.NewSet();

    public int Count => stored.Count + real.Count;

    /// <summary>Whether it may be computed by the passes that use it.</summary>
    public bool MayDefer(ISymbol variable) => !stored.Contains(variable) && !real.Contains(variable);

    /// <summary>Whether it may be a view on the stack.</summary>
    public bool MayBeView(ISymbol variable) => !real.Contains(variable);

    public void MakeStored(ISymbol variable) => stored.Add(variable);

    public void MakeReal(ISymbol variable) => real.Add(variable);
}
