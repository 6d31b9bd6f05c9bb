using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

/// <summary>An array's place in memory, for a native call. The elements neither move nor go until this is disposed.</summary>
public sealed class PinnedArray : IDisposable
{
    private readonly NdArray array;
    private readonly nint address;
    private GCHandle buffer;

    // Native code may hold the address after the program has dropped this object, so the owner needs a root too.
    private GCHandle root;
    private int isDisposed;

    private PinnedArray(NdArray array, GCHandle buffer, nint address) =>
        (this.array, this.buffer, this.address, root) = (array, buffer, address, GCHandle.Alloc(array));

    /// <summary>The address of the element whose indices are all zero. With a negative stride, others lie below it.</summary>
    /// <exception cref="ObjectDisposedException">The array is no longer pinned.</exception>
    public nint Address
    {
        get
        {
            ObjectDisposedException.ThrowIf(isDisposed != 0, this);
            return address;
        }
    }

    /// <summary>The length of each axis.</summary>
    public Shape Shape => array.Shape;

    /// <summary>The distance between neighbours along each axis, in elements. Along an axis of length 1 it means nothing.</summary>
    public ReadOnlySpan<nint> Strides => array.Layout.Strides;

    /// <summary>Lets the elements move again.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref isDisposed, 1) == 0)
        {
            buffer.Free();
            root.Free();
        }
    }

    internal static unsafe PinnedArray Of<T>(NdArray<T> array)
    {
        GCHandle buffer = GCHandle.Alloc(array.Storage.Memory, GCHandleType.Pinned);
        return new PinnedArray(array, buffer, (nint)Unsafe.AsPointer(ref array.Origin));
    }
}
