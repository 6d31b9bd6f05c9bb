using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

// Parameters, locals and flow captures.
internal sealed partial class Evaluator
{
    /// <summary>A summary has its caller's shapes in place of the annotations.</summary>
    private readonly Annotations? own =
        function is IMethodSymbol && inquiry.Doubts is not null ? inquiry.Knowledge.AnnotationsOf(function) : null;

    /// <summary>What the names in the function's own annotations stand for.</summary>
    private readonly PatternBinding ownNames = new();

    /// <summary>The outer variables whose values a local function got from its caller.</summary>
    private readonly HashSet<ISymbol> handedIn = new(SymbolEqualityComparer.Default);

    /// <summary>The <c>out</c> parameters that stand for new variables of the caller's, which nothing else can reach.</summary>
    private readonly HashSet<ISymbol> unshared = new(SymbolEqualityComparer.Default);

    /// <summary>The facts at the function's start, for any arguments.</summary>
    public FactTable Enter(FactTable captured)
    {
        facts = captured.WithFailure(null);
        IEnumerable<IParameterSymbol> parameters = function is IMethodSymbol ? function.Parameters() : [];
        foreach (IParameterSymbol parameter in parameters.Where(one => one.RefKind != RefKind.Out).OrderBy(one => !IsInteger(one.Type)))
        {
            Fact? value = Identify(
                knowledge.Refine(own is null ? null : Stated(parameter, own), parameter.Type),
                parameter,
                parameter.Type,
                parameter
            );
            Set(parameter, value);
            doubts?.Taint(parameter, MayCarryLengths(parameter.Type) ? Mentions.Outside : Mentions.None);
            if (body.Writes.IsStable(parameter))
            {
                inquiry.StableValues[parameter] = value;
            }
        }

        return facts;
    }

    /// <summary>The facts at the function's start, for one call.</summary>
    public FactTable Enter(FactTable start, IReadOnlyList<ISymbol> variables, IReadOnlyList<Fact?> values)
    {
        facts = start;
        handedIn.UnionWith(variables);
        foreach ((ISymbol variable, Fact? value) in variables.Zip(values, (variable, value) => (variable, value)))
        {
            if (variable is IParameterSymbol { RefKind: RefKind.Out } output)
            {
                unshared.UnionWith(value is NullFact && !body.Writes.IsHidden(output) ? [output] : []);
            }
            else if (!Declarations.IsPrimary(variable))
            {
                Store(variable, value, variable.VariableType(), variable);
            }
        }

        return facts;
    }

    /// <summary>The facts at the function's end. If it has <c>out</c> parameters, the result is a tuple of its own and of all parameters.</summary>
    public FactTable Leave(FactTable end) =>
        HasOutputs(function)
            ? end.WithResult(
                new TupleFact([
                    end.Result,
                    .. function.Parameters().Select(one => unshared.Contains(one) ? end[inquiry.NumberOf(one)] : null),
                ])
            )
            : end;

    public FactTable Assume(FactTable state, ISymbol variable, Fact value) =>
        IsTracked(variable) ? state.Set(inquiry.NumberOf(variable), value) : state;

    private static bool HasOutputs(ISymbol method) => method.Parameters().Any(parameter => parameter.RefKind == RefKind.Out);

    /// <summary>Whether a condition on a value of a type could be one on lengths in disguise.</summary>
    private static bool MayCarryLengths(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.System_Boolean or SpecialType.System_String } or { TypeKind: TypeKind.Enum } || IsInteger(type);

    private Fact? Stated(IParameterSymbol parameter, Annotations annotations)
    {
        if (parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(inquiry.Token) is not { } declaration)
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
                inquiry.Atoms.At(function, parameter.Name, parameter.Name, isLength),
                declaration,
                new AxisName(parameter.Name, IsFromType: false)
            );
            ownNames.Bind(parameter.Name, number, source);
            return new NumberFact(number);
        }

        return annotations.Parameters[parameter.Ordinal] is { } stated
            ? new ArrayFact(ownNames.Instantiate(stated, inquiry.Atoms, function, source))
            : null;
    }

    private bool IsTracked(ISymbol variable) =>
        variable.ContainingSymbol.IsSame(function) || handedIn.Contains(variable)
            ? body.Writes.IsTrackable(variable) || unshared.Contains(variable)
            : inquiry.StableValues.ContainsKey(variable);

    private Fact? ValueOfCaptured(ISymbol variable) =>
        variable is not (ILocalSymbol or IParameterSymbol) ? self
        : !IsTracked(variable) ? null
        : facts.Equations.Apply(
            facts[inquiry.NumberOf(variable)] ?? (inquiry.StableValues.TryGetValue(variable, out Fact? stable) ? stable : null)
        );

    private Fact? Read(ISymbol variable, IOperation reference)
    {
        mentions |= doubts?.OfVariable(variable) ?? Mentions.None;
        if (reference.Type?.TypeKind == TypeKind.Delegate)
        {
            outcome.Use(variable, reference.Syntax);
        }

        if (IsTracked(variable))
        {
            Fact? value = ValueOfCaptured(variable);
            bool mayHaveChanged =
                !body.Writes.IsStable(variable) || reference.Type is { IsReferenceType: true, SpecialType: SpecialType.None };
            mentions |= value is null && mayHaveChanged && !knowledge.IsNdArray(reference.Type) ? doubtsSoFar : Mentions.None;
            return value;
        }

        mentions |= reference.Type?.SpecialType == SpecialType.System_Boolean ? Mentions.All : Mentions.None;

        // A parameter that others can reach is like a field: what is assigned to it is checked, so its annotation always holds.
        return variable is IParameterSymbol { RefKind: not RefKind.None } && knowledge.AnnotationsOf(variable)?.Result is { } annotation
            ? new ArrayFact(NamesFor(variable).Instantiate(annotation, inquiry.Atoms, reference, new Operand(reference.Syntax, null)))
            : null;
    }

    private Fact? Read(IFlowCaptureReferenceOperation reference)
    {
        mentions |= doubts?.OfVariable(reference.Id) ?? Mentions.None;
        return places.TryGetValue(reference.Id, out Place? place) ? Read(place) : facts[inquiry.NumberOf(reference.Id)];
    }

    private Fact? Capture(IFlowCaptureOperation capture)
    {
        bool isChoice = graph.IsChoice(capture.Id);
        if (graph.IsTarget(capture.Id) && !isChoice)
        {
            places[capture.Id] = Locate(capture.Value);
            return null;
        }

        Fact? value = Keep(Evaluate(capture.Value), capture.Value.Type, capture);
        Escape(isChoice ? value : null);
        Taint(capture.Id, value, isChosen: isChoice);
        facts = facts.Set(inquiry.NumberOf(capture.Id), value);
        return null;
    }

    /// <summary>Notes what a variable's new value may depend on. One that a condition has chosen depends on that too.</summary>
    private void Taint(object variable, Fact? value, bool isChosen) =>
        doubts?.Taint(variable, value is ArrayFact or ObjectFact ? Mentions.None : mentions | (isChosen ? doubtsSoFar : Mentions.None));

    private PatternBinding NamesFor(ISymbol parameter) => parameter.ContainingSymbol.IsSame(function) ? ownNames.Copy() : new();

    private void Set(ISymbol variable, Fact? value) => facts = IsTracked(variable) ? facts.Set(inquiry.NumberOf(variable), value) : facts;

    private Fact? Store(ISymbol variable, Fact? value, ITypeSymbol? type, object place)
    {
        Fact? stored = Identify(knowledge.Refine(value, type), variable, type, place);
        Set(variable, stored);
        if (body.Writes.IsStable(variable) && IsTracked(variable))
        {
            outcome.Add(variable, stored);
        }
        else
        {
            // Where ways join, such a variable may hold any of several objects.
            Escape(stored);
        }

        return stored;
    }

    /// <summary>Gives what is unknown in a variable's new value an atom or an identity, so that later uses of it are known to agree.</summary>
    private Fact? Identify(Fact? value, ISymbol variable, ITypeSymbol? type, object place)
    {
        SyntaxNode? Origin() =>
            (place as IOperation)?.Syntax ?? variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(inquiry.Token);
        if (type?.SpecialType == SpecialType.System_Int32)
        {
            return Fact.NumberOf(value) is { Length: null } number
                ? new NumberFact(new Axis(inquiry.Atoms.At(place, variable, variable.Name, isNeverNegative: false), Origin(), number.Name))
                : value;
        }

        value = Keep(value, type, (place, variable));
        if (value is not ArrayFact { Shape: var shape })
        {
            return value ?? (knowledge.IsObject(type) ? inquiry.Atoms.ObjectAt(place, variable, type!) : null);
        }

        if (shape.Axes.All(axis => axis.Length is not null))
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
                : new Axis(inquiry.Atoms.At(place, (variable, position), text, isNeverNegative: true), axis.Origin ?? Origin(), axis.Name);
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

    /// <summary>Checks a value that leaves the function against the function's own annotation.</summary>
    private void CheckAgainstOwn(
        Annotation? annotation,
        IOperation at,
        Fact? value,
        IParameterSymbol? parameter = null,
        SyntaxNode? syntax = null
    )
    {
        if (annotation is not null && doubts is not null)
        {
            new PatternCheck(NewCall(at, parameter ?? function, null, []), parameter is null ? ownNames.Copy() : NamesFor(parameter)).Run([
                (annotation, new Operand(syntax ?? at.Syntax, value)),
            ]);
        }
    }
}
