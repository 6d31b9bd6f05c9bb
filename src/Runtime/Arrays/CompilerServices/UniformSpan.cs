using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>
/// Lets a kernel's struct, which cannot hold a span, reach the span parameter of the overload that runs it. That
/// parameter stays in place on the stack until the pass ends, and the collector keeps it up to date. For generated code only.
/// </summary>
/// <typeparam name="TSpan">A <see cref="Span{T}"/> or a <see cref="ReadOnlySpan{T}"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct UniformSpan<TSpan>
    where TSpan : allows ref struct
{
    private readonly void* parameter;

    internal UniformSpan(scoped ref TSpan parameter) => this.parameter = Unsafe.AsPointer(ref parameter);

    /// <summary>The span. Its elements are not pinned.</summary>
    public ref readonly TSpan Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.AsRef<TSpan>(parameter);
    }
}

/// <summary>Hands span parameters to a kernel's struct. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UniformSpan
{
    /// <summary>Points at a parameter of the calling method, which must outlive the pass.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="copy">Whether to give the parameter a copy of its elements first, since the pass could overwrite them.</param>
    public static UniformSpan<ReadOnlySpan<T>> Of<T>(ref ReadOnlySpan<T> parameter, bool copy)
    {
        parameter = copy ? parameter.ToArray() : parameter;
        return new(ref parameter);
    }

    /// <inheritdoc cref="Of{T}(ref ReadOnlySpan{T}, bool)"/>
    public static UniformSpan<Span<T>> Of<T>(ref Span<T> parameter, bool copy)
    {
        parameter = copy ? parameter.ToArray() : parameter;
        return new(ref parameter);
    }
}
