using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>One loop of a nest, and what has been found and planned for it.</summary>
internal sealed class Loop(ILoopOperation operation, Loop? parent, ImmutableList<Code> guards, WriteSummary writes)
{
    public ILoopOperation Operation => operation;

    public Loop? Parent => parent;

    /// <summary>The conditions within its parent's body that decide whether it is reached.</summary>
    public ImmutableList<Code> Guards => guards;

    public WriteSummary Writes => writes;

    public List<Loop> Children { get; } = [];

    /// <summary>Those of its own body, and not of its children.</summary>
    public List<Access> Accesses { get; } = [];

    /// <summary>What its body and its header do, apart from its children, its accesses and its assignments.</summary>
    public Effect Effects { get; set; }

    /// <summary>How it counts, if it does.</summary>
    public Counting? Count { get; set; }

    /// <summary>What must not be negative when it begins. Otherwise it runs as written.</summary>
    public Dictionary<string, Affine> Checks { get; } = [];

    public LanePlan? Lanes { get; set; }

    /// <summary>Why its turns do not run across lanes.</summary>
    public string? Obstacle { get; set; }

    public IEnumerable<Loop> SelfAndDescendants => Children.SelectMany(child => child.SelfAndDescendants).Prepend(this);

    public IEnumerable<Access> AllAccesses => SelfAndDescendants.SelectMany(loop => loop.Accesses);

    public Effect AllEffects => SelfAndDescendants.Aggregate(Effect.None, (effects, loop) => effects | loop.Effects);

    public bool IsWithin(Loop other) => other == this || parent?.IsWithin(other) == true;

    /// <summary>For a <c>foreach</c> that counts, the read of its element.</summary>
    public Access? Current { get; set; }

    public bool Changes(ISymbol variable) =>
        variable is ILabelSymbol
            ? operation.DescendantsAndSelf().Any(part => variable.IsSame((part as ILoopOperation)?.ContinueLabel))
            : writes.Variables.Contains(variable) || variable.IsDeclaredIn(operation.Syntax);

    /// <summary>The jumps in its body that end it.</summary>
    public IEnumerable<IOperation> Exits() =>
        operation
            .Body.DescendantsAndSelf()
            .Where(part => part is IReturnOperation || (part is IBranchOperation jump && jump.Target.IsSame(operation.ExitLabel)));
}

/// <summary>
/// A counter that goes from a first value toward an end that it never takes, in equal steps. That of a <c>foreach</c> has no
/// variable, so one of the loop's labels stands for it.
/// </summary>
internal sealed record Counting(ISymbol Counter, int Step, Bound First, Bound End, Affine Last)
{
    public bool DeclaresCounter { get; init; }

    public string Name { get; init; } = Identifiers.Escape(Counter.Name);

    public string StepText => Step.ToString(CultureInfo.InvariantCulture);

    public string Test(string end) => $"{Name} {(Step > 0 ? "<" : ">")} {end}";

    public string Advance =>
        Step switch
        {
            1 => $"{Name}++",
            -1 => $"{Name}--",
            _ => $"{Name} {(Step > 0 ? "+" : "-")}= {Math.Abs(Step)}",
        };

    /// <summary>The number of turns, if it is constant.</summary>
    public long? Turns => (End.Form - First.Form) is { IsConstant: true } span ? span.Constant / Step : null;
}

/// <summary>Where a counter begins or ends.</summary>
/// <param name="Form">Its value, for the checks.</param>
/// <param name="Text">Its value in the loop's header.</param>
internal sealed record Bound(Affine Form, string Text)
{
    /// <summary>The local that the text needs, and the code that gives it its value when the loop begins.</summary>
    public (string Name, Code Value)? Local { get; init; }
}

/// <summary>An array that is the same all through a nest.</summary>
/// <param name="path">The expression that gives it.</param>
/// <param name="kind">Its kind, with the rank that the nest takes it to have.</param>
/// <param name="name">What its locals are named after.</param>
/// <param name="view">The local that holds its view.</param>
internal sealed class LoopArray(string path, ArrayKind kind, string name, string view)
{
    public string Path => path;

    public ArrayKind Kind => kind;

    public int Rank => kind.Rank!.Value;

    public string Name => name;

    public string View => view;

    /// <summary>Whether the twin has it as a view already.</summary>
    public bool IsView { get; init; }

    public bool IsSpan { get; init; }

    /// <summary>Whether its view has all its elements in one row.</summary>
    public bool IsFlattened { get; init; }

    /// <summary>Whether a plain layout has contiguous rows. A .NET array always has.</summary>
    public bool NeedsContiguousRows { get; set; }

    public Atom Length(int axis) => new($"{view}.Length{axis}", []) { IsNeverNegative = true };
}

/// <summary>One place in a nest that reads or writes an element.</summary>
internal sealed class Access(
    Code code,
    LoopArray array,
    ImmutableArray<IOperation> indices,
    Affine?[] forms,
    Loop loop,
    ImmutableList<Code> guards
)
{
    public Code Code => code;

    public LoopArray Array => array;

    public ImmutableArray<IOperation> Indices => indices;

    /// <summary>Each index, if it is affine.</summary>
    public Affine?[] Forms => forms;

    /// <summary>The innermost one around it.</summary>
    public Loop Loop => loop;

    /// <summary>The conditions within that loop's body that decide whether it is reached.</summary>
    public ImmutableList<Code> Guards => guards;

    public bool IsWritten { get; init; }

    /// <summary>For each axis, the innermost loop whose checks cover it, if any do.</summary>
    public Loop?[] CheckedAt { get; } = new Loop?[forms.Length];

    public bool IsProven => System.Array.TrueForAll(CheckedAt, level => level is not null);

    /// <summary>The same for any two that have the same element.</summary>
    public string Key =>
        $"{array.View} {string.Join(", ", forms.Select(form => FormattableString.Invariant($"{form?.Key} {form?.Constant}")))}";

    public bool IsProvenFor(Loop outer, int axis) => CheckedAt[axis] is { } level && outer.IsWithin(level);

    public bool IsLinearIn(Loop outer) => System.Array.TrueForAll(forms, form => form?.IsLinearIn(outer) == true);

    /// <summary>The element, unchecked.</summary>
    public string Element(IEnumerable<Affine?>? at = null) =>
        $"{array.View}.At({string.Join(", ", (at ?? forms).Select(form => form!.Text("nint")))})";
}
