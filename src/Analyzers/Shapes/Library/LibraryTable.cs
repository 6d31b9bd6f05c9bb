using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Checks a use of a member, and says what is known about its result.</summary>
internal delegate Fact? ShapeRule(Call call);

/// <summary>The library's shape rules that a <c>[Shape]</c> annotation cannot state. A new operation adds a row.</summary>
internal static class LibraryTable
{
    private const string Totals = "Sum|Mean|Product|Variance|StandardDeviation|Any|All|NanSum|NanMean|CountNonZero";
    private const string Choices = "Min|Max|ArgMax|ArgMin|NanMin|NanMax|Median|Quantile";

    // Names and parameters are regular expressions, the latter with a letter for each: i is an int, x an Index, r a Range, I and R are spans
    // of ints and of ranges, a is an NdArray and v anything else. An extension method's receiver does not count.
    private static readonly Row[] ArrayRows =
    [
        new("Zeros|Full|Constant|RandomUniform|RandomNormal", "I.*", Array(call => Reshaping.CreateInClass(call, 0))),
        new("WrapUnmanaged", "vIvv", Array(call => Reshaping.CreateInClass(call, 1))),
        new("Wrap", "viIv", Array(call => Reshaping.CreateInClass(call, 2))),
        new("Zeros|FromBytes", "vIv?", Array(call => Reshaping.Create(call, call.ListAt(1)))),
        new("Range", "v+i?", Array(Progressions.Range)),
        new("From", "v", Array(Rearranging.Nested)),
        new("Linspace", "vviv", Array(call => Reshaping.Create(call, new ArrayShape([call.Arguments[2].Number])))),
        new("Parse", "a|v", Array(call => call.Arguments[0].Shape)),
        new("From|Wrap", "[vI]I", Array(Reshaping.Fill)),
        new("Wrap", "a", Array(call => call.Arguments[0].Shape)),
        new("Shape", "", call => new LengthsFact(call.Shape)),
        new("Rank", "", call => Number(call, call.Shape.Rank)),
        new("Count", "", call => Number(call, call.Shape.Count)),
        new("ToArray|AsSpan", "", Array(call => new ArrayShape([new Axis(call.Shape.Count, call.Syntax)]))),
        new("this", "[ixr]+|I|R", Array(Indexing.Index)),
        new("this", "a", Array(Gathering.Masked)),
        new("this", "v", Array(Indexing.IndexByList)),
        new("RowSpan", "i+", Array(Indexing.Index)),
        new("Slice", "i[xr]", Array(Indexing.Slice)),
        new("Flip", "i", Array(Indexing.Flip)),
        new("Step", "ii", Array(Indexing.Step)),
        new("Transpose", "", Array(call => call.Shape.Reverse())),
        new("Permute", "I", Array(Reshaping.Permute)),
        new("Reshape|ReshapeView", "i+|I", Array(Reshaping.Reshape)),
        new("BroadcastTo", "i+|I", Array(Reshaping.BroadcastTo)),
        new("Section", "III", Array(AxisViews.Section)),
        new("SqueezedSection", "III", Array(call => AxisViews.Squeeze(AxisViews.Section(call)))),
        new("Squeeze", "", Array(call => AxisViews.Squeeze(call.Shape))),
        new("Squeeze", "i", Array(AxisViews.SqueezeAxis)),
        new("Unsqueeze", "i", Array(call => AxisViews.Insert(call, call.Shape, call.Arguments[0], new Axis(1, call.Syntax)))),
        new("SwapAxes", "ii", Array(AxisViews.SwapAxes)),
        new("MoveAxis", "ii", Array(AxisViews.MoveAxis)),
        new("Unstack", "i", AxisViews.Unstack),
        new("Diagonal", "iii", Array(AxisViews.Diagonal)),
        new("SlidingWindows", "ii", Array(AxisViews.SlidingWindows)),
        new("Split|SplitAt", "[iI]i", AxisViews.Split),
        new(
            "Copy|ToContiguous|ToRectangular|Cast|CastChecked|CastTo.+|IsNaN|IsFinite|IsInfinity|Abs|Sign|Sqrt|Cbrt|Exp|Log|Log2|Log10",
            "",
            Array(call => call.Shape)
        ),
        new("Sin|Cos|Tan|Asin|Acos|Atan|Sinh|Cosh|Tanh|Floor|Ceiling|Truncate|Round", "", Array(call => call.Shape)),
        new("Exp2|ExpM1|LogP1|Asinh|Acosh|Atanh|Erf|Erfc|IsNegative", "", Array(call => call.Shape)),
        new(
            "Map|Clip|Mod|Pow|Minimum|Maximum|EqualTo|NotEqualTo|Roll|FloorDivide|CopySign|LogAddExp|NextAfter",
            "v+",
            Array(call => call.Shape)
        ),
        new("IsIn", ".", Array(call => call.Shape)),
        new(
            "Pow|Minimum|Maximum|Atan2|Hypot|EqualTo|NotEqualTo|IsClose|AllClose|Mod|FloorDivide|CopySign|LogAddExp|NextAfter",
            "av*",
            Array(call => Broadcasting.Together(call, [call.Receiver!, call.Arguments[0]]))
        ),
        new("Where", "aaaa", Array(call => Broadcasting.Into(call, [.. call.Arguments.Take(3)], call.Arguments[3]))),
        new(
            "Where",
            "a[av]{2}",
            Array(call =>
                Broadcasting.Together(
                    call,
                    [
                        .. call.Arguments.Where(
                            (_, position) => ArrayTypes.IsNdArray(call.Member.OriginalDefinition.Parameters()[position].Type)
                        ),
                    ]
                )
            )
        ),
        new("Lookup", "a", Array(call => call.Arguments[0].Shape)),
        new("Where|SetMasked", "av", Array(call => Broadcasting.Into(call, [call.Arguments[0]], call.Receiver!))),
        new("Where", "aa", Array(call => Broadcasting.Into(call, call.Arguments, call.Receiver!))),
        new("GetMasked|SetMasked", "aa?", Array(Gathering.Masked)),
        new("Sort|ArgSort|CumSum|CumProduct", "i", Array(Indexing.Flip)),
        new("Roll", "i", Array(call => call.Shape)),
        new("Roll", "ii", Array(call => Indexing.HasAxis(call, call.Receiver!, call.Arguments[1]) ? call.Shape : null)),
        new("CumSum|CumProduct", "", Array(call => new ArrayShape([new Axis(call.Shape.Count, call.Syntax)]))),
        new("SearchSorted", "av", Array(call => call.Arguments[0].Shape)),
        new("Take", "Ii", Array(Rearranging.Take)),
        new("Take", "ai", Array(call => Gathering.Take(call, call.Arguments[1]))),
        new("TakeAlong", "ai", Array(Gathering.TakeAlong)),
        new("AddAt", "[Ia].i", Array(Gathering.AddAt)),
        new(
            "Histogram",
            "ivva",
            Array(call => Broadcasting.Into(call, [call.Arguments[3]], call.Receiver!) is null ? null : new([call.Arguments[0].Number]))
        ),
        new("Repeat", "i", Array(call => new ArrayShape([new Axis(call.Shape.Count * call.Arguments[0].Number.Length, call.Syntax)]))),
        new("Repeat", "ii", Array(Growing.Repeat)),
        new("Repeat", "[Ia]i", Array(Growing.RepeatBy)),
        new("Tile", "i", Array(call => Growing.Tile(call, new ArrayShape([call.Arguments[0].Number])))),
        new("Tile", "I", Array(call => Growing.Tile(call, call.ListAt(0)))),
        new("Diff", "ii", Array(Growing.Diff)),
        new("UpperTriangle|LowerTriangle", "i", Array(Growing.Triangle)),
        new("Broadcast", "v", Growing.Broadcast),
        new("Meshgrid", "vv|aav", Growing.Meshgrid),
        new("ApplyPermutation", "[Ia]i", Array(Rearranging.ApplyPermutation)),
        new("Concatenate", "vi", Array(Rearranging.Concatenate)),
        new("Stack", "vi", Array(Rearranging.Stack)),
        new("Pad", "IIv", Array(call => Rearranging.Pad(call, 0))),
        new("Pad", "vII", Array(call => Rearranging.Pad(call, 1))),
        new("Resize", "I", Array(call => call.HasOnePerAxis(0) ? Reshaping.Create(call, call.ListAt(0)) : null)),
        new("CopyTo|Cast", "a", Array(call => Broadcasting.Into(call, [call.Receiver!], call.Arguments[0]))),
        new("MatMul", "aa?", Array(MatrixProduct.Of)),
        new("Cholesky|SymmetricEigen|SymmetricEigenvalues|LogDeterminant", "", FactorizationRules.OfSquare),
        new("Qr|PivotedQr|Svd|SingularValues|PseudoInverse|MatrixRank", "v?", FactorizationRules.OfAnyMatrix),
        new("SolveTriangular", "avv", Array(call => FactorizationRules.OfSystem(call, isSquare: true))),
        new("MinimumNormLeastSquares", "av", Array(call => FactorizationRules.OfSystem(call, isSquare: false))),
        new("ConjugateTranspose", "", Array(call => call.Shape.Reverse())),
        new("ConjugateTranspose", "ii", Array(AxisViews.SwapAxes)),
        new("ConjugatePermute", "I", Array(Reshaping.Permute)),
        new(
            "Real|Imaginary|Magnitude|Phase|Conjugate|Reciprocal|IsReal|IsImaginary|IsInteger|IsNearZero|ToDense|ToCsr|ToCoo",
            "v?",
            Array(call => call.Shape)
        ),
        new("Compare", "av", Array(call => Broadcasting.Together(call, [call.Receiver!, call.Arguments[0]]))),
        new("FromParts", "aa", Array(call => Broadcasting.Together(call, call.Arguments))),
        new("TensorDot", "aia?", Array(TensorRules.TensorDotByCount)),
        new("TensorDot", "aIIa?", Array(TensorRules.TensorDotByLists)),
        new("VectorDot", "aa?i", Array(TensorRules.VectorDot)),
        new("Cross", "aa?i", Array(TensorRules.Cross)),
        new("Covariance|Correlation", "iv?", Array(TensorRules.Covariance)),
        new(Totals, "[iI]v*", Array(call => ReductionRules.OfMethod(call, needsElements: false))),
        new(Choices, "(v?[iI]v*)?", Array(call => ReductionRules.OfMethod(call, needsElements: true))),
    ];

    private static readonly Row[] ShapeRows =
    [
        new(".ctor|Create", "I", call => call.Arguments[0].Fact as LengthsFact),
        new("this", "i|x", Indexing.LengthOfAxis),
        new("Rank", "", call => Number(call, (call.Receiver?.Fact as LengthsFact)?.Lengths.Rank)),
        new("AsSpan|ToArray", "", call => call.Receiver?.Fact),
        new("op_Equality|Equals", "vv?", AreSame),
        new("op_Inequality", "vv", call => Arithmetic.Not(AreSame(call))),
        new("Assert", "avv", Assertions.Assert),
        new("Reveal", ".", Assertions.Reveal),
    ];

    private static readonly Row[] BufferRows =
    [
        new("Length", "", call => call.Shape.Rank == 1 ? new NumberFact(call.Shape[0]) : Number(call, call.Shape.Count)),
        new("GetLength", "i", call => call.Arguments[0].Constant is >= 0 and int axis ? new NumberFact(call.Shape[axis]) : null),
    ];

    /// <summary>The rule for a member that the library declares or generates, or null.</summary>
    public static ShapeRule? Find(ISymbol member)
    {
        INamedTypeSymbol owner = member.ContainingType;
        Row[] rows =
            owner.Is("Rankwise.Shape") ? ShapeRows
            : owner.SpecialType == SpecialType.System_Array || owner.IsSpan() ? BufferRows
            : ArrayTypes.IsLibraryMember(member) ? ArrayRows
            : [];
        if (rows.Length == 0)
        {
            return null;
        }

        bool isExtension = member is IMethodSymbol { IsExtensionMethod: true };
        string name = member is IPropertySymbol { IsIndexer: true } ? "this" : member.Name;
        List<IParameterSymbol> own = [.. member.Parameters().Skip(isExtension ? 1 : 0)];
        string parameters = string.Concat(own.Select(parameter => Letter(parameter.Type)));
        ShapeRule? Match(string letters) => rows.FirstOrDefault(row => row.Matches(name, letters))?.Rule;

        // Algebra's rows may name the destination themselves.
        int into = own.FindIndex(parameter => parameter.Name == "into" && IntoRule.IsDestination(parameter));
        Stretch stretch = $"|{Totals}|{Choices}|".Contains($"|{name}|") ? Stretch.Neither : Stretch.First;
        ShapeRule? rule =
            into < 0 ? Match(parameters) ?? (rows == ArrayRows ? FindByAxes(member, parameters) : null)
            : member.ContainingAssembly.Name == "Rankwise.Algebra" && Match(parameters) is { } whole ? whole
            : Match(parameters.Remove(into, 1)) is { } plain ? IntoRule.From(plain, into, stretch)
            : null;
        return rule is not null && isExtension
            ? call => rule(call with { Receiver = call.Arguments[0] with { Name = null }, Arguments = [.. call.Arguments.Skip(1)] })
            : rule;
    }

    /// <summary>The members whose names and parameters follow from a class's axes.</summary>
    private static ShapeRule? FindByAxes(ISymbol member, string parameters)
    {
        if (ArrayTypes.ShapeOf(member.ContainingType) is not { Gap: null } shape)
        {
            return null;
        }

        List<string> names = [.. shape.Axes.Select(axis => axis.Name?.Text).OfType<string>().Distinct()];
        int Named(string prefix, string suffix) =>
            shape.Axes.ToList().FindIndex(axis => axis.Name is { } name && prefix + Identifiers.OfAxis(name.Text) + suffix == member.Name);
        bool isPlain = shape.Axes.All(axis => axis is { Name: null, Length: null });
        Axis Given(Call call, Axis axis, int position) =>
            isPlain ? call.Arguments[position].Number
            : axis.Name is null ? axis
            : call.Arguments[names.IndexOf(axis.Name.Text)].Number;

        bool takesLengths = parameters == new string('i', isPlain ? shape.Axes.Count : names.Count);
        if (member is IMethodSymbol { MethodKind: MethodKind.Constructor } && takesLengths)
        {
            return Array(call => Reshaping.Create(call, shape.Select((axis, position) => Given(call, axis, position))));
        }

        if (parameters == "x" && Named("At", "") is >= 0 and int sliced)
        {
            return Array(call => Indexing.Select(call, call.Shape, sliced, call.Arguments[0], isRange: false));
        }

        return parameters == "" && Named("", "Length") is >= 0 and int measured ? call => new NumberFact(call.Shape[measured]) : null;
    }

    private static Fact? AreSame(Call call)
    {
        (Fact? left, Fact? right) = ((call.Receiver ?? call.Arguments[0]).Fact, call.Arguments[call.Arguments.Count - 1].Fact);
        bool areShapes = call.Member.Parameters().All(parameter => parameter.Type.Is("Rankwise.Shape"));
        return !areShapes || (left, right) is not (LengthsFact { Lengths: { Gap: null } one }, LengthsFact { Lengths: { Gap: null } other })
                ? null
            : one.Rank != other.Rank ? new TruthFact(false)
            : Arithmetic.AreEqual([.. one.Axes.Zip(other.Axes, (first, second) => (first.Length, second.Length))]);
    }

    private static ShapeRule Array(Func<Call, ArrayShape?> rule) => call => rule(call) is { } shape ? new ArrayFact(shape) : null;

    private static NumberFact? Number(Call call, int? number) => number is { } known ? Number(call, (Length)known) : null;

    private static NumberFact Number(Call call, Length? number) => new(new Axis(number, call.Syntax));

    private static char Letter(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Int32 ? 'i'
        : type.Is("System.Index") ? 'x'
        : type.Is("System.Range") ? 'r'
        : type.IsSpan() && Letter(((INamedTypeSymbol)type).TypeArguments[0]) is ('i' or 'r') and var item ? char.ToUpperInvariant(item)
        : ArrayTypes.IsNdArray(type) ? 'a'
        : 'v';

    private sealed record Row(string Names, string Parameters, ShapeRule Rule)
    {
        // There are more rows than Regex's own cache holds.
        private readonly Regex pattern = new($"^({Names}) ({Parameters})$");

        public bool Matches(string name, string letters) => pattern.IsMatch($"{name} {letters}");
    }
}
