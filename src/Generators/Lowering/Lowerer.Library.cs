using System.Numerics;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Calls to Math, MathF, the number types, generic math, BitOperations and BitConverter.
internal sealed partial class Lowerer
{
    /// <summary>In the order of <c>MidpointRounding</c>, which has fewer members in .NET Standard.</summary>
    private static readonly Op[] RoundingModes = [Op.Round, Op.RoundAwayFromZero, Op.Truncate, Op.Floor, Op.Ceiling];

    /// <summary>The functions in the prelude for constant exponents.</summary>
    private static readonly Dictionary<double, string> Powers = new()
    {
        [2] = "Square",
        [3] = "Cube",
        [4] = "FourthPower",
        [0.5] = "Root",
        [-0.5] = "ReciprocalRoot",
        [-1] = "Reciprocal",
    };

    private bool TryRunLibrary(Call call, out Value? result)
    {
        result = null;
        IMethodSymbol method = call.Method;
        if (
            method is { Name: "GetLength", ContainingType.SpecialType: SpecialType.System_Array }
            && call.Receiver!.Get() is var array
            && call.Arguments[0].Get().Integer is { } axis
            && axis >= 0
            && axis < TableOf(array.Symbol)?.Rank
        )
        {
            FailWhere(IsNull(array));
            result = Length(array, (int)axis);
            return true;
        }

        bool isGuard = method.ContainingType.Is("System.ArgumentOutOfRangeException");
        bool returnsNumbers = method.ReturnsVoid || method.ReturnType.IsTupleType || StoredType(method.ReturnType) is not null;
        if (
            !method.IsStatic
            || !(isGuard || method.IsNumberFunction())
            || method.ContainingType.SpecialType == SpecialType.System_Char
            || !returnsNumbers
            || method.Parameters is not [{ RefKind: RefKind.None } first, ..]
            || TryLaneType(first.Type) is null
        )
        {
            return false;
        }

        if (isGuard)
        {
            return TryRunPrelude(call, "Numbers", method.Name, call.Arguments, out result);
        }

        Value[] arguments =
        [
            .. method
                .Parameters.TakeWhile(parameter => parameter.RefKind == RefKind.None)
                .Select(parameter => call.Arguments[parameter.Ordinal].Get()),
        ];
        result = arguments.All(argument => argument.Type.IsNumber) ? Function(call, arguments) : null;
        if (result is null)
        {
            return false;
        }

        // BitOperations counts in an int.
        result =
            IsHalf(method.ReturnType) ? RoundToHalf(result)
            : result.Op == Op.Struct ? graph.Like(result, result.Arguments.Select(item => IsHalf(first.Type) ? RoundToHalf(item) : item))
            : result.IsMask ? result
            : graph.Convert(result, LaneTypeOf(method.ReturnType, call.Site));
        return true;
    }

    private bool TryRunPrelude(Call call, string group, string name, Place[] arguments, out Value? result)
    {
        // A Half's functions are those of a float, rounded once.
        ITypeSymbol type = call.Method.Parameters[0].Type;
        IMethodSymbol? function = LibraryForms()
            .Function(group, name, arguments.Length)
            ?.Construct(IsHalf(type) ? compilation.GetSpecialType(SpecialType.System_Single) : frame.Resolve(type));
        result = function is null ? null : Inline(call with { Arguments = arguments }, function);
        return function is not null;
    }

    private Value? Function(Call call, Value[] arguments)
    {
        (IMethodSymbol method, Value first) = (call.Method, arguments[0]);
        ITypeSymbol type = frame.Resolve(method.Parameters[0].Type);
        switch (method.Name)
        {
            case "CreateChecked" or "CreateSaturating" or "CreateTruncating":
                return IsHalf(method.ReturnType) ? first
                    : frame.Resolve(method.ReturnType).SpecialType == SpecialType.System_Char ? null
                    : CreateNumber(method.Name, first, LaneTypeOf(method.ReturnType, call.Site));
            case "SingleToInt32Bits"
            or "SingleToUInt32Bits"
            or "Int32BitsToSingle"
            or "UInt32BitsToSingle"
            or "DoubleToInt64Bits"
            or "DoubleToUInt64Bits"
            or "Int64BitsToDouble"
            or "UInt64BitsToDouble":
                return graph.Reinterpret(first, LaneTypeOf(method.ReturnType, call.Site));
            case "Round" when arguments.Length > 1:
                return Round(method, arguments);
            case "Clamp":
                return Clamp(first, arguments[1], arguments[2], compares: method.ContainingType.Is("System.Math"));
            case "BigMul":
                return BigMultiply(call, first, arguments[1]);
            case "IsNormal" or "IsSubnormal" when IsHalf(type):
                return null;
            case "Pow" when (arguments[1].Real ?? arguments[1].Literal) is { } exponent && Powers.TryGetValue(exponent, out string? power):
                findings = findings with { IsApproximate = true };
                return TryRunPrelude(call, "Floats", power, [call.Arguments[0]], out Value? raised) ? raised : null;
            case "Abs" or "CopySign" when first.Type.Kind is LaneKind.Signed or LaneKind.Open:
                FailWhere(
                    graph.And(
                        graph.Apply(Op.NegationFails, first),
                        method.Name == "Abs" ? graph.True : graph.Apply(Op.IsPositive, arguments[1])
                    )
                );
                break;
        }

        // Both integers and floats have Log2 and IsPow2, and a type parameter may not say which it is.
        bool isInteger =
            first.Type.IsInteger || type.IsNativeIntegerType || (type is ITypeParameterSymbol && type.HasGenericMath("IBinaryInteger"));
        if (method.Name == "Log2" && !isInteger && first.Type.Kind == LaneKind.Open && !type.HasGenericMath("ILogarithmicFunctions"))
        {
            return null;
        }

        if (OperationTable.FindMethod(method.Name, call.Arguments.Length) is { } operation && !(isInteger && operation.Op == Op.Log2))
        {
            findings = findings with
            {
                IsApproximate = findings.IsApproximate || operation.IsApproximate || operation.Op == Op.MultiplyAddEstimate,
            };
            return graph.Apply(operation.Op, arguments);
        }

        if (
            TryRunPrelude(call, "Numbers", method.Name, call.Arguments, out Value? result)
            || TryRunPrelude(call, isInteger ? "Integers" : "Floats", method.Name, call.Arguments, out result)
        )
        {
            return result;
        }

        // These cannot throw, so the scalar function may be called once, whichever way the lanes go.
        bool isUniformFloatFunction =
            method is { ContainingType.TypeKind: not TypeKind.Interface, IsGenericMethod: false }
            && !IsHalf(type)
            && !IsHalf(method.ReturnType)
            && TryLaneType(method.ReturnType)?.Kind == LaneKind.Float
            && arguments.Length == call.Arguments.Length
            && arguments.All(argument => !argument.Varies && argument.Type.Kind == LaneKind.Float)
            && !method.Name.StartsWith("Clamp", StringComparison.Ordinal);
        return isUniformFloatFunction
            ? Computed(
                OperationTable.CallText($"{NameOf(method.ContainingType)}.{method.Name}", arguments.Length),
                method.ReturnType,
                arguments
            )
            : null;
    }

    private Value? BigMultiply(Call call, Value left, Value right)
    {
        if (call.Arguments is [_, _, var low] && left.Type == right.Type)
        {
            Assign(low, graph.Apply(Op.Multiply, left, right), call.Site);
            return graph.Apply(Op.MultiplyHigh, left, right);
        }

        return call.Arguments.Length == 2 && TryLaneType(call.Method.ReturnType) is { } wide
            ? graph.Apply(Op.Multiply, graph.Convert(left, wide), graph.Convert(right, wide))
            : null;
    }

    /// <summary><c>Math.Clamp</c> compares, while the number types take a minimum and a maximum. They differ at NaN and at signed zeros.</summary>
    private Value Clamp(Value value, Value min, Value max, bool compares)
    {
        FailWhere(graph.Apply(Op.Greater, min, max));
        return compares && value.Type.Kind == LaneKind.Float
            ? graph.Select(graph.Apply(Op.Less, value, min), min, graph.Select(graph.Apply(Op.Greater, value, max), max, value))
            : graph.Apply(Op.Min, graph.Apply(Op.Max, value, min), max);
    }

    /// <summary>Rounds with a constant mode, constant digits, or both, in the steps that the library takes.</summary>
    private Value? Round(IMethodSymbol method, Value[] arguments)
    {
        Value value = arguments[0];
        bool hasMode = method.Parameters[^1].Type.TypeKind == TypeKind.Enum;
        if ((hasMode ? arguments[^1].Integer : 0) is not { } mode || mode < 0 || mode >= RoundingModes.Length)
        {
            return null;
        }

        Op rounding = RoundingModes[(int)mode];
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
