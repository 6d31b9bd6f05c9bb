using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Specializing;

/// <summary>What some code may write to, by kind.</summary>
internal sealed class WriteSummary
{
    private readonly ICollection<ISymbol> shared;

    /// <param name="code">The code.</param>
    /// <param name="effects">Judges its calls.</param>
    /// <param name="shared">The variables that references may lead to, which count as fields too.</param>
    public WriteSummary(IOperation code, Effects effects, ICollection<ISymbol> shared)
    {
        this.shared = shared;
        foreach (IOperation step in code.DescendantsAndSelf().Where(step => !step.ConstantValue.HasValue))
        {
            IsUnknown |= effects.OfStep(step).HasFlag(Effect.Writes);
            foreach (IOperation place in Specializing.Variables.Targets(step).Select(Specializing.Variables.Whole))
            {
                Add(place);
            }
        }
    }

    public HashSet<ISymbol> Variables { get; } = Specializing.Variables.NewSet();

    /// <summary>Fields and automatic properties, of any object.</summary>
    public HashSet<ISymbol> Members { get; } = Specializing.Variables.NewSet();

    public bool Elements { get; private set; }

    /// <summary>Whether those elements may be structs, in one of which a method may be running.</summary>
    public bool Structs { get; private set; }

    /// <summary>Whether those elements may be arrays or other objects.</summary>
    public bool References { get; private set; }

    /// <summary>Whether it may write to anything at all but the method's own variables.</summary>
    public bool IsUnknown { get; private set; }

    private void Add(IOperation place)
    {
        if (ArrayKind.ElementAccess(place) is not null || Specializing.Variables.LoopOfElement(place) is not null)
        {
            Elements = true;
            Structs |= place.Type is { SpecialType: SpecialType.None, IsReferenceType: false };
            References |= place.Type is not { IsValueType: true } and not ITypeParameterSymbol;
        }
        else if (place.Variable() is { } variable)
        {
            (variable.IsCapturedByType() ? Members : Variables).Add(variable);
            Members.UnionWith(shared.Contains(variable) ? [variable] : []);
            IsUnknown |= variable.ReferenceKind() != RefKind.None;
        }
        else if (
            place is IFieldReferenceOperation { Field.RefKind: RefKind.None }
            || (place is IPropertyReferenceOperation reference && Lowering.Structs.IsAutomatic(reference.Property.SetMethod))
        )
        {
            Members.Add(((IMemberReferenceOperation)place).Member);
        }
        else
        {
            IsUnknown |= place is not IDiscardOperation;
        }
    }
}
