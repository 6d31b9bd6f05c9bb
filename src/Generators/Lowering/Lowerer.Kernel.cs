using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// The kernel as a whole: its loads, its body, its stores, and the passes that follow.
internal sealed partial class Lowerer
{
    /// <summary>Checks of the layouts that were worked out here against the runtime's own.</summary>
    private readonly SortedSet<string> requirements = new(StringComparer.Ordinal);

    private KernelGraph LowerKernel(bool widensResult)
    {
        // The two halves of a partial method may name their type parameters differently.
        if (!SymbolEqualityComparer.Default.Equals(declared, kernel))
        {
            BindTypeArguments(frame, kernel.TypeParameters, [.. declared.TypeParameters]);
        }

        IOperation body = BodyOf(kernel)
            ?? throw new NotVectorizableException(kernel.UserLocation(), "it has no body in this project", frame);
        IParameterSymbol[] arrays = [.. kernel.Parameters.Where(parameter => KernelChecker.RoleOf(parameter) != ParameterRole.Uniform)];
        MemoryLayout[] layouts = [.. arrays.Select(parameter => LayoutOf(parameter.Type, parameter.UserLocation()))];
        ITypeSymbol? resultType =
            kernel.ReturnsVoid ? null
            : widensResult ? Widened(kernel.ReturnType)
            : kernel.ReturnType;
        MemoryLayout? resultLayout = resultType is null ? null : LayoutOf(resultType, kernel.UserLocation());

        string?[] fields = KernelNames.UniformFields(declared);
        foreach (IParameterSymbol parameter in kernel.Parameters.Where(parameter => parameter.RefKind != RefKind.Out))
        {
            int operand = Array.IndexOf(arrays, parameter);
            PlaceOf(parameter)
                .Set!(
                    operand < 0 ? UniformParameter(parameter, fields[parameter.Ordinal]!) : Load(operand, parameter.Type, layouts[operand])
                );
        }

        findings = findings with { MeetsStaticConstructor = TypeInitialization.HasStaticConstructor(kernel.ContainingType) };
        RunBody(() => Execute(body));

        List<Output> outputs = [];
        for (int operand = 0; operand < arrays.Length; operand++)
        {
            if (arrays[operand].RefKind is RefKind.Ref or RefKind.Out)
            {
                outputs.Add(new Output(operand, layouts[operand], ToStored(PlaceOf(arrays[operand]).Get(), arrays[operand].Type)));
            }
        }

        if (resultType is not null)
        {
            outputs.Add(
                new Output(
                    arrays.Length,
                    resultLayout!,
                    ToStored(ConvertTo(Read(frame.Result), kernel.ReturnType, resultType, body), resultType)
                )
            );
        }

        return Finish(outputs, []);
    }

    /// <summary>Integer sums and products are 64-bit, each item of a tuple on its own.</summary>
    private ITypeSymbol Widened(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? compilation.CreateTupleTypeSymbol([.. tuple.TupleElements.Select(item => Widened(item.Type))])
        : ElementReader.WidenedForSum(type) == "long" ? compilation.GetSpecialType(SpecialType.System_Int64)
        : type;

    /// <param name="outputs">What is stored in every lane.</param>
    /// <param name="others">Makes the other effects that end a step.</param>
    private KernelGraph Finish(List<Output> outputs, List<Func<Value>> others)
    {
        if (findings is { ReadsObjects: true, MayChangeObjects: { } obstacle })
        {
            throw obstacle;
        }

        if (findings.Effects.IsEmpty && others.Count == 0 && outputs.Count != 0)
        {
            Narrow(outputs);
        }

        BailIfFailed();
        List<Value> roots = [.. findings.Effects, .. outputs.SelectMany(Store), .. others.Select(make => make())];
        List<Value> values = GraphExtractor.InOrder(roots);
        if (values.Count > MostNodes)
        {
            throw TooLarge();
        }

        IEnumerable<string> openTypes = values
            .Select(value => value.Type)
            .Where(type => type.Kind == LaneKind.Open)
            .Select(type => type.Name);
        requirements.UnionWith(openTypes.Select(IsSupported));

        UniformCalls.PreferScalar(values);
        roots.AddRange(BranchSkipper.Skip(graph, values));
        ScalarForms.Choose(graph, GraphExtractor.InOrder(roots));
        ConstantHider.Hide(graph, GraphExtractor.InOrder(roots));
        return GraphExtractor.Extract(graph, roots) with
        {
            Requirements = requirements.ToEquatableArray(),
            // A lane that throws goes through the scalar method.
            MayRunTypeInitializers =
                findings.MayRunInitializers || (findings.MeetsStaticConstructor && values.Exists(value => value.Op == Op.Bail)),
            HasSideEffects = findings.HasSideEffects,
            IsApproximate = findings.IsApproximate,
            NeedsUnchecked = compilation.Options.CheckOverflow,
            Warnings = Suppressions.For(findings.Named),
        };
    }

    private static string IsSupported(string type) => $"`Vector128<{type}>.IsSupported";

    private void Narrow(List<Output> outputs)
    {
        Value[] narrowed = LaneNarrower.Narrow(graph, [.. outputs.SelectMany(output => output.Values), .. findings.Failures]);
        int next = 0;
        foreach (Value[] values in outputs.Select(output => output.Values))
        {
            Array.Copy(narrowed, next, values, 0, values.Length);
            next += values.Length;
        }

        findings = findings with { Failures = [.. narrowed.Skip(next)] };
    }

    private MemoryLayout LayoutOf(ITypeSymbol type, Location location)
    {
        type = frame.Resolve(type);
        MemoryLayout layout = MemoryLayout.Of(type, StoredType) ?? throw CannotHold(type, location);
        if (layout.Leaves[0].Type.Kind == LaneKind.Open)
        {
            requirements.Add(IsSupported(layout.Leaves[0].Type.Name));
        }

        if (StoredType(type) is null)
        {
            requirements.Add($"`Unsafe.SizeOf<{type.QualifiedName()}>() == {layout.SizeText}");
        }

        return layout;
    }

    /// <summary>A stride, in bytes, is given only where the elements do not lie side by side.</summary>
    private Value Load(int operand, ITypeSymbol type, MemoryLayout layout, string? stride = null)
    {
        LaneType first = layout.Leaves[0].Type;
        if (stride is null && layout is { IsInterleaved: true, Leaves.Count: 1 })
        {
            return FromStored(type, _ => graph.PerStep(Op.Load, first, operand));
        }

        if (stride is null && layout.IsInterleaved)
        {
            Value all = graph.PerStep(Op.LoadFields, first, operand, $"{layout.Leaves.Count}");
            return FromStored(type, leaf => graph.Reinterpret(graph.Part(all, leaf, first), layout.Leaves[leaf].Type));
        }

        return FromStored(type, leaf =>
            graph.PerStep(Op.LoadField, layout.Leaves[leaf].Type, operand, $"{stride ?? layout.SizeText}, {layout.OffsetText(leaf)}")
        );
    }

    private IEnumerable<Value> Store(Output output)
    {
        (int operand, MemoryLayout layout, Value[] values, string? stride) = output;
        LaneType first = layout.Leaves[0].Type;
        if (stride is null && layout.IsInterleaved)
        {
            Op store = values.Length == 1 ? Op.Store : Op.StoreFields;
            return [graph.PerStep(store, first, operand, null, [.. values.Select(value => graph.Reinterpret(value, first))])];
        }

        string step = stride ?? layout.SizeText;
        return values.Select(
            (value, leaf) => graph.PerStep(Op.StoreField, value.Type, operand, $"{step}, {layout.OffsetText(leaf)}", value)
        );
    }

    /// <summary>The numbers that go into one operand.</summary>
    private sealed record Output(int Operand, MemoryLayout Layout, Value[] Values, string? Stride = null);
}
