namespace Rankwise.Internal;

/// <summary>
/// A bound comes as a double, but the elements may be narrower. One that was written as the bound, such as 0.7f
/// for 0.7, must count as lying on it, whichever way it was rounded.
/// </summary>
internal static class StoredBound
{
    /// <summary>An inclusive lower bound for elements of a type.</summary>
    public static double Lower<T>(double bound) => Math.Min(bound, WithinRange<T>(bound));

    /// <summary>An inclusive upper bound for elements of a type.</summary>
    public static double Upper<T>(double bound) => Math.Max(bound, WithinRange<T>(bound));

    /// <summary>The bound as an element of a floating-point type would hold it.</summary>
    public static double Rounded<T>(double bound) =>
        typeof(T) == typeof(float) || typeof(T) == typeof(Complex32) ? (float)bound
        : typeof(T) == typeof(Half) ? (double)(Half)bound
        : bound;

    // A bound outside the type's range is there to keep zero or infinity out.
    private static double WithinRange<T>(double bound) =>
        Rounded<T>(bound) is var rounded && rounded != 0 && double.IsFinite(rounded) ? rounded : bound;
}
