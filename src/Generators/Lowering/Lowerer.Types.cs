using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// How each type is held in lanes and in memory. A Half is a float that is rounded after every operation.
internal sealed partial class Lowerer
{
    // Only a half-typed struct, which contains itself, is nested this deep.
    private const int DeepestStruct = 16;

    private ITypeSymbol? Resolve(ITypeSymbol? type) => type is null ? null : frame.Resolve(type);

    private bool IsBool(ITypeSymbol? type) => Resolve(type)?.SpecialType == SpecialType.System_Boolean;

    private bool IsHalf(ITypeSymbol? type) => Resolve(type).Is("System.Half");

    private StructField[]? FieldsOf(ITypeSymbol? type) => Resolve(type) is { } resolved ? Structs.FieldsOf(resolved) : null;

    private LaneType? TryLaneType(ITypeSymbol? type) =>
        Resolve(type) switch
        {
            null => null,
            INamedTypeSymbol { EnumUnderlyingType: { } underlying } => TryLaneType(underlying),
            ITypeParameterSymbol { IsReferenceType: false } parameter => LaneType.Open(Identifiers.Escape(parameter.Name)),
            var resolved => resolved.SpecialType switch
            {
                SpecialType.System_SByte => LaneType.SByte,
                SpecialType.System_Byte => LaneType.Byte,
                SpecialType.System_Int16 => LaneType.Short,
                SpecialType.System_UInt16 or SpecialType.System_Char => LaneType.UShort,
                SpecialType.System_Int32 => LaneType.Int,
                SpecialType.System_UInt32 => LaneType.UInt,
                SpecialType.System_Int64 => LaneType.Long,
                SpecialType.System_UInt64 => LaneType.ULong,
                SpecialType.System_Single => LaneType.Float,
                SpecialType.System_Double => LaneType.Double,
                SpecialType.System_IntPtr => LaneType.Open("nint"),
                SpecialType.System_UIntPtr => LaneType.Open("nuint"),
                _ => resolved.Is("System.Half") ? LaneType.Float : null,
            },
        };

    private LaneType LaneTypeOf(ITypeSymbol? type, IOperation at) => TryLaneType(type) ?? throw CannotHold(type, at.Syntax.GetLocation());

    private NotVectorizableException CannotHold(ITypeSymbol? type, Location location) =>
        Resolve(type)?.HasErrors() == true
            ? HalfTyped()
            : new(
                location,
                $"a vector cannot hold {(type is null ? "this value" : $"the type '{frame.Resolve(type).ShortName()}'")}",
                frame
            );

    /// <summary>The lanes that a number is loaded into, or null if the type is no number.</summary>
    private LaneType? StoredType(ITypeSymbol type) =>
        IsBool(type) ? LaneType.Byte
        : IsHalf(type) ? LaneType.UShort
        : TryLaneType(type);

    /// <summary>Builds a value from its numbers and objects, in the order of its fields.</summary>
    private Value Assemble(ITypeSymbol type, Func<ITypeSymbol, Value> leaf, int depth = 0) =>
        depth > DeepestStruct ? throw HalfTyped()
        : FieldsOf(type) is { } fields
            ? graph.Struct(fields.Select(field => field.Name), fields.Select(field => Assemble(field.Type, leaf, depth + 1)))
        : leaf(type);

    private Value FromStored(ITypeSymbol type, Func<int, Value> load)
    {
        int next = 0;
        return Assemble(type, leaf => IsBool(leaf) ? graph.FromBoolByte(load(next++))
            : IsHalf(leaf) ? graph.Create(Op.FromHalf, LaneType.Float, false, [load(next++)])
            : load(next++));
    }

    private Value[] ToStored(Value value, ITypeSymbol type) =>
        FieldsOf(type) is { } fields ? [.. fields.SelectMany((field, index) => ToStored(value.Arguments[index], field.Type))]
        : value.IsMask ? [graph.ToBoolByte(value)]
        : !IsHalf(type) ? [value]
        : value is { Op: Op.RoundToHalf, Arguments: [{ Type.Size: 4 } unrounded] }
            ? [graph.Create(Op.ToHalf, LaneType.UShort, false, [unrounded])]
        : [graph.Create(Op.ToHalf, LaneType.UShort, false, [value])];

    private Value Zero(ITypeSymbol type) => Assemble(type, leaf => IsBool(leaf) ? graph.False
            : TryLaneType(leaf) is { } lanes ? graph.Constant(0, lanes)
            : ObjectOf($"default({frame.Resolve(leaf).QualifiedName()})", leaf));

    private Value ConstantOf(object? constant, IOperation operation) =>
        constant switch
        {
            bool flag => graph.Truth(flag),
            float single => graph.Real(single, LaneTypeOf(operation.Type, operation)),
            double number => graph.Real(number, LaneTypeOf(operation.Type, operation)),
            char character => graph.Constant(new BigInteger(character), LaneTypeOf(operation.Type, operation)),
            sbyte or byte or short or ushort or int or uint or long or ulong => graph.Constant(
                new BigInteger(System.Convert.ToDecimal(constant, CultureInfo.InvariantCulture)),
                LaneTypeOf(operation.Type, operation)
            ),
            null => ObjectOf("null", operation.Type),
            _ => ObjectOf(Literals.Of(constant, operation.Type!), operation.Type),
        };

    private Value EvaluateConversion(IConversionOperation conversion)
    {
        if (conversion.Operand is IThrowOperation)
        {
            return Throw(conversion.Type);
        }

        if (!conversion.Conversion.Exists)
        {
            throw HalfTyped();
        }

        Value value = Evaluate(conversion.Operand);
        if (
            conversion.OperatorMethod is not { } method
            || (value.Op == Op.Object && TableOf(conversion.Type) is not null && TableOf(value.Symbol) is not null)
        )
        {
            return ConvertTo(
                value,
                conversion.Operand.Type,
                conversion.Type!,
                conversion,
                conversion.IsChecked && !conversion.Conversion.IsImplicit
            );
        }

        return ConvertWith(method, value, conversion.Operand.Type, conversion.Type!, conversion);
    }

    /// <summary>A conversion operator, with the built-in conversions before and after it.</summary>
    private Value ConvertWith(IMethodSymbol method, Value value, ITypeSymbol? from, ITypeSymbol to, IOperation at)
    {
        ITypeSymbol parameter = method.Parameters[0].Type;
        value = ConvertTo(value, from, parameter, at);
        value =
            IsHalf(method.ContainingType) && value.Type.IsNumber
                ? ConvertTo(
                    value,
                    parameter,
                    method.ReturnType,
                    at,
                    isChecked: method.Name == WellKnownMemberNames.CheckedExplicitConversionName
                )
                : Invoke(new Call(at, method, null, [Place.Of(value)]))!;
        return ConvertTo(value, method.ReturnType, to, at);
    }

    /// <summary>A built-in conversion.</summary>
    private Value ConvertTo(Value value, ITypeSymbol? from, ITypeSymbol to, IOperation at, bool isChecked = false)
    {
        (from, to) = (Resolve(from), frame.Resolve(to));
        if (SymbolEqualityComparer.Default.Equals(from, to) || (value.IsMask && IsBool(to)))
        {
            return value;
        }

        // An object stays what it is, seen as a base, an interface or a span. A cast to a derived class could throw.
        if (
            value.Op is Op.Object or Op.List or Op.ScalarCall
            && !value.Type.IsNumber
            && (to.IsReferenceType || TableOf(to) is not null)
            && at is not IConversionOperation { IsImplicit: false, Conversion.IsImplicit: false }
        )
        {
            return value;
        }

        if (
            value.Op == Op.Struct
            && FieldsOf(to) is { } targets
            && targets.Length == value.Arguments.Length
            && (from?.IsTupleType != false || from.Name == to.Name)
        )
        {
            StructField[]? sources = FieldsOf(from);
            return graph.Like(
                value,
                value.Arguments.Select(
                    (item, index) => sources is null ? item : ConvertItem(item, sources[index].Type, targets[index].Type, at, isChecked)
                )
            );
        }

        LaneType target = LaneTypeOf(to, at);
        if (!value.Type.IsNumber || value.IsMask || ((from is ITypeParameterSymbol || to is ITypeParameterSymbol) && target != value.Type))
        {
            throw Unsupported(at);
        }

        return IsHalf(to) ? RoundToHalf(value) : Convert(value, target, isChecked);
    }

    /// <summary>The conversion of a tuple's item, which has no operation of its own.</summary>
    private Value ConvertItem(Value value, ITypeSymbol from, ITypeSymbol to, IOperation at, bool isChecked = false) =>
        !IsInPrelude && compilation.ClassifyCommonConversion(frame.Resolve(from), frame.Resolve(to)).MethodSymbol is { } method
            ? ConvertWith(method, value, from, to, at)
            : ConvertTo(value, from, to, at, isChecked);

    private Value Convert(Value value, LaneType target, bool isChecked)
    {
        if (isChecked)
        {
            FailUnlessFits(value, target);
        }

        return graph.Convert(value, target);
    }

    private void FailUnlessFits(Value value, LaneType target)
    {
        bool fitsEveryType = (value.Real ?? (double?)value.Integer) is >= 0 and <= sbyte.MaxValue;
        if (
            value.Type != target
            && target.Kind != LaneKind.Float
            && !fitsEveryType
            && !(target.IsInteger && value.Range?.Fits(target) == true)
        )
        {
            FailWhere(graph.Create(Op.ConversionFails, value.Type, true, [value], target.Name));
        }
    }

    private Value RoundToHalf(Value value)
    {
        // These are Halves already, or small whole numbers.
        bool isExact =
            value.Op is Op.FromHalf or Op.RoundToHalf
            || ((value.Real ?? (double?)value.Integer) is >= -2048 and <= 2048 and var number && number % 1 == 0);
        Value wide = value.Type == LaneType.Double ? value : graph.Convert(value, LaneType.Float);
        return isExact ? graph.Convert(value, LaneType.Float)
            : value.Type.Kind == LaneKind.Open ? RoundToHalf(graph.Convert(value, LaneType.Double))
            : graph.Create(Op.RoundToHalf, LaneType.Float, false, [wide]);
    }

    /// <summary>Generic math's <c>CreateChecked</c>, <c>CreateSaturating</c> or <c>CreateTruncating</c>.</summary>
    private Value CreateNumber(string method, Value value, LaneType target)
    {
        if (value.Type == target || target.Kind == LaneKind.Float)
        {
            return graph.Convert(value, target);
        }

        if (method == "CreateChecked")
        {
            FailUnlessFits(value, target);
        }

        // Where CreateChecked does not throw, it agrees with both of the others.
        bool saturates = method == "CreateSaturating";
        if (!value.IsExpression)
        {
            return graph.Create(saturates ? Op.ConvertSaturating : Op.ConvertTruncating, target, false, [value]);
        }

        Value created = graph.ScalarFrom(value, $"{target.Name}.{(saturates ? method : "CreateTruncating")}({value.Text})", target);
        created.Literal = target.Kind == LaneKind.Open ? value.Real ?? (double?)value.Integer : null;
        return created;
    }
}
