using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Values that generated code gets from a scalar expression: uniform parameters, static fields, and the members of objects.
internal sealed partial class Lowerer
{
    // The kernel's struct cannot hold a span itself.
    private Value UniformParameter(IParameterSymbol parameter, string field) =>
        RunTimeUniform(parameter.Type.IsRefLikeType ? field + ".Span" : field, parameter.Type);

    /// <summary>A uniform whose value the JIT cannot know.</summary>
    private Value RunTimeUniform(string expression, ITypeSymbol type)
    {
        Value uniform = UniformOf(expression, type);
        foreach (Value leaf in uniform.Leaves)
        {
            leaf.ReadsUniform = true;
        }

        return uniform;
    }

    private Value UniformOf(string expression, ITypeSymbol type) => TakeApart(expression, type, ScalarOf);

    private Value ObjectOf(string expression, ITypeSymbol? type)
    {
        Value value = graph.Create(Op.Object, LaneType.None, false, [], expression);
        value.Symbol ??= Resolve(type);
        return value;
    }

    private Value ScalarOf(string expression, ITypeSymbol type) =>
        IsBool(type) ? graph.ScalarMask(expression)
        : TryLaneType(type) is { } lanes ? graph.Scalar(AsLaneType(expression, type), lanes)
        : ObjectOf(expression, type);

    private string AsLaneType(string expression, ITypeSymbol type) =>
        frame.Resolve(type) is { TypeKind: TypeKind.Enum } or { SpecialType: SpecialType.System_Char } || IsHalf(type)
            ? $"({TryLaneType(type)!.Name}){expression}"
            : expression;

    /// <summary>A value from a scalar expression: a struct by its members or, where those are hidden, by their offsets.</summary>
    private Value TakeApart(string expression, ITypeSymbol type, Func<string, ITypeSymbol, Value> leaf, int depth = 0)
    {
        if (FieldsOf(type) is not { } fields || depth > DeepestStruct)
        {
            return leaf(expression, type);
        }

        if (
            fields.All(field =>
                field.Member is not null
                && (frame.Resolve(type).IsTupleType || Structs.IsKnown(frame.Resolve(type)) || CanName(field.Member))
            )
        )
        {
            findings = findings with { Named = findings.Named.AddRange(fields.Select(field => field.Member!)) };
            return graph.Struct(
                fields.Select(field => field.Name),
                fields.Select(field => TakeApart($"{expression}.{Identifiers.Escape(field.Name)}", field.Type, leaf, depth + 1))
            );
        }

        if (MemoryLayout.Of(frame.Resolve(type), StoredType) is null || !CanName(frame.Resolve(type)))
        {
            return leaf(expression, type);
        }

        (MemoryLayout layout, int next) = (LayoutOf(type, Location.None), 0);
        return Assemble(type, part =>
            leaf($"`Fields.Get<{NameOf(type)}, {StoredName(part)}>({expression}, {layout.OffsetText(next++)})", Stored(part))
        );
    }

    /// <summary>An enum may be out of sight, and its number is not.</summary>
    private ITypeSymbol Stored(ITypeSymbol type) => (frame.Resolve(type) as INamedTypeSymbol)?.EnumUnderlyingType ?? type;

    private string StoredName(ITypeSymbol type) => NameOf(Stored(type));

    private string NameOf(ITypeSymbol type) => frame.Resolve(type).QualifiedName();

    /// <summary>Whether generated code, which stands in the kernel's type but in another file, can use a symbol.</summary>
    private bool CanName(ISymbol symbol)
    {
        ISymbol[] parts = symbol is ITypeSymbol type ? [.. type.Parts()] : [symbol, .. Resolve(symbol.ContainingType)?.Parts() ?? []];
        return parts.All(part =>
            part is INamedTypeSymbol { SpecialType: not SpecialType.None }
            || (
                !Prelude.Declares(part)
                && part is not INamedTypeSymbol { IsFileLocal: true }
                && !Suppressions.IsForbidden(part)
                && compilation.IsSymbolAccessibleWithin(part.OriginalDefinition, kernel.ContainingType)
            )
        );
    }

    private Value StaticField(IFieldSymbol field, IOperation at)
    {
        // Nothing in a loop that runs across lanes writes to a field.
        if (!field.IsReadOnly && (laneLoop is null || field.IsVolatile))
        {
            throw Obstacle(
                at,
                $"the field '{field.ShortName()}' is neither const nor static readonly; pass its value as a [Uniform] parameter"
            );
        }

        return StaticMember(field, field.Type, at);
    }

    /// <summary>A static field or automatic property that never changes.</summary>
    private Value StaticMember(ISymbol member, ITypeSymbol type, IOperation at)
    {
        if (!CanName(member))
        {
            throw Obstacle(
                at,
                $"generated code cannot read '{member.ShortName()}'; make it const, or internal in a type that is not 'file'"
            );
        }

        findings = findings with { Named = findings.Named.Add(member) };
        string expression = $"{NameOf(member.ContainingType)}.{Identifiers.Escape(member.Name)}";
        if (Structs.IsKnown(member.ContainingType) || IsHalf(member.ContainingType) || initialization.IsInert(member.ContainingType))
        {
            return UniformOf(expression, type);
        }

        // Reading it runs an initializer, so it is read only if some lane comes this way, as the method would.
        findings = findings with { MayRunInitializers = true };
        Value isNeeded = graph.Any(graph.All(state!.Path));
        return isNeeded == graph.True
            ? UniformOf(expression, type)
            : TakeApart(expression, type, (text, leaf) => Computed($"({{0}} ? {AsLaneType(text, leaf)} : default)", leaf, isNeeded));
    }

    /// <summary>A scalar expression over other uniform values, which must not throw.</summary>
    private Value Computed(string template, ITypeSymbol type, params Value[] arguments)
    {
        Value value = graph.Create(
            Op.ScalarCall,
            IsBool(type) ? LaneType.Byte : TryLaneType(type) ?? LaneType.None,
            IsBool(type),
            arguments,
            template
        );
        value.Symbol ??= frame.Resolve(type);
        return value;
    }

    private Value IsNull(Value instance) =>
        instance.Op == Op.List || instance.Symbol?.IsValueType == true
            ? graph.False
            : graph.Create(Op.ScalarCall, LaneType.Byte, true, [instance], "({0} is null)");

    /// <summary>A field or an automatic property of a uniform object.</summary>
    private Value MemberOf(Value instance, ISymbol member, ITypeSymbol type, IOperation at)
    {
        if (!IsObject(instance) || !CanName(member) || member is IFieldSymbol { IsVolatile: true } || member.ContainingType.IsValueType)
        {
            throw Obstacle(at, $"generated code cannot read '{member.ShortName()}'; pass its value as a [Uniform] parameter");
        }

        FailWhere(IsNull(instance));
        findings = findings with { Named = findings.Named.Add(member), ReadsObjects = true };
        string expression = $"(({NameOf(member.ContainingType)}){{0}}).{Identifiers.Escape(member.Name)}";
        return TakeApart(expression, type, (text, leaf) =>
            Computed($"({{0}} is null ? default : {AsLaneType(text, leaf)})", leaf, instance)
        );
    }

    private static bool IsObject(Value value) => value is { Op: Op.Object or Op.ScalarCall, Type.IsNumber: false };
}
