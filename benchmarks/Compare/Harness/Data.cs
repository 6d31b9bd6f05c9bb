using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Rankwise.Benchmarks;

/// <summary>The arrays that contestants share. They are pinned and start on a cache line, so that no run is lucky.</summary>
internal static class Data
{
    private const int CacheLine = 64;
    private const int MostCompared = 1 << 16;

    public static unsafe NdArray<T> Zeros<T>(params int[] lengths)
    {
        int count = lengths.Aggregate(1, (product, length) => product * length);
        T[] buffer = GC.AllocateArray<T>(count + CacheLine, pinned: true);
        int start = (int)(-(nint)Unsafe.AsPointer(ref buffer[0]) & (CacheLine - 1)) / Unsafe.SizeOf<T>();
        NdArray whole = buffer switch
        {
            float[] floats => ArrayFloat.D1.Wrap(floats),
            double[] doubles => ArrayDouble.D1.Wrap(doubles),
            _ => ArrayByte.D1.Wrap((byte[])(object)buffer),
        };
        return ((NdArray<T>)whole)[start..(start + count)].ReshapeView(lengths);
    }

    public static NdArray<T> Random<T>(double low, double high, params int[] lengths)
        where T : INumber<T>
    {
        NdArray<T> array = Zeros<T>(lengths);
        foreach (ref T element in array.AsSpan())
        {
            element = T.CreateTruncating(low + ((high - low) * System.Random.Shared.NextDouble()));
        }

        return array;
    }

    /// <summary>Evenly spread values of a result, and its last.</summary>
    public static double[] Sample<T>(ReadOnlySpan<T> values)
        where T : INumber<T>
    {
        var sample = new double[Math.Min(values.Length, MostCompared)];
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = double.CreateTruncating(values[(int)((long)i * (values.Length - 1) / Math.Max(sample.Length - 1, 1))]);
        }

        return sample;
    }

    public static Tensor<T> ToTensor<T>(NdArray<T> array) =>
        Tensor.Create(array.ToArray(), [.. array.Shape.Select(length => (nint)length)]);

    public static NumSharp.NDArray ToNumSharp<T>(NdArray<T> array)
        where T : unmanaged => NumSharp.np.array(array.ToArray()).reshape(array.Shape.ToArray());
}
