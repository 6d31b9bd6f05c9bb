using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Internal;

/// <summary>Allocates buffers. On Linux it asks for huge pages behind large ones, as NumPy does: touching fresh memory in small pages can take longer than computing it.</summary>
internal static unsafe partial class LargeBuffers
{
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    public static T[] Allocate<T>(int length, bool zeroed)
    {
        T[] buffer = zeroed ? new T[length] : GC.AllocateUninitializedArray<T>(length);
        if ((long)length * Unsafe.SizeOf<T>() >= 2 * HugePage && OperatingSystem.IsLinux())
        {
            Advise(buffer, (nint)length * Unsafe.SizeOf<T>());
        }

        return buffer;
    }

    private static void Advise(Array buffer, nint bytes)
    {
        fixed (byte* first = &MemoryMarshal.GetArrayDataReference(buffer))
        {
            (nint start, nint end) = (((nint)first + HugePage - 1) & -HugePage, ((nint)first + bytes) & -HugePage);

            // It is only advice, so a refusal changes nothing.
            _ = Advise(start, end - start, AdviseHugePages);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint length, int advice);
}
