using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>Lets generic code create the specialized class of an element type, without reflection. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArrayFamily
{
    /// <summary>Announces a family as its assembly loads. The first one for an element type stays.</summary>
    public static void Register<T>(Func<ArrayStorage<T>, NdArray<T>> create) =>
        Interlocked.CompareExchange(ref Registered<T>.Create, create, null);

    internal static NdArray<T> Create<T>(ArrayStorage<T> storage) =>
        Registered<T>.Create is { } create ? create(storage) : new ArrayWithoutFamily<T>(storage);

    private static class Registered<T>
    {
        public static Func<ArrayStorage<T>, NdArray<T>>? Create;
    }

    private sealed class ArrayWithoutFamily<T>(ArrayStorage<T> storage) : NdArray<T>(storage);
}
