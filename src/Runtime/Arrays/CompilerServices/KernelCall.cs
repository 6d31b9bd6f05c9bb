using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>
/// Runs kernels and allocates their results. The <c>Run</c> and <c>Reduce</c> overloads, one per
/// number of operands, are generated. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class KernelCall
{
    /// <summary>An uninitialized array of the shape that the arguments broadcast to.</summary>
    public static NdArray<T> NewResult<T>(KernelSignature signature, params ReadOnlySpan<NdArray> arguments) =>
        ArrayFamily.Create(ArrayStorage<T>.Uninitialized(ResultLayout(signature, arguments)));

    /// <summary>As <see cref="NewResult"/>, in the class of <paramref name="model"/>.</summary>
    public static TArray NewResultLike<TArray, T>(
        IExactArray<TArray, T> model,
        KernelSignature signature,
        params ReadOnlySpan<NdArray> arguments
    )
        where TArray : NdArray<T>
    {
        Layout layout = ResultLayout(signature, arguments);
        return model.CreateExact(ArrayStorage<T>.Uninitialized(layout));
    }

    /// <summary>An uninitialized array of the shape that the arguments broadcast to, less one axis.</summary>
    public static NdArray<T> NewReducedResult<T>(KernelSignature signature, int axis, params ReadOnlySpan<NdArray> arguments)
    {
        Span<int> lengths = Broadcast(signature, arguments, stackalloc int[Layout.MaxRank]);
        lengths = OperandShapes.WithoutAxis(lengths, Axes.Normalize(axis, lengths, signature.Name), lengths);
        return ArrayFamily.Create(ArrayStorage<T>.Uninitialized(Layout.RowMajor(lengths, signature.Name)));
    }

    /// <summary>An uninitialized array for a reduction of the shape that the arguments broadcast to.</summary>
    public static NdArray<T> NewReducedResult<T>(KernelSignature signature, AxisChoice choice, params ReadOnlySpan<NdArray> arguments)
    {
        Span<int> lengths = Broadcast(signature, arguments, stackalloc int[Layout.MaxRank]);
        return ArrayFamily.Uninitialized<T>(choice.ResultOf(lengths, signature.Name, lengths), signature.Name);
    }

    private static Layout ResultLayout(KernelSignature signature, ReadOnlySpan<NdArray> arguments)
    {
        // Usually one argument has the result's shape already, and lends it its layout.
        foreach (NdArray candidate in arguments)
        {
            if (candidate is not null && AllFit(arguments, candidate.Layout))
            {
                return candidate.Layout.AsRowMajor(signature.Name);
            }
        }

        return Layout.RowMajor(Broadcast(signature, arguments, stackalloc int[Layout.MaxRank]), signature.Name);
    }

    private static bool AllFit(ReadOnlySpan<NdArray> arguments, Layout target)
    {
        foreach (NdArray argument in arguments)
        {
            if (argument is null || (argument.Layout != target && !Broadcasting.Fits(argument.Layout.Lengths, target.Lengths)))
            {
                return false;
            }
        }

        return true;
    }

    private static unsafe Span<int> Broadcast(KernelSignature signature, scoped ReadOnlySpan<NdArray> arguments, Span<int> buffer)
    {
        PerOperand<PinnedOperand> memory = default;
        Span<PinnedOperand> operands =
            arguments.Length <= Plane.MostOperands ? memory[..arguments.Length] : new PinnedOperand[arguments.Length];
        for (int index = 0; index < operands.Length; index++)
        {
            ArgumentNullException.ThrowIfNull(arguments[index], signature.Parameters[index].Name);
            operands[index] = new PinnedOperand(null, arguments[index].Layout, 0);
        }

        return OperandShapes.Broadcast(signature, operands, buffer);
    }
}
