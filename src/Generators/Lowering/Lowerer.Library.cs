using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Calls to Math, MathF, the number types, generic math and BitConverter.
internal sealed partial class Lowerer
{
    private static readonly Dictionary<MidpointMode, Op> RoundingModes = new()
    {
        [MidpointMode.ToEven] = Op.Round,
        [MidpointMode.AwayFromZero] = Op.RoundAwayFromZero,
        [MidpointMode.ToZero] = Op.Truncate,
        [MidpointMode.ToNegativeInfinity] = Op.Floor,
        [MidpointMode.ToPositiveInfinity] = Op.Ceiling,
    };

    /// <summary>Mirrors <see cref="MidpointRounding"/>, which has fewer members in .NET Standard.</summary>
    private enum MidpointMode
    {
        ToEven,
        AwayFromZero,
        ToZero,
        ToNegativeInfinity,
        ToPositiveInfinity,
    }

    /// <summary>The call's value, or null if the method is not one of the library's number functions.</summary>
    private Value? TryLibraryCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        INamedTypeSymbol owner = method.ContainingType;
        bool isMathClass = owner.Is("System.Math") || owner.Is("System.MathF");
        bool isNumberType = owner.SpecialType is not (SpecialType.None or SpecialType.System_Char) && TryLaneType(owner) is not null;
        if (
            !method.IsStatic
            || !(isMathClass || isNumberType || IsGenericMath(method) || owner.Is("System.BitConverter"))
            || call.Arguments.IsEmpty
            || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || TryLaneType(parameter.Type) is null)
            || (!IsBool(call.Type) && TryLaneType(call.Type) is null)
        )
        {
            return null;
        }

        var arguments = new Value[call.Arguments.Length];
        foreach (IArgumentOperation argument in call.Arguments)
        {
            arguments[argument.Parameter!.Ordinal] = Evaluate(argument.Value);
        }

        return Function(call, arguments, isMathClass) ?? throw Obstacle(call, $"'{method.ShortName()}' has no vector form");
    }

    private Value? Function(IInvocationOperation call, Value[] arguments, bool isMathClass)
    {
        string name = call.TargetMethod.Name;
        Value first = arguments[0];
        switch (name)
        {
            case "CreateChecked"
            or "CreateSaturating"
            or "CreateTruncating" when frame.Resolve(call.Type!).SpecialType != SpecialType.System_Char:
                return CreateNumber(name, first, LaneTypeOf(call));
            case "SingleToInt32Bits"
            or "SingleToUInt32Bits"
            or "Int32BitsToSingle"
            or "UInt32BitsToSingle"
            or "DoubleToInt64Bits"
            or "DoubleToUInt64Bits"
            or "Int64BitsToDouble"
            or "UInt64BitsToDouble":
                return graph.Reinterpret(first, LaneTypeOf(call));
            case "Round" when arguments.Length > 1:
                return Round(call.TargetMethod, arguments);
            case "Clamp":
                return Clamp(first, arguments[1], arguments[2], isMathClass);
            case "IsZero":
                return graph.Apply(Op.Equal, first, graph.Constant(0, first.Type));
            case "Abs" or "CopySign" when first.Type.Kind is LaneKind.Signed or LaneKind.Open:
                FailWhere(
                    graph.And(graph.Apply(Op.NegationFails, first), name == "Abs" ? graph.True : graph.Apply(Op.IsPositive, arguments[1]))
                );
                break;
        }

        // These cannot throw, so the scalar function may be called once, whichever way the lanes go.
        Operation? operation = OperationTable.FindMethod(name, arguments.Length);
        bool isUniformFloatFunction =
            call.TargetMethod.ContainingType.TypeKind != TypeKind.Interface
            && !call.TargetMethod.IsGenericMethod
            && TryLaneType(call.Type)?.Kind == LaneKind.Float
            && arguments.All(argument => !argument.Varies && argument.Type.Kind == LaneKind.Float)
            && !name.StartsWith("Clamp", StringComparison.Ordinal);
        if (isUniformFloatFunction && operation is null)
        {
            return graph.Create(
                Op.ScalarCall,
                LaneTypeOf(call),
                false,
                arguments,
                $"{call.TargetMethod.ContainingType.QualifiedName()}.{name}"
            );
        }

        return operation is null ? null : graph.Apply(operation.Op, arguments);
    }

    /// <summary><c>Math.Clamp</c> compares, while the number types take a minimum and a maximum. They differ at NaN and at signed zeros.</summary>
    private Value Clamp(Value value, Value min, Value max, bool isMathClass)
    {
        FailWhere(graph.Apply(Op.Greater, min, max));
        return isMathClass && value.Type.Kind == LaneKind.Float
            ? graph.Select(graph.Apply(Op.Less, value, min), min, graph.Select(graph.Apply(Op.Greater, value, max), max, value))
            : graph.Apply(Op.Min, graph.Apply(Op.Max, value, min), max);
    }

    /// <summary>Rounds with a constant mode, constant digits, or both, in the steps that the library takes.</summary>
    private Value? Round(IMethodSymbol method, Value[] arguments)
    {
        Value value = arguments[0];
        bool hasMode = method.Parameters[arguments.Length - 1].Type.TypeKind == TypeKind.Enum;
        if (
            (hasMode ? arguments[arguments.Length - 1].Integer : 0) is not { } mode
            || !RoundingModes.TryGetValue((MidpointMode)(int)mode, out Op rounding)
        )
        {
            return null;
        }

        if (arguments.Length == 2 && hasMode)
        {
            return graph.Apply(rounding, value);
        }

        if (arguments[1].Integer is not { } digits || digits < 0 || digits > (value.Type == LaneType.Double ? 15 : 6))
        {
            return null;
        }

        Value scale = CreateNumber("CreateTruncating", graph.Constant(BigInteger.Pow(10, (int)digits), LaneType.Long), value.Type);
        Value isRoundable = graph.Apply(Op.Less, graph.Apply(Op.Abs, value), graph.Create(Op.RoundingLimit, value.Type, false, []));
        return graph.Select(
            isRoundable,
            graph.Apply(Op.Divide, graph.Apply(rounding, graph.Apply(Op.Multiply, value, scale)), scale),
            value
        );
    }
}
