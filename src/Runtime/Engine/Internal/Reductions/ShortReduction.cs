using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Reduces so few elements that planning would take longer: a scalar loop fills one buffer, whose rows are then folded. It takes any
/// strides and broadcasts that fit a <see cref="Plane"/>. It declines anything else, also every mistake.
/// </summary>
[SkipLocalsInit]
internal static unsafe class ShortReduction<T>
{
    private const int BufferBytes = 4096;

    /// <summary>The last operand receives the outcome. All inputs are read before that, so it may overlap them.</summary>
    /// <remarks>Inlined, its buffer would be cleared on every call of the caller.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRun(BoundKernel kernel, Reduction<T> reduction, int? axis, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        ref readonly PinnedOperand lead = ref operands[0];
        Unsafe.SkipInit(out PerOperand<Cursor> memory);
        var cursors = (Cursor*)&memory;
        if (
            RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            || lead.Count > Math.Min(signature.MostWithoutPlan, BufferBytes / Unsafe.SizeOf<T>())
            || !Plane.TryPoint(signature.Parameters, operands[..^1], lead, cursors, out int rows, out int columns)
        )
        {
            return false;
        }

        bool foldsColumns = axis is 0 or -2;
        (int results, int terms) =
            axis is null ? (1, rows * columns)
            : foldsColumns ? (columns, rows)
            : (rows, columns);
        if (axis is not null && !(axis is >= -2 and < 2 && lead.Layout!.Rank == 2 && IsDenseVector(operands[^1], results)))
        {
            return false;
        }

        int size = Unsafe.SizeOf<T>();
        Unsafe.SkipInit(out Values values);
        cursors[operands.Length - 1] = foldsColumns ? new Cursor((byte*)&values, size, terms * size) : Cursor.Dense(&values, columns, size);
        kernel.RunAlongLongerSide(cursors, rows, columns);
        reduction.FoldRows(Cursor.Dense(&values, terms, size), results, terms, operands[^1].Origin);
        return true;
    }

    private static bool IsDenseVector(in PinnedOperand operand, int length) => operand.Layout?.DenseKey == Layout.KeyOfSpan(length);

    [InlineArray(BufferBytes / sizeof(long))]
    private struct Values
    {
        private long element;
    }
}
