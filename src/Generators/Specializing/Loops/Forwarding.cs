using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// In a recurrence, each turn waits for the element that the last one stored. If that is the loop's only store, a local can hand
/// the value on sooner than memory does, whatever the arrays overlap. The store itself stays.
/// </summary>
/// <param name="Store">The assignment.</param>
/// <param name="Target">What it assigns to.</param>
/// <param name="Reads">The accesses that the local replaces. A compound assignment to an element that stays is one of them.</param>
/// <param name="Name">The local.</param>
internal sealed record Forwarding(IAssignmentOperation Store, Access Target, Access[] Reads, string Name)
{
    public static Forwarding? Find(Loop loop, Nest nest)
    {
        IOperation body = loop.Operation.Body;
        if (
            loop is not { Count: { } count, Current: null, Children: [], Lanes: null, Writes.IsUnknown: false }
            || loop.Accesses.Where(access => access.IsWritten).ToArray()
                is not [{ IsProven: true, Indices.IsEmpty: false, Guards.IsEmpty: true, Code.Within: null } target]
            || !target.IsLinearIn(loop)
            || !Formulas.IsPrimitive(target.Array.Kind.Element)
            || target.Code.Operation.Parent is not IAssignmentOperation { Parent: IExpressionStatementOperation statement } store
            || store is not (ISimpleAssignmentOperation { IsRef: false } or ICompoundAssignmentOperation)
            || (statement != body && statement.Parent != body)
            || body.DescendantsAndSelf().Count(WritesElement) != 1
        )
        {
            return null;
        }

        bool IsLastStored(Access read) =>
            read is { IsProven: true, Indices.IsEmpty: false, Code.Within: null }
            && read.Array == target.Array
            && read.Code.Operation.Syntax.SpanStart < statement.Syntax.Span.End
            && read.Code.Operation.Parent is not IArgumentOperation { Parameter.RefKind: not RefKind.None }
            && read.Forms.Select((form, axis) => target.Forms[axis]! - form! - (target.Forms[axis]!.FactorOf(count.Counter) * count.Step))
                .All(rest => rest is { IsConstant: true, Constant: 0 });

        Access[] reads =
        [
            .. loop.Accesses.Where(access => (access != target || store is ICompoundAssignmentOperation) && IsLastStored(access)),
        ];
        return reads.Length == 0 ? null : new Forwarding(store, target, reads, nest.Names.Take("stored"));
    }

    private static bool WritesElement(IOperation part) =>
        (ArrayKind.ElementAccess(part) is not null || Variables.LoopOfElement(part) is not null) && Variables.IsWritten(part);
}
