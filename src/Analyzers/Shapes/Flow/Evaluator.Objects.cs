using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// Fields, and the objects that hold them.
internal sealed partial class Evaluator
{
    private ObjectFact Allocate(object place, ITypeSymbol type, Contents contents, int? fixedLength = null)
    {
        ObjectFact made = inquiry.Atoms.ObjectAt(place, "new", type, fixedLength);
        facts = facts.WithHeap(facts.Heap.Escape(facts.Heap[made]?.Values ?? []).With(made, contents));
        return made;
    }

    /// <summary>A field, an automatic property, or a primary constructor's parameter.</summary>
    private Fact? ReadStorage(Call call)
    {
        (ISymbol member, ITypeSymbol? type) = (call.Member, call.Operation.Type);
        if (call.Receiver?.Fact is TupleFact tuple && member is IFieldSymbol item)
        {
            int position = Enumerable
                .Range(1, tuple.Items.Length)
                .FirstOrDefault(number => item.CorrespondingTupleField?.Name == FormattableString.Invariant($"Item{number}"));
            Escape(position == 0 ? tuple : null);
            return position == 0 ? null : tuple.Items[position - 1];
        }

        ISymbol key = SourceMembers.KeyOf(member);
        bool isStorage = knowledge.Sources.IsStorage(member);
        ObjectFact? owner =
            call.Receiver?.Fact as ObjectFact
            ?? (
                isStorage && !member.IsStatic && knowledge.IsObject(member.ContainingType)
                    ? inquiry.Atoms.ObjectAt(call.Operation, "owner", member.ContainingType)
                    : null
            );
        ArrayFact? stated = Instantiate(
            knowledge.AnnotationsOf(member)?.Result,
            knowledge.AnnotationsOf(member) is null ? null : NamesOf(member, owner, call.Operation),
            call
        );
        Fact? held =
            !isStorage ? null
            : owner is null ? InitialValueOf(key, type, call.Operation)
            : FieldOf(owner, key, type, call.Operation, stated);

        bool isKnown = held is TruthFact or NumberFact { Number.Length.Constant: not null };
        mentions |= (doubts?.OfVariable(key) ?? Mentions.None) | (MayCarryLengths(type) && !isKnown ? Mentions.Outside : Mentions.None);
        return (held, stated) is (ArrayFact array, { } annotated) ? new ArrayFact(array.Shape.Meet(annotated.Shape)) : held ?? stated;
    }

    private Fact? FieldOf(ObjectFact owner, ISymbol member, ITypeSymbol? type, IOperation use, Fact? stated = null)
    {
        ISymbol key = SourceMembers.KeyOf(member);
        if (ContentsOf(owner).Read(key) is { } known)
        {
            return facts.Equations.Apply(known);
        }

        bool isLasting = knowledge.Sources.IsLasting(key);
        Fact? value = knowledge.Refine(InitialValueOf(key, type, owner) ?? stated, type);
        value = Identify(value, key, type, isLasting && !IsConstructing(key) ? owner : use);
        facts = facts.WithHeap(facts.Heap.With(owner, ContentsOf(owner).Write(key, value, isLasting)));
        return facts.Equations.Apply(value);
    }

    private bool IsConstructing(ISymbol member) =>
        body.Owner is not IMethodSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor }
        && body.Owner.ContainingType.IsSame(member.ContainingType);

    /// <summary>Of an object that was made elsewhere, what its constructor gives for any arguments is known.</summary>
    private Contents ContentsOf(ObjectFact owner)
    {
        if (facts.Heap[owner] is { } known)
        {
            return known;
        }

        Heap made = Heap.Empty.With(owner, Contents.Blank);
        if (
            knowledge.IsObject(owner.Type)
            && SourceMembers.OnlyConstructorOf(owner.Type) is { } constructor
            && knowledge.Sources.CalleeOf(constructor, inquiry.Token) is { } callee
        )
        {
            (string, Fact?) Argument(IParameterSymbol one) => (one.Name, Identify(knowledge.Refine(null, one.Type), one, one.Type, owner));
            RunAside(callee, [("this", owner), .. constructor.Parameters.Select(Argument)], owner, ref made);
        }

        // An object initializer may have set what has an init accessor.
        Contents built = made[owner] ?? Contents.Blank;
        made = made.Escape(built.Values)
            .With(
                owner,
                new Contents([.. built.Fields.Where(one => one.Member is not IPropertySymbol { SetMethod: not null })], HasEscaped: true)
            );
        facts = facts.WithHeap(facts.Heap.Adopt(made.Disturb()));
        return facts.Heap[owner] ?? made.Disturb()[owner]!;
    }

    /// <summary>What the initializer of a field or a property gives, if nothing else can assign it.</summary>
    private Fact? InitialValueOf(ISymbol member, ITypeSymbol? type, object place)
    {
        if (
            !knowledge.Sources.KeepsInitialValue(member)
            || !knowledge.IsTracked(type)
            || (!member.IsStatic && member.ContainingType.IsValueType && knowledge.ShapeOf(type) is null)
            || !HasInitializerRun(member)
            || knowledge.Sources.CalleeOf(member, inquiry.Token) is not { } initializer
        )
        {
            return null;
        }

        // A generic type has other static fields for each type argument.
        place = member.IsStatic && !member.ContainingType.IsGenericType ? member : place;
        Heap made = Heap.Empty;
        Fact? value = RunAside(initializer, [("this", null)], place, ref made);
        facts = facts.WithHeap(facts.Heap.Adopt(made.Escape(value).Disturb()));
        return member.IsStatic ? Identify(knowledge.Refine(value, type), member, type, place) : value;
    }

    /// <summary>A static initializer sees the defaults of those that come after it, also through the methods that it calls.</summary>
    private bool HasInitializerRun(ISymbol member) =>
        !(member.IsStatic && inquiry.IsInitializing)
        || (
            body.Owner is not IMethodSymbol
            && SourceMembers.InitializerOf(member) is { } initializer
            && body.Root.Syntax.SyntaxTree == initializer.SyntaxTree
            && initializer.Span.End <= body.Root.Syntax.SpanStart
        );

    /// <summary>Applies the summary of code that ran at another time.</summary>
    private Fact? RunAside(Callee callee, (string, Fact?)[] inputs, object place, ref Heap heap)
    {
        var portrait = new Portrait(inputs, heap, knowledge.NumberOf);
        (FactTable aside, bool wasDisturbed) = (FactTable.Empty.WithHeap(heap), inquiry.IsDisturbed);
        Fact? result = inquiry.Follow(callee, portrait, callee.Function.IsStatic)?.Apply(portrait, place, inquiry, ref aside);
        (heap, inquiry.IsDisturbed) = (aside.Heap, wasDisturbed);
        return result;
    }

    /// <summary>A name in a field's annotation can mean a parameter of the constructor.</summary>
    private PatternBinding NamesOf(ISymbol member, ObjectFact? owner, IOperation use)
    {
        var binding = new PatternBinding();
        IEnumerable<IParameterSymbol> named =
            from constructor in owner is null ? [] : member.ContainingType.OriginalDefinition.InstanceConstructors
            from parameter in constructor.Parameters
            where parameter.Type.SpecialType == SpecialType.System_Int32 && knowledge.AnnotationsOf(member)!.Names.Contains(parameter.Name)
            select parameter;
        foreach (IParameterSymbol parameter in named)
        {
            Fact? value = Declarations.IsPrimary(parameter)
                ? FieldOf(owner!, parameter, parameter.Type, use)
                : ContentsOf(owner!).Read(parameter);
            if (value is NumberFact number && !binding.IsBound(parameter.Name) && knowledge.Sources.IsLasting(parameter))
            {
                binding.Bind(parameter.Name, number.Number, new Operand(use.Syntax, value, parameter.Name));
            }
        }

        return binding;
    }

    private void AssignMember(Call target, Operand value, Fact? before)
    {
        ISymbol member = target.Member;
        var owner = target.Receiver?.Fact as ObjectFact;
        CheckAssignment(target with { Receiver = null, Arguments = [] }, owner, value with { Fact = Unwrap(value.Fact) }, before);
        facts = member.OriginalDefinition.IsSame(function) && owner is null ? facts.WithResult(value.Fact) : facts;
        if (TryWriteList(target, value.Fact))
        {
            return;
        }

        if (
            knowledge.Sources.IsStorage(member) || (member is IPropertySymbol { SetMethod: null, ReturnsByRef: false } && owner is not null)
        )
        {
            WriteStorage(owner, member, value.Fact, target.Operation);
        }
        else if (member is IPropertySymbol { SetMethod: { } setter } && !knowledge.IsLibrary(member))
        {
            Follow(target with { Arguments = [.. target.Arguments, value] }, setter);
        }
        else if (knowledge.IsLibrary(member))
        {
            Escape(value.Fact);
        }
        else
        {
            LoseSightOf(new TupleFact([target.Receiver?.Fact, value.Fact]));
            Disturb();
        }
    }

    private void WriteStorage(ObjectFact? owner, ISymbol member, Fact? value, IOperation target)
    {
        ISymbol key = SourceMembers.KeyOf(member);
        Taint(key, value, isChosen: true);
        Changes += value is NumberFact or TruthFact ? 1 : 0;
        if (member.OriginalDefinition.IsSame(function) && owner is null)
        {
            return;
        }

        // Another reference may lead to an object that has escaped.
        bool isLasting = knowledge.Sources.IsLasting(key);
        if (owner is null || ContentsOf(owner).HasEscaped)
        {
            Escape(value);
            if (!member.IsStatic && !isLasting && target.Type?.SpecialType != SpecialType.System_Single)
            {
                Disturb();
            }
        }

        if (owner is not null)
        {
            Fact? stored =
                knowledge.IsTracked(target.Type) || value is not (null or RealFact)
                    ? Identify(knowledge.Refine(value, target.Type), key, target.Type, target)
                    : null;
            facts = facts.WithHeap(facts.Heap.With(owner, ContentsOf(owner).Write(key, stored, isLasting)));
        }
    }

    private void CheckAssignment(Call assignment, ObjectFact? owner, Operand value, Fact? before)
    {
        ISymbol member = assignment.Member;
        if (knowledge.AnnotationsOf(member)?.Result is { } annotation)
        {
            // An indexer's annotation may mention its indices, so what its getter gives is the thing to compare with.
            if (
                new PatternCheck(assignment, NamesOf(member, owner, assignment.Operation)).Run([(annotation, value)])
                && member.Parameters().Length != 0
                && before is not null
            )
            {
                Broadcasting.Into(assignment, [value], new Operand(assignment.Syntax, before), Stretch.Neither);
            }
        }
        else if (
            member is IPropertySymbol { IsIndexer: true, ReturnsByRef: false }
            && knowledge.IsNdArray(member.ContainingType)
            && knowledge.RuleOf(member) is not null
        )
        {
            Broadcasting.Into(assignment, [value], new Operand(assignment.Syntax, before));
        }
    }

    /// <summary>The copy that <c>with</c> makes of a record, unless the user has written how.</summary>
    private ObjectFact? Clone(ObjectFact original, IOperation operation)
    {
        for (var type = original.Type as INamedTypeSymbol; type is { IsRecord: true }; type = type.BaseType)
        {
            if (
                type.InstanceConstructors.Any(one =>
                    one is { IsImplicitlyDeclared: false, Parameters: [var only] } && only.Type.IsSame(type)
                )
            )
            {
                LoseSightOf(original);
                Disturb();
                return null;
            }
        }

        return Allocate(operation, original.Type, new Contents(ContentsOf(original).Fields));
    }
}
