using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Types, constants and conversions.
internal sealed partial class Lowerer
{
    private bool IsBool(ITypeSymbol? type) => type is not null && frame.Resolve(type).SpecialType == SpecialType.System_Boolean;

    private LaneType? TryLaneType(ITypeSymbol? type) =>
        (type is null ? null : frame.Resolve(type)) switch
        {
            null => null,
            INamedTypeSymbol { EnumUnderlyingType: { } underlying } => TryLaneType(underlying),
            ITypeParameterSymbol { IsReferenceType: false } parameter => LaneType.Open(Symbols.Escape(AsDeclared(parameter).Name)),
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
                _ => null,
            },
        };

    /// <summary>The two halves of a partial method may name a type parameter differently.</summary>
    private ITypeParameterSymbol AsDeclared(ITypeParameterSymbol parameter) =>
        parameter.DeclaringMethod is null ? parameter : declared.TypeParameters[parameter.Ordinal];

    private LaneType LaneTypeOf(ITypeSymbol? type, Location location) =>
        TryLaneType(type)
        ?? throw new NotVectorizableException(
            location,
            $"a vector cannot hold {(type is null ? "this value" : $"the type '{frame.Resolve(type).ShortName()}'")}"
        );

    private LaneType LaneTypeOf(IOperation operation) =>
        TryLaneType(operation.Type) ?? LaneTypeOf(operation.Type, operation.Syntax.GetLocation());

    /// <summary>The lanes that an array of this type is loaded into.</summary>
    private LaneType StorageType(ITypeSymbol type, Location location) => IsBool(type) ? LaneType.Byte : LaneTypeOf(type, location);

    private Value ScalarOf(string expression, ITypeSymbol type, Location location)
    {
        if (IsBool(type))
        {
            return graph.ScalarMask(expression);
        }

        LaneType lanes = LaneTypeOf(type, location);
        return graph.Scalar(
            type.TypeKind == TypeKind.Enum || type.SpecialType == SpecialType.System_Char ? $"({lanes.Name}){expression}" : expression,
            lanes
        );
    }

    private Value ConstantOf(object? constant, IOperation operation) =>
        constant switch
        {
            bool flag => graph.Truth(flag),
            float single => graph.Real(single, LaneTypeOf(operation)),
            double number => graph.Real(number, LaneTypeOf(operation)),
            char character => graph.Constant(new BigInteger(character), LaneTypeOf(operation)),
            sbyte or byte or short or ushort or int or uint or long or ulong => graph.Constant(
                new BigInteger(System.Convert.ToDecimal(constant, CultureInfo.InvariantCulture)),
                LaneTypeOf(operation)
            ),
            _ => throw Obstacle(
                operation,
                $"a vector cannot hold {(operation.Type is null ? "null" : $"the type '{operation.Type.ShortName()}'")}"
            ),
        };

    private Value EvaluateConversion(IConversionOperation conversion)
    {
        if (conversion.Operand is IThrowOperation)
        {
            throw Unsupported(conversion.Operand);
        }

        if (!conversion.Conversion.Exists)
        {
            throw HalfTyped();
        }

        Value value = Evaluate(conversion.Operand);
        if (value.IsMask && IsBool(conversion.Type))
        {
            return value;
        }

        LaneType target = LaneTypeOf(conversion);
        bool involvesTypeParameter = conversion.Type is ITypeParameterSymbol || conversion.Operand.Type is ITypeParameterSymbol;
        if (conversion.OperatorMethod is not null || value.IsMask || (involvesTypeParameter && target != value.Type))
        {
            throw Unsupported(conversion);
        }

        return Convert(value, target, conversion.IsChecked && !conversion.Conversion.IsImplicit, conversion);
    }

    private Value Convert(Value value, LaneType target, bool isChecked, IOperation at)
    {
        bool alwaysFits =
            target == value.Type
            || target.Kind == LaneKind.Float
            || (
                target.IsInteger
                && (
                    value.Integer is { } known
                        ? target.Holds(known)
                        : value.Type.IsInteger && target.Holds(value.Type.MinValue) && target.Holds(value.Type.MaxValue)
                )
            );
        return !isChecked || alwaysFits ? graph.Convert(value, target) : throw CheckedArithmetic(at);
    }

    /// <summary>Generic math's <c>CreateChecked</c>, <c>CreateSaturating</c> or <c>CreateTruncating</c>.</summary>
    private Value CreateNumber(string method, Value value, LaneType target)
    {
        if (value.Type == target || target.Kind == LaneKind.Float)
        {
            return graph.Convert(value, target);
        }

        bool fitsEveryType = (value.Real ?? (double?)value.Integer) is >= 0 and <= sbyte.MaxValue;
        if (method == "CreateChecked" && !fitsEveryType)
        {
            FailWhere(graph.Create(Op.ConversionFails, value.Type, true, [value], target.Name));
        }

        // Where CreateChecked does not throw, it agrees with both of the others.
        bool saturates = method == "CreateSaturating";
        return value.IsScalar
            ? graph.ScalarFrom(value, $"{target.Name}.{(saturates ? method : "CreateTruncating")}({value.Text})", target)
            : graph.Create(saturates ? Op.ConvertSaturating : Op.ConvertTruncating, target, false, [value]);
    }

    private static NotVectorizableException CheckedArithmetic(IOperation operation) =>
        Obstacle(operation, "checked integer arithmetic has no vector form; put it in 'unchecked' if it may wrap");
}
