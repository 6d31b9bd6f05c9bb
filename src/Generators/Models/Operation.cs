namespace Rankwise.Generators.Models;

/// <summary>How tightly a form binds, as in C#.</summary>
internal enum Precedence
{
    /// <summary>Always in parentheses inside another operator.</summary>
    Loose,
    Or,
    Xor,
    And,
    Shift,
    Additive,
    Multiplicative,
    Unary,
    Primary,
}

/// <summary>
/// One operation's forms. In a form, <c>$V</c> is the vector class and <c>$S</c> the Runtime's helper class of the
/// same width, <c>{0}</c> is an argument, <c>{T}</c> the result's type, <c>{A}</c> the first argument's type,
/// <c>{L}</c> the number of lanes, and <c>{X}</c> the node's text.
/// </summary>
/// <param name="Op">The operation.</param>
/// <param name="Vector">Its vector form.</param>
/// <param name="Precedence">How tightly that form binds.</param>
/// <param name="Cost">Roughly its number of instructions.</param>
/// <param name="IsCondition">Whether it gives a mask.</param>
internal sealed record Operation(Op Op, string Vector, Precedence Precedence = Precedence.Primary, int Cost = 1, bool IsCondition = false)
{
    /// <summary>Its number of arguments, if it is a function of that name in <c>Math</c>, the number types and generic math.</summary>
    public int Arity { get; init; }

    /// <summary>Its vector form for types other than float and double, if that differs.</summary>
    public string? Fallback { get; init; }

    /// <summary>Its form for uniform integers, if it has one.</summary>
    public string? Scalar { get; init; }

    /// <summary>Its form for uniform conditions, if it has one.</summary>
    public string? Logical { get; init; }

    /// <summary>Whether the vector form may differ from the scalar one in its last bits.</summary>
    public bool IsApproximate { get; init; }

    /// <summary>Whether it may fill only the low lanes of its result.</summary>
    public bool ChangesWidth { get; init; }
}
