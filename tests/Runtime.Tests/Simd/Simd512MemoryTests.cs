using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;
using Rankwise.Internal;

namespace Rankwise.Tests.Simd;

/// <summary>Buffers are random and far longer than a step, and are compared whole, so the rest of each is a guard.</summary>
[AllWidths]
[Trait("Category", "Simd")]
public class Simd512MemoryTests
{
    private const int Column = 5;
    private const int BufferBytes = 2048;

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Interleaved_fields_load_into_a_vector_each(int fields) => CheckAll(new LoadingFields(fields));

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Storing_interleaved_fields_writes_only_their_structs(int fields) => CheckAll(new StoringFields(fields));

    [Fact]
    public void One_field_of_any_struct_moves_alone() => CheckAll(new MovingOneField());

    [Fact]
    public void Gather_follows_the_low_positions_in_both_directions() => CheckAll(new Gathering());

    [Fact]
    public void Masks_count_only_their_low_lanes() => CheckAll(new ReadingMasks());

    private static void CheckAll(ILaneCheck check) => LaneCounts.CheckAll(check, Vector512<byte>.Count);

    private static byte[] RandomBytes(Random random)
    {
        var bytes = new byte[BufferBytes];
        random.NextBytes(bytes);
        return bytes;
    }

    private static Vector512<T> RandomVector<T>(Random random) => Vector512.Create(RandomBytes(random)).As<byte, T>();

    private static ref T RowOf<T>(byte[] bytes) => ref Unsafe.As<byte, T>(ref bytes[0]);

    private static byte[] BytesOfLane<T>(Vector512<T> vector, int lane)
    {
        var bytes = new byte[Vector512<byte>.Count];
        vector.AsByte().CopyTo(bytes);
        return BytesAt<T>(bytes, lane * Unsafe.SizeOf<T>());
    }

    private static byte[] BytesAt<T>(byte[] bytes, int offset) => bytes[offset..(offset + Unsafe.SizeOf<T>())];

    private sealed class LoadingFields(int fields) : ILaneCheck
    {
        public void Run<T, TLanes>(Random random)
            where T : unmanaged
            where TLanes : struct, ILanes
        {
            byte[] memory = RandomBytes(random);
            var loaded = new Vector512<T>[fields];
            switch (fields)
            {
                case 2:
                    Simd512.LoadFields(ref RowOf<T>(memory), Column, TLanes.Count, out loaded[0], out loaded[1]);
                    break;
                case 3:
                    Simd512.LoadFields(ref RowOf<T>(memory), Column, TLanes.Count, out loaded[0], out loaded[1], out loaded[2]);
                    break;
                default:
                    Simd512.LoadFields(
                        ref RowOf<T>(memory),
                        Column,
                        TLanes.Count,
                        out loaded[0],
                        out loaded[1],
                        out loaded[2],
                        out loaded[3]
                    );
                    break;
            }

            for (int place = 0; place < fields * TLanes.Count; place++)
            {
                Assert.Equal(
                    BytesAt<T>(memory, ((Column * fields) + place) * Unsafe.SizeOf<T>()),
                    BytesOfLane(loaded[place % fields], place / fields)
                );
            }
        }
    }

    private sealed class StoringFields(int fields) : ILaneCheck
    {
        public void Run<T, TLanes>(Random random)
            where T : unmanaged
            where TLanes : struct, ILanes
        {
            byte[] memory = RandomBytes(random);
            byte[] expected = [.. memory];
            Vector512<T>[] values = [.. Enumerable.Range(0, fields).Select(_ => RandomVector<T>(random))];
            for (int place = 0; place < fields * TLanes.Count; place++)
            {
                BytesOfLane(values[place % fields], place / fields).CopyTo(expected, ((Column * fields) + place) * Unsafe.SizeOf<T>());
            }

            switch (fields)
            {
                case 2:
                    Simd512.StoreFields(ref RowOf<T>(memory), Column, TLanes.Count, values[0], values[1]);
                    break;
                case 3:
                    Simd512.StoreFields(ref RowOf<T>(memory), Column, TLanes.Count, values[0], values[1], values[2]);
                    break;
                default:
                    Simd512.StoreFields(ref RowOf<T>(memory), Column, TLanes.Count, values[0], values[1], values[2], values[3]);
                    break;
            }

            Assert.Equal(expected, memory);
        }
    }

    private sealed class MovingOneField : ILaneCheck
    {
        public void Run<T, TLanes>(Random random)
            where T : unmanaged
            where TLanes : struct, ILanes
        {
            const int Size = 21;
            const int Offset = 3;
            byte[] memory = RandomBytes(random);
            byte[] expected = [.. memory];
            Vector512<T> stored = RandomVector<T>(random);

            Vector512<T> loaded = Simd512.LoadField<T>(ref memory[0], Column, TLanes.Count, Size, Offset);
            Simd512.StoreField(stored, ref memory[0], Column, TLanes.Count, Size, Offset);

            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                int place = ((Column + lane) * Size) + Offset;
                Assert.Equal(BytesAt<T>(expected, place), BytesOfLane(loaded, lane));
                BytesOfLane(stored, lane).CopyTo(expected, place);
            }

            Assert.Equal(expected, memory);
        }
    }

    private sealed class Gathering : ILaneCheck
    {
        public void Run<T, TLanes>(Random random)
            where T : unmanaged
            where TLanes : struct, ILanes
        {
            if (TLanes.Count > Vector512<int>.Count)
            {
                return;
            }

            const int Middle = 40;
            byte[] memory = RandomBytes(random);
            ref InlineArray3<T> start = ref Unsafe.Add(ref RowOf<InlineArray3<T>>(memory), Middle);
            int[] positions =
            [
                .. Enumerable
                    .Range(0, Vector512<int>.Count)
                    .Select(lane => lane < TLanes.Count ? random.Next(-Middle, Middle) : int.MaxValue),
            ];

            Vector512<T> gathered = Simd512.Gather<InlineArray3<T>, T>(
                in start,
                Vector512.Create(positions),
                TLanes.Count,
                Unsafe.SizeOf<T>()
            );

            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                byte[] expected = BytesAt<T>(memory, ((3 * (Middle + positions[lane])) + 1) * Unsafe.SizeOf<T>());
                T alone = Tables.Read<InlineArray3<T>, T>(in start, positions[lane], Unsafe.SizeOf<T>());
                Assert.Equal(expected, BytesOfLane(gathered, lane));
                Assert.Equal(expected, MemoryMarshal.AsBytes([alone]).ToArray());
            }
        }
    }

    private sealed class ReadingMasks : ILaneCheck
    {
        public void Run<T, TLanes>(Random random)
            where T : unmanaged
            where TLanes : struct, ILanes
        {
            Vector512<T> growing = Vector512<T>.Zero;
            for (int lane = 0; lane < Vector512<T>.Count; lane++)
            {
                Vector512<T> single = Vector512<T>.Zero;
                Simd512.At(ref single, lane) = Vector512<T>.AllBitsSet[0];

                Assert.Equal(lane < TLanes.Count, Simd512.Any(single, TLanes.Count));
                Assert.Equal(lane < TLanes.Count ? 1UL << lane : 0, Simd512.Bits(single, TLanes.Count));
                Assert.Equal(growing.AsByte(), Simd512.First<T>((nuint)lane).AsByte());
                growing |= single;
            }

            Assert.False(Simd512.Any(Vector512<T>.Zero, TLanes.Count));
            foreach (nuint count in (nuint[])[(nuint)Vector512<T>.Count, 256, nuint.MaxValue])
            {
                Assert.Equal(Vector512<byte>.AllBitsSet, Simd512.First<T>(count).AsByte());
            }
        }
    }
}
