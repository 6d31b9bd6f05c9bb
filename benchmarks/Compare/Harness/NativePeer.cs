using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Benchmarks;

/// <summary>Builds peers.c with gcc, and calls its functions.</summary>
internal static unsafe class NativePeer
{
    public const string Flags = "-O3 -march=native -mprefer-vector-width=512 -ffast-math";

    private static readonly Lazy<nint> Library = new(() => Build("peers", Flags));

    /// <summary>A call of a function on arrays that are pinned for good, or null if there is no gcc.</summary>
    public static Action? Bind<T>(string function, int count, params NdArray<T>[] arrays) =>
        Bind(function, count, [.. arrays.Select(array => (nint)Unsafe.AsPointer(ref array.AsSpan()[0]))]);

    /// <summary>The same, for the addresses of such arrays.</summary>
    public static Action? Bind(string function, int count, nint[] arrays)
    {
        if (Library.Value == 0)
        {
            return null;
        }

        nint address = NativeLibrary.GetExport(Library.Value, function);
        nint[] starts = GC.AllocateArray<nint>(arrays.Length, pinned: true);
        arrays.CopyTo(starts, 0);

        // A C program would pay for no transition out of managed code.
        return () => ((delegate* unmanaged[SuppressGCTransition]<long, void*, void>)address)(count, Unsafe.AsPointer(ref starts[0]));
    }

    /// <summary>Compiles and loads a C file, or returns 0. Linking with -ffast-math would make the whole process flush denormals to zero.</summary>
    public static nint Build(string name, string flags) =>
        Scratch.TryRun("C", "gcc", [.. flags.Split(' '), "-fPIC", "-c", Path.Combine(AppContext.BaseDirectory, $"{name}.c")]) is not null
        && Scratch.TryRun("C", "gcc", "-shared", $"{name}.o", "-o", $"{name}.so", "-lm") is not null
            ? NativeLibrary.Load(Path.Combine(Scratch.Folder, $"{name}.so"))
            : 0;
}
