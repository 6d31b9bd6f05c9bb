using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

// Lines that lie side by side are searched together, one in each lane.
public static partial class ExtremeSearch
{
    private const int StripBytes = 4096;

    /// <summary>Searches as many lines as fill whole vectors and one strip, and says how many those were.</summary>
    [SkipLocalsInit]
    private static nuint SearchSideBySide<T, TDirection>(
        ref T first,
        nint stride,
        int length,
        TileRow<long> positions,
        nuint start,
        nuint lines
    )
        where TDirection : IDirection<T>
    {
        int vectors = (int)Math.Min(lines / (nuint)Vector<T>.Count, (nuint)(StripBytes / Vector<byte>.Count));
        int count = vectors * Vector<T>.Count;
        Span<Vector<byte>> best = stackalloc Vector<byte>[vectors];

        // A mark is the step at which a lane last improved, in each of its bytes, so it suits any element size.
        Span<Vector<byte>> marks = stackalloc Vector<byte>[vectors];
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, Vector<byte>>(ref first), vectors).CopyTo(best);
        for (int done = 0, steps; done < length; done += steps)
        {
            steps = Math.Min(byte.MaxValue, length - done);
            marks.Clear();
            for (int step = 0; step < steps; step++)
            {
                Improve<T, TDirection>(ref Unsafe.Add(ref first, (done + step) * stride), best, marks, new Vector<byte>((byte)(step + 1)));
            }

            ReadOnlySpan<byte> marked = MemoryMarshal.AsBytes(marks);
            for (int line = 0; line < count; line++)
            {
                ref long position = ref positions[start + (nuint)line];
                int mark = marked[line * Unsafe.SizeOf<T>()];
                position =
                    mark != 0 ? done + mark - 1
                    : done == 0 ? 0
                    : position;
            }
        }

        return (nuint)count;
    }

    private static void Improve<T, TDirection>(ref T row, Span<Vector<byte>> best, Span<Vector<byte>> marks, Vector<byte> mark)
        where TDirection : IDirection<T>
    {
        for (int index = 0; index < best.Length; index++)
        {
            (Vector<T> value, Vector<T> leader) = (Vector.LoadUnsafe(ref row, (nuint)(index * Vector<T>.Count)), best[index].As<byte, T>());
            Vector<byte> stays = (TDirection.IsNoBetter(value, leader) | Vector.IsNaN(leader)).As<T, byte>();
            best[index] = Vector.ConditionalSelect(stays, leader.As<T, byte>(), value.As<T, byte>());
            marks[index] = Vector.ConditionalSelect(stays, marks[index], mark);
        }
    }
}
