using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// What can be read and assigned, and the kinds of assignment.
internal sealed partial class Evaluator
{
    /// <summary>The place behind each flow capture that stands for the target of an assignment.</summary>
    private readonly Dictionary<CaptureId, Place> places = [];

    /// <summary>Evaluates what leads to a place, such as a receiver and indices, but not the place itself.</summary>
    private Place Locate(IOperation target)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                return Locate(declaration.Expression);
            case IFlowCaptureReferenceOperation reference when places.TryGetValue(reference.Id, out Place? captured):
                return captured;
            case IParameterReferenceOperation { Parameter: var parameter } when Declarations.IsPrimary(parameter):
                return Shield(new Place(target, NewCall(target, parameter, new Operand(target.Syntax, self), [])));
            case IFieldReferenceOperation or IPropertyReferenceOperation:
                var member = (IMemberReferenceOperation)target;
                Place? whole = member.Instance is { Type.IsValueType: true } and not IInstanceReferenceOperation
                    ? Locate(member.Instance)
                    : null;
                Operand? receiver = member.Instance is null
                    ? null
                    : new Operand(member.Instance.Syntax, whole is null ? Evaluate(member.Instance) : Read(whole));
                Operand[]? arguments = ToOperands(member.Member, (member as IPropertyReferenceOperation)?.Arguments ?? []);
                return Shield(
                    arguments is null ? new Place(target) : new Place(target, NewCall(target, member.Member, receiver, arguments), whole)
                );
            case IArrayElementReferenceOperation element:
                return Shield(
                    new Place(target)
                    {
                        List = Evaluate(element.ArrayReference),
                        Index = element.Indices.Select(Evaluate).ToList().FirstOrDefault(),
                    }
                );
            case IImplicitIndexerReferenceOperation item:
                return Shield(new Place(target) { List = Evaluate(item.Instance), Index = Evaluate(item.Argument) });
            case ILocalReferenceOperation or IParameterReferenceOperation or IFlowCaptureReferenceOperation or IDiscardOperation:
                return new Place(target);
            default:
                return new Place(target) { Value = Evaluate(target) };
        }
    }

    /// <summary>Whoever takes a reference into an object can change it later.</summary>
    private Place Shield(Place place)
    {
        Fact? owner = place.Member?.Receiver?.Fact ?? place.List;
        Escape(owner is ObjectFact && VariableWrites.IsAliased(place.Target, byAnyCall: true) ? owner : null);
        return place;
    }

    private Fact? Read(Place place) =>
        knowledge.Refine(
            place.Target switch
            {
                _ when place.Member is { } member => Invoke(member, out _),
                IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation => ReadItem(place.List, place.Index, place.Target),
                ILocalReferenceOperation or IParameterReferenceOperation or IFlowCaptureReferenceOperation => Evaluate(place.Target),
                _ => place.Value,
            },
            place.Target.Type
        );

    private Fact? Assign(Place place, Operand value, Fact? before = null)
    {
        IOperation target = place.Target;
        if (VariableWrites.VariableOf(target) is { } variable)
        {
            return AssignVariable(variable, target, value);
        }

        Fact? kept = Keep(value.Fact, target.Type, target);
        if (place is { Whole: { } whole, Member.Receiver.Fact: (TupleFact or ObjectFact) and var parts })
        {
            // Changing a part of a tuple or another struct changes the whole, and none of its copies.
            LoseSightOf(new TupleFact([parts, kept]));
            Assign(whole, new Operand(target.Syntax, null));
        }
        else if (place.Member is { } member)
        {
            AssignMember(member, value with { Fact = kept }, before);
        }
        else if (target is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation)
        {
            WriteItem(place.List, place.Index, kept, target);
        }
        else if (target is IFlowCaptureReferenceOperation copy)
        {
            facts = facts.Set(inquiry.NumberOf(copy.Id), null);
            LoseSightOf(kept);
        }
        else if (target is not IDiscardOperation)
        {
            LoseSightOf(kept);
            Disturb();
        }

        return kept;
    }

    private Fact? AssignVariable(ISymbol variable, IOperation target, Operand value)
    {
        if (variable is IParameterSymbol { RefKind: not RefKind.None } or ILocalSymbol { IsRef: true })
        {
            CheckAgainstOwn(
                knowledge.AnnotationsOf(variable)?.Result,
                target,
                Unwrap(value.Fact),
                variable as IParameterSymbol,
                value.Syntax
            );
            Disturb();
        }

        bool isDeclaration = target is ILocalReferenceOperation { IsDeclaration: true };
        bool isStep =
            target.Parent
                is IIncrementOrDecrementOperation
                    or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }
            && IsInteger(target.Type);
        Changes += !isDeclaration && !isStep && value.Fact is NumberFact or TruthFact ? 1 : 0;
        if (target.Parent is not IIncrementOrDecrementOperation)
        {
            Taint(variable, value.Fact, isChosen: !isDeclaration && !isStep);
        }
        return Store(variable, value.Fact, target.Type, target);
    }

    private Fact? EvaluateAssignment(ISimpleAssignmentOperation assignment)
    {
        Place place = Locate(assignment.Target);
        Fact? before = ViewAt(place);
        return Assign(place, ToOperand(assignment.Value), before);
    }

    /// <summary>What an array's indexer gives, which checks its indices. Assigning to anything else does not read it.</summary>
    private Fact? ViewAt(Place place) =>
        place.Member is { Member: IPropertySymbol { IsIndexer: true } or IPropertySymbol { ReturnsByRef: true } } call
            ? knowledge.Refine(knowledge.IsLibrary(call.Member) ? Invoke(call, out _) : ApplyRule(Unwrap(call), out _), place.Target.Type)
            : null;

    private Fact? EvaluateCompoundAssignment(ICompoundAssignmentOperation assignment)
    {
        Place place = Locate(assignment.Target);
        (var target, Operand value) = (new Operand(assignment.Target.Syntax, Read(place)), ToOperand(assignment.Value));
        if (assignment.OperatorMethod is { IsStatic: false } inPlace)
        {
            Invoke(NewCall(assignment, inPlace, target, [value]), out _);
            return target.Fact;
        }

        bool isConverted = assignment.InConversion.IsUserDefined || assignment.OutConversion.IsUserDefined;
        Escape(isConverted ? new TupleFact([target.Fact, value.Fact]) : null);
        Fact? result = isConverted ? null : EvaluateBinary(assignment, assignment.OperatorKind, assignment.OperatorMethod, target, value);
        return Assign(place, new Operand(assignment.Syntax, result), target.Fact);
    }

    private Fact? EvaluateIncrement(IIncrementOrDecrementOperation step)
    {
        Place place = Locate(step.Target);
        Fact? before = Read(place);
        Escape(before);
        Length? stepped = Fact.NumberOf(before).Length + (step.Kind == OperationKind.Increment ? 1 : -1);
        Fact? after = Assign(place, new Operand(step.Syntax, Number(stepped, step)), before);
        return step.IsPostfix ? before : after;
    }

    private Fact? EvaluateDeconstruction(IDeconstructionAssignmentOperation assignment)
    {
        static ITupleOperation? AsTuple(IOperation target) =>
            (target as IDeclarationExpressionOperation)?.Expression as ITupleOperation ?? target as ITupleOperation;
        static IEnumerable<IOperation> Leaves(IOperation target) => AsTuple(target)?.Elements.SelectMany(Leaves) ?? [target];

        var targets = Leaves(assignment.Target)
            .ToDictionary(target => target, target => Locate(target) is var place ? (Place: place, Before: ViewAt(place)) : default);
        void Spread(IOperation target, Fact? value, ITypeSymbol? type, IOperation source)
        {
            if (AsTuple(target) is not { Elements: var parts })
            {
                bool isPaired = type.IsSame(target.Type);
                Escape(isPaired ? null : value);
                Assign(targets[target].Place, new Operand(source.Syntax, isPaired ? value : null), targets[target].Before);
                return;
            }

            (Fact? Value, ITypeSymbol? Type)[] items = PartsOf(value, type, parts.Length, source);
            IOperation literal = source is IConversionOperation { IsImplicit: true } converted ? converted.Operand : source;
            for (int part = 0; part < parts.Length; part++)
            {
                Spread(
                    parts[part],
                    items[part].Value,
                    items[part].Type,
                    (literal as ITupleOperation)?.Elements.ElementAtOrDefault(part) ?? source
                );
            }
        }

        Spread(assignment.Target, Evaluate(assignment.Value), assignment.Value.Type, assignment.Value);
        return null;
    }

    /// <summary>What a tuple, a shape or a record gives when it is taken apart.</summary>
    private (Fact? Value, ITypeSymbol? Type)[] PartsOf(Fact? value, ITypeSymbol? type, int count, IOperation source)
    {
        if (type is INamedTypeSymbol { IsTupleType: true, TupleElements: var items } && items.Length == count)
        {
            return
            [
                .. items.Select((item, position) => ((value as TupleFact)?.Items.ElementAtOrDefault(position), (ITypeSymbol?)item.Type)),
            ];
        }

        if (value is LengthsFact { Lengths: var lengths } && type.Is("Rankwise.Shape") && lengths.AllowsRank(count))
        {
            ITypeSymbol number = knowledge.Sources.Compilation.GetSpecialType(SpecialType.System_Int32);
            return [.. lengths.WithRank(count).Axes.Select(axis => ((Fact?)new NumberFact(axis), (ITypeSymbol?)number))];
        }

        if (
            value is ObjectFact owner
            && type?.GetMembers("Deconstruct") is [IMethodSymbol { IsImplicitlyDeclared: true, Parameters: var names }]
            && names.Length == count
        )
        {
            ISymbol?[] properties = [.. names.Select(name => type.GetMembers(name.Name).FirstOrDefault())];
            if (properties.All(property => property is IPropertySymbol && knowledge.Sources.IsStorage(property)))
            {
                return
                [
                    .. properties
                        .Cast<IPropertySymbol>()
                        .Select(property => (FieldOf(owner, property, property.Type, source), (ITypeSymbol?)property.Type)),
                ];
            }
        }

        LoseSightOf(value);
        Disturb();
        return new (Fact?, ITypeSymbol?)[count];
    }

    /// <summary>Something that can be read or assigned, with all that leads to it evaluated.</summary>
    /// <param name="Target">Its expression.</param>
    /// <param name="Member">The field or property, if it is one.</param>
    /// <param name="Whole">The struct that it is a part of, if any.</param>
    private sealed record Place(IOperation Target, Call? Member = null, Place? Whole = null)
    {
        public Fact? List { get; init; }

        public Fact? Index { get; init; }

        /// <summary>The value of an expression that is no place of a known kind.</summary>
        public Fact? Value { get; init; }
    }
}
