using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Calls that have no vector form. The scalar method runs once for each lane that comes this way, and the rest stays vector code.
internal sealed partial class Lowerer
{
    private Value? present;

    /// <summary>
    /// Adds a <see cref="Op.LaneCall"/>. Its text is statements, in which <c>{1}</c> is an argument's lane, <c>§name</c>
    /// a local, and <c>@0</c> a result's lane.
    /// </summary>
    private bool TryCallByLane(Call call, NotVectorizableException reason, out Value? result)
    {
        result = null;
        // A loop's turns keep their order, also when a call throws.
        if (laneLoop is not null || !CanCallByLane(call))
        {
            return false;
        }

        IMethodSymbol method = call.Method;
        bool isPure = IsPure(method);
        BailIfFailed();
        Value lanes = graph.All(state!.Path);
        if (!isPure)
        {
            present ??= graph.PerStep(Op.Present, LaneType.Byte, slot: 0);
            lanes = graph.And(lanes, present);
        }

        var site = new LaneCallSite(lanes);
        string? receiver =
            call.Receiver is null || method.MethodKind == MethodKind.Constructor
                ? null
                : Pass(site, call.Receiver, ReceiverTypeOf(call), ChangesReceiver(call) ? RefKind.Ref : RefKind.None);
        string[] arguments =
        [
            .. method.Parameters.Select(parameter =>
                Keyword(parameter.RefKind) + Pass(site, call.Arguments[parameter.Ordinal], parameter.Type, parameter.RefKind)
            ),
        ];
        string expression = CallText(call, receiver, arguments);
        ITypeSymbol? resultType =
            method.MethodKind == MethodKind.Constructor ? method.ContainingType
            : method.ReturnsVoid ? null
            : method.ReturnType;
        site.Lines.Add(resultType is null ? $"{expression};" : $"var §returned = {expression};");

        Value node = graph.Unique(Op.LaneCall, LaneType.None, false, [.. site.Arguments], null, region);
        node.Varies = true;
        site.Results.ForEach(entry => Assign(entry.Place, Receive(site, node, entry.Local, entry.Type), call.Site));
        result = resultType is null ? null : Receive(site, node, "§returned", resultType);
        node.Text = string.Join("\n", site.Lines);
        if (method.MethodKind == MethodKind.Constructor)
        {
            call.Receiver!.Set!(result!);
        }

        AddEffect(node);
        findings = findings with
        {
            LaneCalls = findings.LaneCalls.Add(Explain(ProblemKind.LaneByLane, reason)),
            Named = findings.Named.Add(method.AssociatedSymbol ?? method),
            HasSideEffects = findings.HasSideEffects || !isPure,
            MayRunInitializers = findings.MayRunInitializers || !isPure,
            MayChangeObjects = findings.MayChangeObjects
                ?? (
                    MayChangeObjects(call)
                        ? Obstacle(call.Site, $"'{method.ShortName()}' may change a table or an object that the kernel reads")
                        : null
                ),
        };
        return true;
    }

    private static string Keyword(RefKind kind) =>
        kind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            _ => "in ",
        };

    private static bool IsPure(IMethodSymbol method) => method.IsNumberFunction() || Structs.IsKnown(method.ContainingType);

    private ITypeSymbol ReceiverTypeOf(Call call) => frame.Resolve(call.ReceiverType ?? call.Method.ContainingType);

    private bool ChangesReceiver(Call call) =>
        call is { Receiver.IsReadOnly: false, Method.IsReadOnly: false }
        && call.Receiver.Get().Op == Op.Struct
        && !ReceiverTypeOf(call).IsReadOnly;

    private bool MayChangeObjects(Call call)
    {
        bool IsOpen(Place place, ITypeSymbol type) => place.Get().Leaves.Any(IsObject) && ObjectWrites.IsChangeable(type);
        bool isHandedOne =
            (call.Receiver is not null && IsOpen(call.Receiver, ReceiverTypeOf(call)))
            || call.Method.Parameters.Any(parameter =>
                parameter.RefKind != RefKind.Out && IsOpen(call.Arguments[parameter.Ordinal], parameter.Type)
            );
        return (isHandedOne && !ObjectWrites.OnlyReadsItsArguments(call.Method))
            || new ObjectWrites(compilation, token).AreMadeBy(call.Method);
    }

    private bool CanCallByLane(Call call)
    {
        IMethodSymbol method = call.Method;
        if (
            IsInPrelude
            || method.ContainingType.IsExtension
            || method.MethodKind is MethodKind.LocalFunction or MethodKind.ExplicitInterfaceImplementation or MethodKind.PropertySet
            || !CanName(method)
            || !method.TypeArguments.All(argument => CanName(frame.Resolve(argument)))
            || CallText(call, "", [.. call.Arguments.Select(_ => "")]) == ""
        )
        {
            return false;
        }

        bool IsPassable(IParameterSymbol parameter) =>
            parameter.RefKind switch
            {
                RefKind.Out => CanReceive(parameter.Type) && call.Arguments[parameter.Ordinal].Set is not null,
                RefKind.Ref => CanReceive(parameter.Type)
                    && call.Arguments[parameter.Ordinal].Set is not null
                    && CanPass(call.Arguments[parameter.Ordinal].Get(), parameter.Type),
                _ => CanPass(call.Arguments[parameter.Ordinal].Get(), parameter.Type),
            };

        // Two references might be to one variable.
        int references = method.Parameters.Count(parameter => parameter.RefKind is not (RefKind.None or RefKind.Out));
        bool isConstructor = method.MethodKind == MethodKind.Constructor;
        bool mayAlias = references > 1 && method.Parameters.Any(parameter => parameter.RefKind == RefKind.Ref);
        if (!method.Parameters.All(IsPassable) || mayAlias)
        {
            return false;
        }

        bool CanPassReceiver() =>
            call.Receiver is null
            || (CanPass(call.Receiver.Get(), ReceiverTypeOf(call)) && (!ChangesReceiver(call) || CanReceive(ReceiverTypeOf(call))));
        return isConstructor
            ? CanReceive(method.ContainingType)
            : (method.ReturnsVoid || CanReceive(method.ReturnType)) && CanPassReceiver();
    }

    private bool CanReceive(ITypeSymbol type) =>
        CanName(frame.Resolve(type)) && MemoryLayout.Of(frame.Resolve(type), StoredType) is not null;

    private bool CanPass(Value value, ITypeSymbol type) =>
        value.Op switch
        {
            Op.Unavailable => false,
            Op.Struct => CanReceive(type),
            Op.List => frame.Resolve(type).Is("System.ReadOnlySpan`1")
                && value.Arguments.All(item => CanPass(item, TableOf(type)!.Element)),
            _ => CanName(frame.Resolve(type)),
        };

    /// <summary>The call as C#, or nothing if it cannot be written.</summary>
    private string CallText(Call call, string? receiver, string[] arguments)
    {
        IMethodSymbol method = call.Method;
        ITypeSymbol type =
            method.ContainingType.TypeKind == TypeKind.Interface && call.ReceiverType is not null
                ? ReceiverTypeOf(call)
                : frame.Resolve(method.ContainingType);
        string name = (method.AssociatedSymbol ?? method).Name;
        bool isHidden =
            method.ContainingType.TypeKind == TypeKind.Interface
            && type.TypeKind is not (TypeKind.TypeParameter or TypeKind.Interface)
            && !type.GetMembers(name).Any(member => member.DeclaredAccessibility == Accessibility.Public);
        string owner = method.IsStatic ? type.QualifiedName() : $"({receiver})";
        string list = string.Join(", ", arguments);
        string typeArguments = method.Arity == 0 ? "" : $"<{string.Join(", ", method.TypeArguments.Select(NameOf))}>";
        string? symbol = OperatorModel.SymbolOf(method.Name)
            ?? method.Name switch
            {
                "op_Equality" => "==",
                "op_Inequality" => "!=",
                _ => null,
            };
        return isHidden
            ? ""
            : method.MethodKind switch
            {
                MethodKind.Ordinary or MethodKind.DelegateInvoke => $"{owner}.{Identifiers.Escape(name)}{typeArguments}({list})",
                MethodKind.Constructor => $"new {type.QualifiedName()}({list})",
                MethodKind.PropertyGet => arguments.Length == 0 ? $"{owner}.{Identifiers.Escape(name)}" : $"{owner}[{list}]",
                MethodKind.Conversion
                    when method.Name != WellKnownMemberNames.CheckedExplicitConversionName
                        && method.Parameters[0].RefKind == RefKind.None => $"({NameOf(method.ReturnType)})({list})",
                MethodKind.UserDefinedOperator
                    when symbol is not null && method.Parameters.All(parameter => parameter.RefKind == RefKind.None) => arguments.Length
                == 1
                    ? $"{symbol}({list})"
                    : $"({arguments[0]}) {symbol} ({arguments[1]})",
                _ => "",
            };
    }

    /// <summary>An argument's text. One that is passed by reference goes through a local.</summary>
    private string Pass(LaneCallSite site, Place place, ITypeSymbol type, RefKind kind)
    {
        if (kind == RefKind.None)
        {
            return PutTogether(site, place.Get(), type);
        }

        string local = $"§argument{site.Lines.Count + 1}";
        site.Lines.Add(
            kind == RefKind.Out ? $"{NameOf(type)} {local};" : $"{NameOf(type)} {local} = {PutTogether(site, place.Get(), type)};"
        );
        if (kind is RefKind.Ref or RefKind.Out)
        {
            site.Results.Add((place, local, type));
        }

        return local;
    }

    /// <summary>A scalar expression of exactly this type, so that it finds the same overload.</summary>
    private string PutTogether(LaneCallSite site, Value value, ITypeSymbol type)
    {
        type = frame.Resolve(type);
        if (value.Op == Op.List)
        {
            return $"({NameOf(type)})[{string.Join(", ", value.Arguments.Select(item => PutTogether(site, item, TableOf(type)!.Element)))}]";
        }

        if (value.Op != Op.Struct)
        {
            return value.IsMask ? $"({site.Add(graph.ToBoolByte(value))} != 0)"
                : value.Type.Name == NameOf(type) ? site.Add(value)
                : $"({NameOf(type)})({site.Add(value)})";
        }

        if (type.IsTupleType || Structs.IsKnown(type))
        {
            string fields = string.Join(
                ", ",
                FieldsOf(type)!.Select((field, index) => PutTogether(site, value.Arguments[index], field.Type))
            );
            return type.IsTupleType ? $"global::System.ValueTuple.Create({fields})" : $"new {NameOf(type)}({fields})";
        }

        MemoryLayout layout = LayoutOf(type, Location.None);
        return ToStored(value, type)
            .Select((number, leaf) => (Text: site.Add(number), Offset: layout.OffsetText(leaf)))
            .Aggregate($"default({NameOf(type)})", (whole, field) => $"`Fields.With({whole}, {field.Offset}, {field.Text})");
    }

    private Value Receive(LaneCallSite site, Value node, string local, ITypeSymbol type) => TakeApart(local, type, (text, leaf) =>
        {
            site.Lines.Add($"@{site.Parts} = {(IsBool(leaf) ? $"(byte)({text} ? 1 : 0)" : AsLaneType(text, leaf))};");
            Value part = graph.Part(node, site.Parts++, IsBool(leaf) ? LaneType.Byte : TryLaneType(leaf)!);
            return IsBool(leaf) ? graph.FromBoolByte(part) : part;
        });

    /// <summary>A lane call while it is put together.</summary>
    private sealed class LaneCallSite(Value lanes)
    {
        public List<Value> Arguments { get; } = [lanes];

        public List<string> Lines { get; } = [];

        public List<(Place Place, string Local, ITypeSymbol Type)> Results { get; } = [];

        public int Parts { get; set; }

        public string Add(Value argument)
        {
            Arguments.Add(argument);
            return $"{{{Arguments.Count - 1}}}";
        }
    }
}
