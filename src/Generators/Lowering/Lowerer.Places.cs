using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Variables, fields and properties: all that can be assigned or passed by reference.
internal sealed partial class Lowerer
{
    private Variable NewVariable(string? name) => new(variableCount++, name);

    // The compiler rejects a read of an unassigned variable, and says so itself.
    private Value Read(Variable variable) => state!.Variables.TryGetValue(variable, out Value? value) ? value : throw HalfTyped();

    private void Write(Variable variable, Value value)
    {
        value.Call(variable.Name);
        state = state! with { Variables = state.Variables.SetItem(variable, value) };
    }

    /// <summary>A struct may be assigned field by field, so it starts as zeros.</summary>
    private Place NewPlace(string? name, ITypeSymbol type)
    {
        Variable variable = NewVariable(name);
        ITypeSymbol resolved = frame.Resolve(type);
        return new Place(
            () => state!.Variables.ContainsKey(variable) || FieldsOf(resolved) is null ? Read(variable) : Zero(resolved),
            value => Write(variable, value)
        );
    }

    private Place NewPlace(string? name, Value initial)
    {
        Variable variable = NewVariable(name);
        Write(variable, initial);
        return new Place(() => Read(variable), value => Write(variable, value));
    }

    /// <summary>A variable exists from its first mention, since a local function may assign it before its declaration has run.</summary>
    private Place PlaceOf(ISymbol symbol)
    {
        Dictionary<ISymbol, Place> places = frame.OwnerOf(symbol).Places;
        if (!places.TryGetValue(symbol, out Place? place))
        {
            bool isReadOnly = symbol is IParameterSymbol { RefKind: RefKind.In or RefKind.RefReadOnlyParameter };
            place = places[symbol] = FreeVariable(symbol) ?? NewPlace(symbol.Name, symbol.VariableType()) with { IsReadOnly = isReadOnly };
        }

        return place;
    }

    private Place PlaceOf(IOperation reference)
    {
        CountStep();
        return reference switch
        {
            { ConstantValue.HasValue: true } => Place.Of(Evaluate(reference)),
            _ when PlannedPlace(reference) is { } planned => planned,
            IDeclarationExpressionOperation declaration => PlaceOf(declaration.Expression),
            IDiscardOperation discard => NewPlace(null, discard.Type!),
            ILocalReferenceOperation local => PlaceOf(local.Local),
            IParameterReferenceOperation { Parameter: var parameter } => ParameterPlace(parameter, reference),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This(reference),
            IInstanceReferenceOperation => frame.ImplicitReceiver ?? throw Unsupported(reference),
            IFieldReferenceOperation { Instance: null } field => Place.Of(StaticField(field.Field, field)),
            IFieldReferenceOperation field => FieldPlace(StorageOf(field.Instance!), field.Field, field),
            IPropertyReferenceOperation property => PropertyPlace(property),
            IArrayElementReferenceOperation element => Place.InMemory(Element(Evaluate(element.ArrayReference), element.Indices, element)),
            IImplicitIndexerReferenceOperation element => Place.InMemory(Element(Evaluate(element.Instance), [element.Argument], element)),
            _ => Place.Of(Evaluate(reference)),
        };
    }

    /// <summary>What a reference to an expression points to: its own storage, or a temporary.</summary>
    private Place StorageOf(IOperation expression) => PlaceOf(expression) is var place && place.IsStorage ? place : Place.Of(place.Get());

    private Place This(IOperation at) =>
        frame.SelfAndCallers.First(owner => owner.Caller is null || owner.Method.MethodKind != MethodKind.LocalFunction).This
        ?? throw Unsupported(at);

    private Place ParameterPlace(IParameterSymbol parameter, IOperation at)
    {
        if (laneLoop is not null && frame.OwnerOf(parameter).Caller is null)
        {
            return PlaceOf(parameter);
        }

        bool isOwn = frame.SelfAndCallers.Any(active => SymbolEqualityComparer.Default.Equals(active.Method, parameter.ContainingSymbol));

        // A method that uses a parameter of the primary constructor reads a field.
        return
            isOwn
            && (
                frame.OwnerOf(parameter).Places.ContainsKey(parameter)
                || parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor }
            )
            ? PlaceOf(parameter)
            : NamedField(This(at), parameter.Name, isReadOnly: false, at);
    }

    private void Assign(Place place, Value value, IOperation at) =>
        (place.Set ?? throw Obstacle(at, "only locals and parameters can be assigned or passed by reference in a vector loop"))(value);

    private Value Get(Place place, IOperation at) =>
        place.Get() is { Op: not Op.Unavailable } value
            ? value
            : throw Obstacle(at, $"a vector cannot hold a '{at.Type?.ShortName()}' that differs between elements");

    private Place FieldPlace(Place owner, IFieldSymbol field, IOperation at)
    {
        bool isInitializing = frame.Method is { MethodKind: MethodKind.Constructor } or { IsInitOnly: true };
        return owner.Get() is { Op: not Op.Struct } instance
            ? Place.InMemory(MemberOf(instance, field, field.Type, at))
            : NamedField(owner, Structs.NameOf(field), field.IsReadOnly && !isInitializing, at);
    }

    private Place NamedField(Place owner, string name, bool isReadOnly, IOperation at)
    {
        int position = owner.Get() is { Op: Op.Struct } whole ? Array.IndexOf(whole.FieldNames, name) : -1;
        return position < 0 ? throw Unsupported(at) : FieldAt(owner, position) with { IsReadOnly = isReadOnly || owner.IsReadOnly };
    }

    private Place FieldAt(Place owner, int position) =>
        new(
            () => owner.Get().Arguments[position],
            owner.Set is null ? null : value => owner.Set(graph.WithField(owner.Get(), position, value))
        );

    private Place PropertyPlace(IPropertyReferenceOperation reference)
    {
        IPropertySymbol property = reference.Property;
        if (reference.Instance is null)
        {
            return Place.Of(StaticProperty(reference));
        }

        Place owner = StorageOf(reference.Instance);
        if ((TableMember(owner.Get(), reference) ?? InlineArrayMember(owner, reference)) is { } special)
        {
            return special;
        }

        Value instance = owner.Get();
        if (instance.Op == Op.Struct && instance.FieldNames.Contains(property.Name) && Structs.IsKnown(property.ContainingType))
        {
            return NamedField(owner, property.Name, isReadOnly: true, reference);
        }

        if (Structs.IsAutomatic(property.GetMethod) && instance.Op != Op.Struct)
        {
            return Place.Of(MemberOf(instance, property, property.Type, reference));
        }

        Place[] arguments = Arguments(reference.Arguments);
        Value Getter() =>
            Invoke(
                new Call(reference, property.GetMethod ?? throw HalfTyped(), owner, arguments) { ReceiverType = reference.Instance.Type }
            )!;

        // A constructor assigns a property without a setter directly.
        Action<Value> setter = property.SetMethod is { } method
            ? value =>
                Invoke(new Call(reference, method, owner, [.. arguments, Place.Of(value)]) { ReceiverType = reference.Instance.Type })
            : value => Assign(NamedField(owner, property.Name, isReadOnly: false, reference), value, reference);
        return new Place(Getter, setter) { IsStorage = false };
    }

    private Value StaticProperty(IPropertyReferenceOperation reference)
    {
        IPropertySymbol property = reference.Property;
        ITypeSymbol owner = frame.Resolve(reference.ConstrainedToType ?? property.ContainingType);
        if (Structs.IsKnown(owner) || IsHalf(owner))
        {
            string name = property.Name switch
            {
                "AdditiveIdentity" => "Zero",
                "MultiplicativeIdentity" => "One",
                var other => other,
            };
            return owner.GetMembers(name).FirstOrDefault(member => member.DeclaredAccessibility == Accessibility.Public) is { } known
                ? StaticMember(known, property.Type, reference)
                : throw Unsupported(reference);
        }

        if (property.IsGenericMath() && TryLaneType(reference.Type) is { } type && NumberConstant(property.Name, type) is { } constant)
        {
            return constant;
        }

        if (Structs.IsAutomatic(property.GetMethod))
        {
            return property.SetMethod is null || laneLoop is not null
                ? StaticMember(property, property.Type, reference)
                : throw Obstacle(reference, $"the property '{property.ShortName()}' can change; pass its value as a [Uniform] parameter");
        }

        return Invoke(
            new Call(reference, property.GetMethod ?? throw Unsupported(reference), null, []) { ReceiverType = reference.ConstrainedToType }
        )!;
    }

    private Value? NumberConstant(string name, LaneType type) =>
        name switch
        {
            "Zero" or "AdditiveIdentity" => graph.Constant(0, type),
            "One" or "MultiplicativeIdentity" => graph.Constant(1, type),
            "NegativeOne" => graph.Apply(Op.Negate, graph.Constant(1, type)),
            "AllBitsSet" => graph.Apply(Op.Not, graph.Constant(0, type)),
            "Pi" when type.Kind == LaneKind.Float => graph.Real(Math.PI, type),
            "MinValue"
            or "MaxValue"
            or "Epsilon"
            or "NaN"
            or "PositiveInfinity"
            or "NegativeInfinity"
            or "NegativeZero"
            or "E"
            or "Pi"
            or "Tau" => graph.Scalar($"{type.Name}.{name}", type),
            _ => null,
        };
}
