using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rankwise.CompilerServices;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

public sealed class StructOf3BytesTests : StructOperandTests<InlineArray3<byte>>;

public sealed class StructOf8BytesTests : StructOperandTests<InlineArray2<int>>;

public sealed class StructOf12BytesTests : StructOperandTests<InlineArray3<int>>;

public sealed class StructOf16BytesTests : StructOperandTests<InlineArray2<long>>;

public sealed class StructOf24BytesTests : StructOperandTests<InlineArray3<long>>;

public sealed class StructOf72BytesTests : StructOperandTests<InlineArray9<long>>;

public sealed class StructOf1080BytesTests : StructOperandTests<InlineArray15<InlineArray9<long>>>;

/// <summary>Vector kernels whose elements are wider than their lanes, here bytes, so that a step is as long as it can be.</summary>
[Trait("Category", "Simd")]
public abstract class StructOperandTests<T>
    where T : unmanaged
{
    private readonly Random random = new(1);

    [Fact]
    public void Every_layout_is_mapped_whole()
    {
        foreach ((int rows, int columns) in PassLayouts.SmallShapes)
        {
            for (int layout = 0; layout < PassLayouts.Count; layout++)
            {
                CheckMap(rows, columns, layout, layout);
                CheckMap(rows, columns, layout, random.Next(PassLayouts.Count));
            }
        }
    }

    [Theory]
    [InlineData(1_200_000, 2)]
    [InlineData(1_200_000, 3)]
    [InlineData(1_200_000, 4)]
    [InlineData(16_000_000, 1)]
    public void Data_beyond_the_caches_is_mapped_whole(int bytes, int layout) =>
        CheckMap(5, (bytes / 5 / Unsafe.SizeOf<T>()) | 1, layout, 1);

    [Fact]
    public void Every_layout_is_reduced_whole()
    {
        Reduction<T> xor = Reduction.Of<T, Xor>("Xor", default);
        foreach ((int rows, int columns) in PassLayouts.SmallShapes.Append((1, 17_001)))
        {
            (Copying kernel, T[] values) = RandomElements(rows * columns);
            T[] expected = [values.Aggregate(Xor.Invoke)];
            for (int layout = 0; layout < PassLayouts.Count; layout++)
            {
                NdArray<T> input = PassLayouts.Holding(values, layout, rows, columns);
                AssertSameBytes(expected, [KernelCall.Reduce(kernel, xor, Operand.Of(input))]);

                int axis = random.Next(2);
                NdArray<T> kept = ArrayFamily.Zeros<T>([axis == 0 ? columns : rows]);
                KernelCall.ReduceAlong(kernel, xor, axis, Operand.Of(input), Operand.Of(kept));
                AssertSameBytes(expected, [kept.ToArray().Aggregate(Xor.Invoke)]);
            }
        }
    }

    private static Span<byte> BytesOf(ref T element) => MemoryMarshal.AsBytes(new Span<T>(ref element));

    private static void AssertSameBytes(ReadOnlySpan<T> expected, ReadOnlySpan<T> actual) =>
        Assert.True(MemoryMarshal.AsBytes(expected).SequenceEqual(MemoryMarshal.AsBytes(actual)));

    private void CheckMap(int rows, int columns, int inputLayout, int outputLayout)
    {
        (Copying kernel, T[] values) = RandomElements(rows * columns);
        NdArray<T> output = PassLayouts.Zeros<T>(outputLayout, rows, columns);

        KernelCall.Run(kernel, Operand.Of(PassLayouts.Holding(values, inputLayout, rows, columns)), Operand.Of(output));

        AssertSameBytes(values, output.ToArray());
    }

    /// <summary>Each element's first and last bytes differ by a new key, which tells it from whatever a buffer held before.</summary>
    private (Copying Kernel, T[] Values) RandomElements(int count)
    {
        var key = (byte)random.Next(1, 256);
        var values = new T[count];
        new Random(key).NextBytes(MemoryMarshal.AsBytes(values.AsSpan(0, Math.Min(count, 1009))));
        for (int index = 0; index < count; index++)
        {
            values[index] = values[index % 1009];
            Span<byte> bytes = BytesOf(ref values[index]);
            bytes[^1] = (byte)(bytes[0] ^ key);
        }

        return (new Copying(key), values);
    }

    private readonly struct Xor : IBinaryOperator<T, T, T>
    {
        public static string Name => nameof(Xor);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static T Invoke(T left, T right)
        {
            System.Numerics.Tensors.TensorPrimitives.Xor<byte>(BytesOf(ref left), BytesOf(ref right), BytesOf(ref left));
            return left;
        }
    }

    /// <summary>Returns its argument, which must be a real element.</summary>
    private readonly struct Copying(byte key) : IKernel
    {
        public static KernelSignature Signature { get; } =
            new("Copy", [KernelParameter.In<T>("element"), KernelParameter.Out<T>("into")], sizeof(byte), cost: 1);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void RunScalar(Tile tile, int row, nuint start, nuint limit)
        {
            for (nuint column = start; column < limit; column++)
            {
                ref T element = ref tile.Row<T>(0, row)[column];
                Assert.True((BytesOf(ref element)[0] ^ BytesOf(ref element)[^1]) == key, "A lane holds no real element.");
                tile.Row<T>(1, row)[column] = element;
            }
        }

        public void Run512(Tile tile) => RunSteps(tile, lanes: 64);

        public void Run256(Tile tile) => RunSteps(tile, lanes: 32);

        public void Run128(Tile tile) => RunSteps(tile, lanes: 16);

        private void RunSteps(Tile tile, nuint lanes)
        {
            Assert.True(tile.Columns % lanes == 0, "A row ends within a step.");
            for (int row = 0; row < tile.Rows; row++)
            {
                RunScalar(tile, row, 0, tile.Columns);
            }
        }
    }
}
