using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Recognizes the library's operations. Each is matched by its symbol and its whole signature, never by its name alone.</summary>
internal sealed class Links(Specialization context)
{
    /// <summary>The link that an expression is, or null.</summary>
    public Link? Of(Code code) =>
        code.Operation switch
        {
            IBinaryOperation { OperatorMethod: { } method } binary => Operator(
                method,
                code.Type,
                code.With(binary.LeftOperand),
                code.With(binary.RightOperand)
            ),
            IUnaryOperation { OperatorMethod: { } method } unary => Operator(method, code.Type, code.With(unary.Operand), null),
            IPropertyReferenceOperation { Property: { IsIndexer: true, RefKind: RefKind.None } indexer, Instance: { } array } reference
                when ArrayKind.MayBeArrayMember(indexer) && IsSelection(indexer) && CanFuse(code.Type) => Selection(
                code,
                array,
                ArrayKind.Positional(reference.Arguments)
            ),
            IObjectCreationOperation { Constructor: { } constructor, Initializer: null } creation
                when ArrayKind.IsArrayMember(constructor) && CanFuse(code.Type) => Zeros(code, ArrayKind.Positional(creation.Arguments)),
            IInvocationOperation call when ArrayKind.MayBeArrayMember(call.TargetMethod) => new LibraryCall(code, call)
                is { Into: null } plain
                ? Method(plain)
                : null,
            IInvocationOperation call when KernelCall.Read(code, call, context) is { Destination: null, Link: var link } => link,
            _ => null,
        };

    /// <summary>An array without the conversions and casts that keep its elements and cannot fail; or a value without its wrapper.</summary>
    public static Code Bare(Code code)
    {
        code = code.Resolved;
        if (code.Operation is not IConversionOperation { OperatorMethod: { } method, IsImplicit: true } conversion)
        {
            return code;
        }

        bool wrapsArgument = ArrayKind.IsInLibrary(method) && method.ContainingType is { IsValueType: true, IsGenericType: true };
        bool changesClass = ArrayKind.IsArrayMember(method) && ArrayKind.OfClass(method.Parameters[0].Type) is not null;
        return wrapsArgument || changesClass ? Bare(code.With(conversion.Operand)) : code;
    }

    /// <summary>An argument that may be an array or one value.</summary>
    public static Argument Either(Code code, string? name, ITypeSymbol scalarType) =>
        ArrayKind.OfClass(Bare(code).Type) is null
            ? new(code.Type.IsSame(scalarType) ? code : Bare(code), name, scalarType)
            : new(Bare(code), name);

    /// <summary>Whether arrays of a type can be views on the stack, and operands of a kernel in the method's type.</summary>
    public bool CanFuse(ITypeSymbol? type) =>
        ArrayKind.OfClass(type) is { Element: { IsReferenceType: false } element } && context.CanName(type!) && context.CanName(element);

    /// <summary>An operator, also that of a compound assignment. It gives elements of the type of <paramref name="result"/>.</summary>
    public ElementwiseLink? Operator(IMethodSymbol method, ITypeSymbol? result, Code left, Code? right)
    {
        if (
            !CanFuse(result)
            || !ArrayKind.MayBeArrayMember(method)
            || OperatorModel.BaseSymbolOf(method.Name) is not { } symbol
            || !IsGeneratedOperator(method)
        )
        {
            return null;
        }

        Argument[] operands = right is { } second
            ? [Either(left, "left", method.Parameters[0].Type), Either(second, "right", method.Parameters[^1].Type)]
            : [Either(left, "array", method.Parameters[0].Type)];
        if (
            operands.Any(operand =>
                operand.ScalarType is { } type ? type.IsReferenceType || !context.CanName(type) : !CanFuse(operand.Code.Type)
            )
        )
        {
            return null;
        }

        ITypeSymbol[] types = [.. operands.Select(operand => operand.ScalarType ?? ArrayKind.OfClass(operand.Code.Type)!.Element)];
        Formula formula = Formulas.Operator(
            symbol,
            types[0],
            right is null ? null : types[1],
            ArrayKind.OfClass(result)!.Element,
            right?.Constant
        );
        string title = new OperatorModel(symbol, "", right is null ? null : "", "").Name;

        // The library's own kernels take a single value as a uniform.
        bool isUniform =
            operands.Any(operand => operand.ScalarType is not null)
            && (
                Formulas.IsPrimitive(types[0])
                || Formulas.IsBool(types[0])
                || ArrayKind.IsInLibrary(method) && method.ContainingType.IsExtension
            );
        return MayRefuseShape(result!, operands) ? null
            : isUniform
                ? new(
                    title + "Scalar",
                    formula,
                    [.. operands.Select(operand => operand.ScalarType is null ? operand : operand with { Name = null })]
                )
            : new(title, formula, operands);
    }

    /// <summary>Another assembly's class may have operators that its author wrote. The generator's take only these kinds of arrays.</summary>
    private static bool IsGeneratedOperator(IMethodSymbol method)
    {
        ITypeSymbol[] classes =
        [
            .. method
                .Parameters.Select(parameter => parameter.Type)
                .Where(type => ArrayKind.OfClass(type) is not null && !type.Is("Rankwise.NdArray`1")),
        ];
        ITypeSymbol? element = ArrayKind.OfClass(method.ContainingType)?.Element;
        bool TakesElements(ITypeSymbol type) => ArrayKind.OfClass(type) is not null || ArrayKind.IsInLibrary(type) || type.IsSame(element);
        if (ArrayKind.IsArrayMember(method))
        {
            return true;
        }

        string scalarOperator = method.Name.Replace("Assignment", "").Replace("Multiplication", "Multiply");
        return classes.All(type => type.IsSame(method.ContainingType))
            && (classes.Length < 2 || ArrayKind.OfClass(method.ContainingType)!.Rank is null)
            && method.Parameters.All(parameter => TakesElements(parameter.Type))
            && (Formulas.IsPrimitive(element!) || element!.GetMembers(scalarOperator).Any());
    }

    /// <summary>Whether broadcasting could give lengths that a class with a repeated axis name does not take.</summary>
    private static bool MayRefuseShape(ITypeSymbol result, Argument[] operands) =>
        result.FindAttribute(Symbols.ArrayOfAttribute) is { ConstructorArguments: [{ Value: string axes }] }
        && AxisTokens
            .Split(axes)
            .Select(axis => axis.Value)
            .Where(name => !char.IsDigit(name[0]))
            .GroupBy(name => name)
            .Any(names => names.Count() > 1)
        && operands.Any(operand => operand.ScalarType is null && !operand.Code.Type.IsSame(result));

    /// <summary>Another assembly's class may have an indexer for leading axes that its author wrote.</summary>
    private static bool IsSelection(IPropertySymbol indexer) =>
        ArrayKind.IsArrayMember(indexer) || ArrayReader.IsGenerated(indexer, null, ArrayKind.OfClass(indexer.ContainingType)!.Rank);

    private static ViewLink? Selection(Code code, IOperation array, ImmutableArray<IOperation> selectors) =>
        !selectors.IsEmpty && selectors.All(selector => selector.Type.Is("System.Range") || selector.Type.Is("System.Index"))
            ? new ViewLink(
                new Argument(Bare(code.With(array)), null) { NullName = "" },
                null,
                [.. selectors.Select(code.With)],
                -selectors.Count(selector => selector.Type.Is("System.Index"))
            )
            : null;

    private static ZerosLink? Zeros(Code code, ImmutableArray<IOperation> lengths)
    {
        int? rank = ArrayKind.OfClass(code.Type)!.Rank;
        if (lengths is [IConversionOperation { Operand: ICollectionExpressionOperation items }])
        {
            lengths = items.Elements;
        }

        if (
            lengths is [IConversionOperation { Operand: IPropertyReferenceOperation { Property.Name: "Shape", Instance: { } like } }]
            && like is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation
            && rank is not null
            && ArrayKind.OfClass(like.Type)?.Rank == rank
        )
        {
            return new ZerosLink([], Bare(code.With(like)));
        }

        bool listsEachLength =
            lengths.Length == rank
            && lengths.All(length => length.Type?.SpecialType == SpecialType.System_Int32 && length is not ISpreadOperation);
        return listsEachLength && code.Type!.Name == $"D{rank}" ? new ZerosLink([.. lengths.Select(code.With)], null) : null;
    }

    /// <summary>The link for a method's result, whether that is new or goes into a destination.</summary>
    public Link? Method(LibraryCall call)
    {
        if (call.Method is { Name: "Zeros", IsStatic: true } && ArrayKind.IsArrayMember(call.Method) && CanFuse(call.ResultType))
        {
            return Zeros(call.Code, ArrayKind.Positional(call.Operation.Arguments));
        }

        if (call is { Method.Name: "Where", Names: "condition whenTrue whenFalse" } && CanFuse(call.ResultType))
        {
            ITypeSymbol type = ArrayKind.OfClass(call.ResultType)!.Element;
            Argument[] three = [call.Either("condition", type), call.Either("whenTrue", type), call.Either("whenFalse", type)];
            return new ElementwiseLink("Where", Formulas.Choice(type), three);
        }

        return call.Receiver is { } array && CanFuse(array.Code.Type)
            ? View(call, array) ?? Reduction(call, array) ?? (Link?)Elementwise(call, array)
            : null;
    }

    private static ViewLink? View(LibraryCall call, Argument array)
    {
        int? change = (call.Method.Name, call.Names) switch
        {
            ("Slice", "axis index") => -1,
            ("Slice", "axis range") or ("Flip", "axis") or ("Step", "axis step") or ("Transpose", "") or ("SwapAxes", "first second") => 0,
            ("Unsqueeze", "axis") => 1,
            _ => null,
        };
        return change is null || !call.IsInOrder ? null : new ViewLink(array, call.Method.Name, [.. call.Arguments], change.Value);
    }

    private ReductionLink? Reduction(LibraryCall call, Argument array)
    {
        // Only a method that the generator might have written can stand in another assembly's class.
        if (!ArrayKind.IsArrayMember(call.Method) && call.Names is not ("" or "axis") && !ArrayReader.IsMarkedGenerated(call.Method))
        {
            return null;
        }

        string name = call.Method.Name;
        ITypeSymbol element = ArrayKind.OfClass(array.Code.Type)!.Element;
        ITypeSymbol? result = ArrayKind.OfClass(call.ResultType)?.Element ?? call.ResultType;
        bool isPlainSum = result is not null && (Formulas.IsPrimitive(result) || result.Is("System.Numerics.Complex"));
        if (name == "Dot" && call.Names == "right" && isPlainSum && call.Either("right", element) is { ScalarType: null } right)
        {
            Formula product = Formulas.Operator("*", element, element, element, null);
            return new ReductionLink(
                new("Dot", product, [array with { Name = "left", NullName = "left" }, right]) { NeedsSameShape = true, GainsAlone = true },
                ReduceKind.Sum,
                null
            );
        }

        ReduceKind kind = name switch
        {
            "Sum" or "Mean" when isPlainSum => ReduceKind.Sum,
            "Min" or "Max" when Formulas.IsPrimitive(element) || element is ITypeParameterSymbol => name == "Min"
                ? ReduceKind.Min
                : ReduceKind.Max,
            "CountNonZero" when ArrayKind.IsInLibrary(call.Method) => ReduceKind.Sum,
            "Any" or "All" => name == "Any" ? ReduceKind.Any : ReduceKind.All,
            _ => ReduceKind.None,
        };
        bool hasAxes = call.Names is "axis" or "axes" or "axis keepDims" or "axes keepDims" && CanFuse(call.ResultType);
        ReducedAxes? axes = hasAxes
            ? ReducedAxes.Read(call.Arguments, call.Into is null && ArrayKind.OfClass(call.ResultType)!.Rank is not null)
            : null;
        if (kind == ReduceKind.None || (call.Names != "" && axes is null))
        {
            return null;
        }

        Formula? term =
            name == "CountNonZero" ? Formulas.OneUnlessZero(element, result!) : Formulas.Cast(element, result!, isChecked: false);
        return term is null ? null : new ReductionLink(new(name, term, [array]), kind, axes) { MeanType = name == "Mean" ? result : null };
    }

    private ElementwiseLink? Elementwise(LibraryCall call, Argument array)
    {
        if (!CanFuse(call.ResultType))
        {
            return null;
        }

        (string name, ITypeSymbol element, ITypeSymbol result) = (
            call.Method.Name,
            ArrayKind.OfClass(array.Code.Type)!.Element,
            ArrayKind.OfClass(call.ResultType)!.Element
        );
        switch (name, call.Names, call.Method.ContainingType.Name)
        {
            case ("Copy", "", _):
                return new(name, Formula.Identity(element), [array]);
            case ("Where", "condition otherwise", "ArraySelection"):
                Argument[] choice =
                [
                    call.Either("condition", element),
                    array with
                    {
                        Name = "whenTrue",
                    },
                    call.Either("otherwise", element) with
                    {
                        Name = "whenFalse",
                    },
                ];
                return new(name, Formulas.Choice(element), choice) { ShapedLike = 1 };
            case ("IsIn", "values", "ArrayMembership") when ArrayKind.IsInLibrary(call.Method) && call.Into is null:
                return Formulas.IsAmong(call.Arguments[0], element, result) is { } among ? new(name, among, [array]) : null;
            case ("Map", "function", "ElementAccess"):
                return MapFunction.Read(call.Arguments[0], array, result, context);
            case (_, "", _) when name.StartsWith("Cast", StringComparison.Ordinal) && ArrayKind.IsInLibrary(call.Method):
                return Formulas.Cast(element, result, isChecked: name == "CastChecked") is { } cast ? new(name, cast, [array]) : null;
            case (_, _, "ArrayMath" or "ArrayIntegerMath" or "ArrayComparisons") when ArrayKind.IsInLibrary(call.Method):
                Argument[] operands = [array, .. call.ParameterNames.Select(parameter => call.Either(parameter, element))];
                object? last = operands[^1].ScalarType is null ? null : operands[^1].Code.Constant;
                last = last is int whole && element.IsFloat() ? (double)whole : last;
                Formula? function =
                    call.Method.ContainingType.Name == "ArrayIntegerMath"
                        ? PairFormulas.OfIntegers(name, element)
                        : Formulas.Function(name, element, result, operands.Length, last);
                return function is { } formula ? new(name == "NotEqualTo" ? "EqualTo" : name, formula, operands) : null;
            default:
                return null;
        }
    }
}
