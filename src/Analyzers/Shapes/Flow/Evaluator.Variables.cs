using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// Parameters, locals and assignments.
internal sealed partial class Evaluator
{
    private readonly Annotations? own = function is IMethodSymbol ? body.Knowledge.AnnotationsOf(function) : null;

    /// <summary>What the names in the function's own annotations stand for.</summary>
    private readonly PatternBinding ownNames = new();

    /// <summary>The facts at the function's start.</summary>
    public FactTable Enter(FactTable captured)
    {
        facts = captured;
        foreach (
            IParameterSymbol parameter in (function is IMethodSymbol ? function.Parameters() : [])
                .Where(parameter => parameter.RefKind != RefKind.Out)
                .OrderBy(parameter => !IsInteger(parameter.Type))
        )
        {
            Fact? value = knowledge.Refine(own is null ? null : Stated(parameter, own), parameter.Type);
            value = Identify(value, parameter, parameter.Type, parameter);
            Set(parameter, value);
            if (body.Writes.IsStable(parameter))
            {
                body.StableValues[parameter] = value;
            }
        }

        return facts;
    }

    /// <summary>The variables that some blocks may write.</summary>
    public IEnumerable<int> WrittenIn(IEnumerable<BasicBlock> blocks) =>
        from block in blocks
        from operation in block.Operations.Append(block.BranchValue).SelectMany(root => root.DescendantsAndSelf())
        let variable = VariableWrites.VariableOf(operation)

        // A captured variable may be written later, through the capture.
        where
            variable is not null
            && (VariableWrites.IsWrite(operation) || (operation.Parent is IFlowCaptureOperation && !body.Writes.IsStable(variable)))
        select body.NumberOf(variable);

    private Fact? Stated(IParameterSymbol parameter, Annotations annotations)
    {
        if (parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(body.Token) is not { } declaration)
        {
            // A setter's value has no declaration of its own.
            declaration = annotations.Parameters[parameter.Ordinal]?.Syntax!;
        }

        var source = new Operand(declaration, null, parameter.Name);
        if (parameter.Type.SpecialType == SpecialType.System_Int32 && annotations.Names.Contains(parameter.Name))
        {
            bool isLength = annotations.Parameters.Any(annotation =>
                annotation?.Pattern.Axes.Any(axis => axis.Name == parameter.Name) == true
            );
            var number = new Axis(
                body.Atoms.At(function, parameter.Name, parameter.Name, isLength),
                declaration,
                new AxisName(parameter.Name, IsFromType: false)
            );
            ownNames.Bind(parameter.Name, number, source);
            return new NumberFact(number);
        }

        return annotations.Parameters[parameter.Ordinal] is { } stated
            ? new ArrayFact(ownNames.Instantiate(stated, body.Atoms, function, source))
            : null;
    }

    private bool IsTracked(ISymbol variable) =>
        SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, function)
            ? body.Writes.IsTrackable(variable)
            : body.StableValues.ContainsKey(variable);

    private Fact? Read(IOperation reference)
    {
        ISymbol variable = VariableWrites.VariableOf(reference)!;
        if (IsTracked(variable))
        {
            return facts[body.NumberOf(variable)] ?? (body.StableValues.TryGetValue(variable, out Fact? stable) ? stable : null);
        }

        // A parameter that others can reach is like a field: what is assigned to it is checked, so its annotation always holds.
        return variable is IParameterSymbol parameter && IsShared(parameter) && knowledge.AnnotationsOf(parameter)?.Result is { } annotation
            ? new ArrayFact(
                (SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, function) ? ownNames.Copy() : new()).Instantiate(
                    annotation,
                    body.Atoms,
                    reference,
                    new Operand(reference.Syntax, null)
                )
            )
            : null;
    }

    private bool IsShared(IParameterSymbol parameter) =>
        parameter.RefKind != RefKind.None
        || (parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor && !body.IsOwner(constructor));

    private void Set(ISymbol variable, Fact? value) => facts = IsTracked(variable) ? facts.Set(body.NumberOf(variable), value) : facts;

    /// <summary>Gives what is unknown in a variable's new value an atom, so that later uses of it are known to agree.</summary>
    private Fact? Identify(Fact? value, ISymbol variable, ITypeSymbol? type, object place)
    {
        SyntaxNode? origin = (place as IOperation)?.Syntax ?? variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(body.Token);
        if (type?.SpecialType == SpecialType.System_Int32)
        {
            return Fact.NumberOf(value) is { Length: null } number
                ? new NumberFact(new Axis(body.Atoms.At(place, variable, variable.Name, isNeverNegative: false), origin, number.Name))
                : value;
        }

        // The items of a list that has a name can change, and a condition may be meant as a switch for debugging.
        if (value is TruthFact or ListFact || (value is LengthsFact && !type.Is("Rankwise.Shape")))
        {
            return knowledge.Refine(value is LengthsFact ? new ArrayFact(Fact.ShapeOf(value)) : null, type);
        }

        if (value is not ArrayFact { Shape: var shape })
        {
            return value;
        }

        // A class may name two axes alike, to say that they have one length.
        List<AxisName?> declared = [.. knowledge.ShapeOf(type)?.Axes.Select(axis => axis.Name) ?? []];
        Axis WithAtom(int position)
        {
            Axis axis = shape.Axes[position];
            int number = position >= shape.Gap ? position - shape.Axes.Count : position;
            string text =
                !knowledge.IsNdArray(type) && shape.Rank == 1
                    ? $"{variable.Name}.Length"
                    : FormattableString.Invariant($"{variable.Name}.Shape[{number}]");
            return axis.Length is not null
                ? axis
                : new Axis(body.Atoms.At(place, (variable, position), text, isNeverNegative: true), axis.Origin ?? origin, axis.Name);
        }

        return new ArrayFact(
            shape.Select(
                (axis, position) =>
                    axis.Length is not null
                        ? axis
                        : WithAtom(declared.ElementAtOrDefault(position) is { } name ? declared.IndexOf(name) : position)
            )
        );
    }

    /// <summary>The expression that an assignment or a <c>ref</c> argument really writes to.</summary>
    private IOperation Resolve(IOperation target) =>
        target switch
        {
            IFlowCaptureReferenceOperation reference
                when captures.TryGetValue(reference.Id, out IOperation? source) && source is not null => Resolve(source),
            IDeclarationExpressionOperation declaration => Resolve(declaration.Expression),
            _ => target,
        };

    private Fact? EvaluateTarget(IOperation target) => VariableWrites.VariableOf(target) is null ? Evaluate(target) : null;

    private Fact? Assign(IOperation target, Fact? before, Operand value)
    {
        target = Resolve(target);
        if (VariableWrites.VariableOf(target) is not { } variable)
        {
            AssignMember(target, before, value);
            return value.Fact;
        }

        if (variable is IParameterSymbol parameter && IsShared(parameter))
        {
            CheckAgainstOwn(knowledge.AnnotationsOf(parameter)?.Result, target, value.Fact, parameter, value.Syntax);
        }

        Fact? stored = Identify(knowledge.Refine(value.Fact, target.Type), variable, target.Type, target);
        Set(variable, stored);
        if (body.Writes.IsStable(variable) && IsTracked(variable))
        {
            outcome.Add(variable, stored);
        }

        return stored;
    }

    private Fact? EvaluateCompoundAssignment(ICompoundAssignmentOperation assignment)
    {
        (Operand target, Operand value) = (ToOperand(assignment.Target), ToOperand(assignment.Value));
        if (assignment.OperatorMethod is { IsStatic: false } inPlace)
        {
            Apply(NewCall(assignment, inPlace, target, [value]), out _);
            return target.Fact;
        }

        bool isConverted = assignment.InConversion.IsUserDefined || assignment.OutConversion.IsUserDefined;
        Fact? result = isConverted ? null : EvaluateBinary(assignment, assignment.OperatorKind, assignment.OperatorMethod, target, value);
        return Assign(assignment.Target, target.Fact, new Operand(assignment.Syntax, result));
    }

    private Fact? EvaluateIncrement(IIncrementOrDecrementOperation step)
    {
        Operand target = ToOperand(step.Target);
        Fact? after = Assign(
            step.Target,
            target.Fact,
            new Operand(step.Syntax, Number(target.Number.Length + (step.Kind == OperationKind.Increment ? 1 : -1), step))
        );
        return step.IsPostfix ? target.Fact : after;
    }

    private Fact? EvaluateDeconstruction(IDeconstructionAssignmentOperation assignment)
    {
        static IEnumerable<IOperation> Parts(IOperation tuple) =>
            tuple switch
            {
                IDeclarationExpressionOperation declaration => Parts(declaration.Expression),
                IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand: ITupleOperation converted } => Parts(converted),
                ITupleOperation parts => parts.Elements.SelectMany(Parts),
                _ => [tuple],
            };

        var targets = Parts(assignment.Target).Select(target => (Operation: target, Before: EvaluateTarget(target))).ToList();
        var values = Parts(assignment.Value).Select(value => (value.Type, Operand: ToOperand(value))).ToList();
        for (int part = 0; part < targets.Count; part++)
        {
            bool isPaired =
                values.Count == targets.Count && SymbolEqualityComparer.Default.Equals(values[part].Type, targets[part].Operation.Type);
            Assign(
                targets[part].Operation,
                targets[part].Before,
                isPaired ? values[part].Operand : new Operand(assignment.Value.Syntax, null)
            );
        }

        return null;
    }

    /// <summary>Checks a value that leaves the function against the function's own annotation.</summary>
    private void CheckAgainstOwn(
        Annotation? annotation,
        IOperation at,
        Fact? value,
        IParameterSymbol? parameter = null,
        SyntaxNode? syntax = null
    )
    {
        if (annotation is not null)
        {
            bool isOwn = parameter is null || SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, function);
            new PatternCheck(NewCall(at, parameter ?? function, null, []), isOwn ? ownNames.Copy() : new()).Run([
                (annotation, new Operand(syntax ?? at.Syntax, value)),
            ]);
        }
    }
}
