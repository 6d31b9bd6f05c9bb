using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// Methods, constructors, operators, properties and fields.
internal sealed partial class Evaluator
{
    private Fact? EvaluateCall(IOperation operation, ISymbol member, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        Operand? receiver = instance is null ? null : ToOperand(instance);
        var operands = new Operand[member.Parameters().Length];
        foreach (IArgumentOperation argument in arguments)
        {
            Operand operand = ToOperand(argument.Value);
            if (argument.Parameter is { } parameter && parameter.Ordinal < operands.Length)
            {
                operands[parameter.Ordinal] = operand with { Name = parameter.Name };
            }
        }

        Call call = NewCall(operation, member, receiver, operands);
        PatternBinding? binding = null;
        Fact? result = Array.IndexOf(operands, null) < 0 ? Apply(call, out binding) : null;
        foreach (IArgumentOperation argument in arguments)
        {
            if (argument.Parameter is { RefKind: RefKind.Ref or RefKind.Out } parameter)
            {
                Annotation? stated = knowledge.AnnotationsOf(member)?.Parameters[parameter.Ordinal];
                Assign(argument.Value, null, new Operand(argument.Value.Syntax, Instantiate(stated, binding, call)));
            }
            else if (member.Name == "Assert" && argument.Parameter?.Ordinal == 0 && member.ContainingType.Is("Rankwise.Shape"))
            {
                Learn(argument.Value, result);
            }
        }

        return result;
    }

    /// <summary>Checks a use of a member by its annotations if it has some, or else by the library's rule.</summary>
    private Fact? Apply(Call call, out PatternBinding? binding)
    {
        Annotations? annotations = knowledge.AnnotationsOf(call.Member);
        binding = annotations?.Check(call);
        Fact? stated = annotations is null ? knowledge.RuleOf(call.Member)?.Invoke(call) : Instantiate(annotations.Result, binding, call);

        // A rule gives a shape for what it has checked, even where the result is one element, which may be an array itself.
        if (call.Member is IPropertySymbol { ReturnsByRef: true, IsIndexer: true } && annotations is null)
        {
            return null;
        }

        if (annotations is null && stated is ArrayFact && knowledge.ShapeOf(call.Operation.Type) is null)
        {
            return null;
        }

        return call.Member is IFieldSymbol or IPropertySymbol && InitialValue(call) is { } initial
            ? (stated, initial) is (ArrayFact annotated, ArrayFact array)
                ? new ArrayFact(annotated.Shape.Meet(array.Shape))
                : initial
            : stated;
    }

    private ArrayFact? Instantiate(Annotation? annotation, PatternBinding? binding, Call call) =>
        annotation is null || binding is null
            ? null
            : new ArrayFact(binding.Instantiate(annotation, body.Atoms, call.Operation, new Operand(call.Syntax, null)));

    private Fact? InitialValue(Call call)
    {
        ITypeSymbol? type = call.Operation.Type;
        if (
            (type?.SpecialType != SpecialType.System_Int32 && knowledge.ShapeOf(type) is null)
            || InitializerReader.InitializerOf(call.Member) is not { } initializer
        )
        {
            return null;
        }

        // An initializer sees the defaults of those that come after it. Skipping those also rules out cycles.
        bool hasRun =
            body.Initializer is not { } current
            || (current.SyntaxTree == initializer.SyntaxTree && initializer.Span.End <= current.SpanStart);
        return hasRun ? knowledge.InitialValueOf(call.Member, body.Token) : null;
    }

    private void Learn(IOperation asserted, Fact? fact)
    {
        while (asserted is IConversionOperation { OperatorMethod: null } conversion)
        {
            asserted = conversion.Operand;
        }

        if (fact is not null && VariableWrites.VariableOf(asserted) is { } variable)
        {
            Set(variable, Identify(knowledge.Refine(fact, asserted.Type), variable, asserted.Type, asserted));
        }
    }

    private void AssignMember(IOperation target, Fact? before, Operand value)
    {
        if (target is not IMemberReferenceOperation { Member: var member })
        {
            return;
        }

        if (body.IsOwner(member))
        {
            outcome.InitializedValue = value.Fact;
        }

        if (knowledge.AnnotationsOf(member)?.Result is { } annotation)
        {
            // An indexer's annotation may mention its indices, so what its getter gives is the thing to compare with.
            Call assignment = NewCall(target, member, null, []);
            if (
                new PatternCheck(assignment, new PatternBinding()).Run([(annotation, value)])
                && member.Parameters().Length != 0
                && before is not null
            )
            {
                Broadcasting.Into(assignment, [value], new Operand(target.Syntax, before), Stretch.Neither);
            }
        }
        else if (
            member is IPropertySymbol { IsIndexer: true, ReturnsByRef: false }
            && knowledge.IsNdArray(member.ContainingType)
            && knowledge.RuleOf(member) is not null
        )
        {
            Broadcasting.Into(NewCall(target, member, null, []), [value], new Operand(target.Syntax, before));
        }
    }
}
