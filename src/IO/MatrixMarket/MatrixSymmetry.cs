using System.Numerics;

namespace Rankwise.IO;

/// <summary>How a square matrix's upper triangle follows from its lower one.</summary>
public enum MatrixSymmetry
{
    /// <summary>It does not.</summary>
    General,

    /// <summary>It is the mirror image.</summary>
    Symmetric,

    /// <summary>It is the negated mirror image, and the diagonal is zero.</summary>
    SkewSymmetric,

    /// <summary>It is the conjugated mirror image.</summary>
    Hermitian,
}

/// <summary>What the reader and the writer both know about symmetries.</summary>
internal static class Symmetries
{
    /// <summary>The words in a header, in the order of <see cref="MatrixSymmetry"/>.</summary>
    public static string[] Words { get; } = ["general", "symmetric", "skew-symmetric", "hermitian"];

    public static bool IsComplex<T>() => typeof(T) == typeof(Complex) || typeof(T) == typeof(Complex32);

    /// <summary>The first row of a column that a file stores.</summary>
    public static int FirstRow(this MatrixSymmetry symmetry, int column) =>
        symmetry == MatrixSymmetry.General ? 0
        : symmetry == MatrixSymmetry.SkewSymmetric ? column + 1
        : column;

    /// <exception cref="OverflowException">The type cannot hold the negated value.</exception>
    public static T Mirror<T>(this MatrixSymmetry symmetry, T value)
        where T : INumberBase<T> =>
        symmetry == MatrixSymmetry.SkewSymmetric ? checked(T.Zero - value)
        : symmetry == MatrixSymmetry.Hermitian && IsComplex<T>() ? T.CreateTruncating(Complex.Conjugate(Complex.CreateTruncating(value)))
        : value;
}
