using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// Making structs, taking them apart, and the members that the compiler writes for records and tuples.
internal sealed partial class Lowerer
{
    private Value Create(IObjectCreationOperation creation)
    {
        if (creation is not { Type: { } type, Constructor: { } constructor } || (FieldsOf(type) is null && TryLaneType(type) is null))
        {
            throw CannotHold(creation.Type, creation.Syntax.GetLocation());
        }

        Place[] arguments = Arguments(creation.Arguments);
        if (frame.Resolve(type).IsTupleType && arguments.Length != 0)
        {
            return Initialize(graph.Like(Zero(type), arguments.Select(argument => argument.Get())), creation.Initializer);
        }

        Place created = NewPlace(null, Zero(type));
        if (constructor is not { IsImplicitlyDeclared: true, Parameters.IsEmpty: true })
        {
            Invoke(new Call(creation, constructor, created, arguments));
        }

        return Initialize(created.Get(), creation.Initializer);
    }

    private Value Initialize(Value whole, IObjectOrCollectionInitializerOperation? initializer)
    {
        if (initializer is null)
        {
            return whole;
        }

        Place target = whole.Op == Op.Struct ? NewPlace(null, whole) : throw Unsupported(initializer);
        foreach (IOperation step in initializer.Initializers)
        {
            if (step is not ISimpleAssignmentOperation { IsRef: false } assignment)
            {
                throw Unsupported(step);
            }

            Assign(WithReceiver(target, () => PlaceOf(assignment.Target)), Evaluate(assignment.Value), assignment);
        }

        return target.Get();
    }

    private T WithReceiver<T>(Place receiver, Func<T> run)
    {
        (Place? outer, frame.ImplicitReceiver) = (frame.ImplicitReceiver, receiver);
        T result = run();
        frame.ImplicitReceiver = outer;
        return result;
    }

    /// <summary>Runs the current frame's constructor: the one that it chains to or else the initializers, then its body.</summary>
    private void RunConstructor(IConstructorBodyOperation? body, IOperation at)
    {
        if (body?.Initializer is IExpressionStatementOperation { Operation: IInvocationOperation chained })
        {
            if (chained.TargetMethod is not { IsImplicitlyDeclared: true, Parameters.IsEmpty: true })
            {
                EvaluateCall(chained);
            }
        }
        else
        {
            foreach (IFieldSymbol field in frame.Method.ContainingType.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic))
            {
                if (InitialValue(field) is { } value)
                {
                    NamedField(frame.This!, Structs.NameOf(field), isReadOnly: false, at).Set!(value);
                }
            }
        }

        Execute(body?.BlockBody ?? body?.ExpressionBody);
    }

    private Value? InitialValue(IFieldSymbol field)
    {
        SyntaxNode? declaration = (field.AssociatedSymbol ?? field).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(token);
        if (
            ((declaration as VariableDeclaratorSyntax)?.Initializer ?? (declaration as PropertyDeclarationSyntax)?.Initializer) is
            { } initializer
        )
        {
            return Evaluate((OperationOf(initializer) as ISymbolInitializerOperation)?.Value ?? throw HalfTyped());
        }

        // A record's positional property, or a captured parameter.
        bool isFromParameter = declaration is ParameterSyntax || (field.AssociatedSymbol is null && !field.CanBeReferencedByName);
        return isFromParameter && frame.Method.Parameters.FirstOrDefault(parameter => parameter.Name == Structs.NameOf(field)) is { } source
            ? PlaceOf(source).Get()
            : null;
    }

    /// <summary>All of the right side is computed before anything is assigned.</summary>
    private void Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        IOperation source = assignment.Value
            is IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand.Type: not null } conversion
            ? conversion.Operand
            : assignment.Value;
        Action<Value, ITypeSymbol> assign = Assigner(assignment.Target);
        assign(Evaluate(source), source.Type ?? throw Unsupported(assignment));
    }

    /// <summary>Finds the places of a deconstruction's targets now, and assigns them later.</summary>
    private Action<Value, ITypeSymbol> Assigner(IOperation target)
    {
        if ((target is IDeclarationExpressionOperation declaration ? declaration.Expression : target) is not ITupleOperation tuple)
        {
            Place place = PlaceOf(target);
            return (value, type) => Assign(place, ConvertItem(value, type, target.Type!, target), target);
        }

        Action<Value, ITypeSymbol>[] items = [.. tuple.Elements.Select(Assigner)];
        return (whole, type) =>
        {
            (Value Value, ITypeSymbol Type)[] parts = PartsOf(whole, type, items.Length, target);
            for (int index = 0; index < items.Length; index++)
            {
                items[index](parts[index].Value, parts[index].Type);
            }
        };
    }

    /// <summary>A tuple's items, or what a struct's <c>Deconstruct</c> gives.</summary>
    private (Value Value, ITypeSymbol Type)[] PartsOf(Value whole, ITypeSymbol type, int count, IOperation at)
    {
        type = frame.Resolve(type);
        if (type.IsTupleType && whole.Op == Op.Struct)
        {
            return [.. whole.Arguments.Zip(FieldsOf(type)!, (item, field) => (item, field.Type))];
        }

        if (
            type.GetMembers(WellKnownMemberNames.DeconstructMethodName)
                .OfType<IMethodSymbol>()
                .Where(method => method.Parameters.Length == count)
                .ToList()
            is not [var deconstruct]
        )
        {
            throw Unsupported(at);
        }

        Place[] parts = [.. deconstruct.Parameters.Select(parameter => NewPlace(null, parameter.Type))];
        Invoke(new Call(at, deconstruct, Place.Of(whole), parts));
        return [.. parts.Zip(deconstruct.Parameters, (part, parameter) => (part.Get(), parameter.Type))];
    }

    /// <summary>Runs a member of a struct that has no code in the source. Returns false if it is none.</summary>
    private bool TryRunSynthesized(Call call, out Value? result)
    {
        (IMethodSymbol method, result) = (call.Method, null);
        Place? whole = call.Receiver ?? call.Arguments.FirstOrDefault();
        if (whole is null || FieldsOf(method.ContainingType) is null || whole.Get().Op != Op.Struct)
        {
            return false;
        }

        if (method.AssociatedSymbol is IPropertySymbol property && Structs.IsAutomatic(method))
        {
            Place field = NamedField(whole, property.Name, isReadOnly: false, call.Site);
            result = method.ReturnsVoid ? null : field.Get();
            Array.ForEach(call.Arguments, value => Assign(field, value.Get(), call.Site));
            return true;
        }

        if (!method.IsImplicitlyDeclared || !method.ContainingType.IsRecord)
        {
            return false;
        }

        if (
            method.Name == WellKnownMemberNames.DeconstructMethodName
            && method.Parameters.All(parameter => IsStored(method.ContainingType, parameter.Name))
        )
        {
            Value copy = whole.Get();
            foreach (IParameterSymbol parameter in method.Parameters)
            {
                Assign(
                    call.Arguments[parameter.Ordinal],
                    NamedField(Place.Of(copy), parameter.Name, isReadOnly: true, call.Site).Get(),
                    call.Site
                );
            }

            return true;
        }

        bool compares = method.Name is WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName or "Equals";
        result =
            compares && call.Arguments[^1].Get() is { Op: Op.Struct } other ? AreEqual(whole.Get(), other, method.ContainingType) : null;
        result = result is not null && method.Name == WellKnownMemberNames.InequalityOperatorName ? graph.Not(result) : result;
        return result is not null;
    }

    private bool IsStored(ITypeSymbol type, string name) => FieldsOf(type)!.Any(field => field.Name == name && field.Member is not null);

    /// <summary>What <c>Equals</c> says, to which NaN equals NaN; or null if the user's own code has a say.</summary>
    private Value? AreEqual(Value left, Value right, ITypeSymbol type)
    {
        if (left.Type.IsNumber)
        {
            Value equal = Compare(BinaryOperatorKind.Equals, left, right)!;
            return left.IsMask || left.Type.IsInteger
                ? equal
                : graph.Or(equal, graph.And(graph.Apply(Op.IsNaN, left), graph.Apply(Op.IsNaN, right)));
        }

        type = frame.Resolve(type);
        bool isByFields =
            type.IsTupleType
            || Structs.IsKnown(type)
            || Structs.InlineArray(type) is not null
            || (type.IsRecord && type.GetMembers("Equals").All(member => member.IsImplicitlyDeclared));
        Value?[]? fields =
            isByFields && left.Op == Op.Struct
                ? [.. FieldsOf(type)!.Select((field, index) => AreEqual(left.Arguments[index], right.Arguments[index], field.Type))]
                : null;
        return fields?.All(equal => equal is not null) == true ? graph.All(fields!) : null;
    }

    /// <summary>Tuples compare their items with <c>==</c>.</summary>
    private Value CompareTuples(ITupleBinaryOperation comparison)
    {
        bool HasOnlyNumbers(ITypeSymbol? type) =>
            Resolve(type)?.IsTupleType == true
                ? FieldsOf(type)?.All(field => HasOnlyNumbers(field.Type)) == true
                : type is not null && StoredType(type) is not null;

        (Value[] left, Value[] right) = ([.. Evaluate(comparison.LeftOperand).Leaves], [.. Evaluate(comparison.RightOperand).Leaves]);
        if (
            !HasOnlyNumbers(comparison.LeftOperand.Type)
            || !HasOnlyNumbers(comparison.RightOperand.Type)
            || left.Where((item, index) => !item.IsMask && item.Type != right[index].Type).Any()
        )
        {
            throw Unsupported(comparison);
        }

        Value equal = graph.All(left.Zip(right, (one, other) => Compare(BinaryOperatorKind.Equals, one, other)!));
        return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : graph.Not(equal);
    }
}
