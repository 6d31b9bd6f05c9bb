using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>What a kernel does with one of its arrays. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct KernelParameter
{
    private KernelParameter(string name, ElementKind element, int size, bool isRead, bool isWritten)
    {
        Name = name;
        Element = element;
        Size = size;
        IsRead = isRead;
        IsWritten = isWritten;
    }

    internal string Name { get; }

    internal ElementKind Element { get; }

    internal int Size { get; }

    internal bool IsRead { get; }

    internal bool IsWritten { get; }

    /// <summary>An array that is only read.</summary>
    public static KernelParameter In<T>(string name) => Create<T>(name, isRead: true, isWritten: false);

    /// <summary>An array that is read and then written.</summary>
    public static KernelParameter Ref<T>(string name) => Create<T>(name, isRead: true, isWritten: true);

    /// <summary>An array that is only written.</summary>
    public static KernelParameter Out<T>(string name) => Create<T>(name, isRead: false, isWritten: true);

    private static KernelParameter Create<T>(string name, bool isRead, bool isWritten) =>
        new(name, ElementKind<T>.Instance, Unsafe.SizeOf<T>(), isRead, isWritten);
}
