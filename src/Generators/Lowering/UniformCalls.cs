using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// An approximate function of uniform arguments is best left to the scalar library, which gives the method's very bits.
/// But where the kernel also applies it to its elements, both take the vector form, so that equal arguments give equal results.
/// </summary>
internal static class UniformCalls
{
    public static Value[] PreferScalar(GraphBuilder graph, Value[] outputs)
    {
        HashSet<Op> varying = [.. GraphExtractor.InOrder(outputs).Where(value => value.Varies).Select(value => value.Op)];
        bool CanBeScalar(Value value) =>
            OperationTable.Of(value.Op).IsApproximate && value.Type.Kind == LaneKind.Float && !varying.Contains(value.Op);

        return GraphRewriter.Rewrite(outputs, (value, arguments) =>
            CanBeScalar(value)
                ? graph.Create(Op.ScalarCall, value.Type, false, arguments, $"{value.Type.Name}.{value.Op}")
                : graph.With(value, arguments)
        );
    }
}
