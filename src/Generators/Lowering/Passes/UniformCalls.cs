using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// An approximate function of uniform arguments is best left to the scalar library, which gives the method's very bits.
/// But where the kernel also applies it to its elements, both take the vector form, so that equal arguments give equal results.
/// </summary>
internal static class UniformCalls
{
    /// <summary>.NET's scalar forms of these are far less accurate than the promise, or do not exist.</summary>
    private static readonly Op[] AlwaysVector = [Op.LogP1, Op.ExpM1, Op.Erf, Op.Erfc];

    public static void PreferScalar(List<Value> values)
    {
        HashSet<Op> vector = [.. AlwaysVector, .. values.Where(value => value.Varies).Select(value => value.Op)];
        foreach (
            Value value in values.Where(value =>
                OperationTable.Of(value.Op).IsApproximate && value.Type.Kind == LaneKind.Float && !vector.Contains(value.Op)
            )
        )
        {
            (value.Op, value.Text) = (Op.ScalarCall, OperationTable.CallText($"{value.Type.Name}.{value.Op}", value.Arguments.Length));
        }
    }
}
