using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>Lets generic code create the specialized class of an element type, without reflection. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArrayFamily
{
    private static readonly Dictionary<Type, Func<Layout, NdArray>> ZerosByType = [];

    /// <summary>Announces a family as its assembly loads. The first one for an element type stays.</summary>
    public static void Register<T>(Func<ArrayStorage<T>, NdArray<T>> create)
    {
        lock (ZerosByType)
        {
            Registered<T>.Create ??= create;
            ZerosByType.TryAdd(typeof(T), Zeros<T>);
        }
    }

    /// <summary>A new array of zeros, in its family's class if there is one.</summary>
    public static NdArray<T> Zeros<T>(ReadOnlySpan<int> lengths) => Create(ArrayStorage.Zeros<T>(lengths));

    internal static NdArray Zeros(Type elementType, ReadOnlySpan<int> lengths)
    {
        ArgumentNullException.ThrowIfNull(elementType);
        Layout layout = Layout.RowMajor(lengths, nameof(Zeros));

        return ZerosOf(elementType)?.Invoke(layout)
            ?? throw new NotSupportedException(
                $"{elementType.Name} has no array family. Declare one: [ArrayOf<{elementType.Name}>] partial class Array{elementType.Name};"
            );
    }

    internal static bool Exists(Type elementType) => ZerosOf(elementType) is not null;

    internal static NdArray<T> Uninitialized<T>(Layout layout) => Create(ArrayStorage<T>.Uninitialized(layout));

    internal static NdArray<T> Uninitialized<T>(ReadOnlySpan<int> lengths, string operation) =>
        Uninitialized<T>(Layout.RowMajor(lengths, operation));

    internal static NdArray<T> Create<T>(ArrayStorage<T> storage) =>
        Registered<T>.Create is { } create ? create(storage) : new ArrayWithoutFamily<T>(storage);

    private static Func<Layout, NdArray>? ZerosOf(Type elementType)
    {
        // An assembly announces its families only once its code runs, and naming one of its types does not run any.
        System.Runtime.CompilerServices.RuntimeHelpers.RunModuleConstructor(elementType.Module.ModuleHandle);
        lock (ZerosByType)
        {
            return ZerosByType.GetValueOrDefault(elementType);
        }
    }

    private static NdArray<T> Zeros<T>(Layout layout) => Create(ArrayStorage<T>.Allocate(layout, zeroed: true));

    private static class Registered<T>
    {
        public static Func<ArrayStorage<T>, NdArray<T>>? Create;
    }

    private sealed class ArrayWithoutFamily<T>(ArrayStorage<T> storage) : NdArray<T>(storage);
}
