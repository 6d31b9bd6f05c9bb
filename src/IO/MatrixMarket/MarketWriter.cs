using System.Numerics;
using Rankwise.Algebra;
using static System.FormattableString;

namespace Rankwise.IO;

/// <summary>Writes Matrix Market files, after checking the symmetry that the caller states.</summary>
internal static class MarketWriter<T>
    where T : INumberBase<T>
{
    private static string Field =>
        Symmetries.IsComplex<T>() ? "complex"
        : T.IsZero(T.CreateTruncating(0.5)) ? "integer"
        : "real";

    public static Action<Stream> Prepare(SparseMatrix<T> matrix, MatrixSymmetry symmetry, bool asPattern)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        CooMatrix<T> coo = matrix.ToCoo();
        IEnumerable<(int Row, int Column, T Value)> entries = Enumerable
            .Range(0, coo.StoredCount)
            .Select(entry => (coo.RowIndices[entry], coo.ColumnIndices[entry], coo.Values[entry]));
        Check(coo.Shape, symmetry, entries, (row, column) => coo[row, column]);
        if (asPattern && symmetry is MatrixSymmetry.SkewSymmetric or MatrixSymmetry.Hermitian)
        {
            throw new ArgumentException("A pattern is general or symmetric.", nameof(symmetry));
        }

        entries = entries.Where(entry => entry.Row >= symmetry.FirstRow(entry.Column));
        return stream =>
            Write(
                stream,
                Invariant(
                    $"coordinate {(asPattern ? "pattern" : Field)} {Word(symmetry)}\n{coo.Shape[0]} {coo.Shape[1]} {entries.Count()}"
                ),
                entries,
                hasIndices: true,
                hasValues: !asPattern
            );
    }

    public static Action<Stream> Prepare(NdArray<T> array, MatrixSymmetry symmetry)
    {
        ArgumentNullException.ThrowIfNull(array);
        NdArray<T> matrix =
            array.Rank == 2 ? array
            : array.Rank == 1 ? array.Unsqueeze(1)
            : throw new ShapeException($"MatrixMarket.Save: it takes a vector or a matrix, not shape {array.Shape}.");
        IEnumerable<(int Row, int Column, T Value)> entries =
            from column in Enumerable.Range(0, matrix.Shape[1])
            from row in Enumerable.Range(0, matrix.Shape[0])
            select (row, column, matrix[row, column]);
        Check(matrix.Shape, symmetry, entries, (row, column) => matrix[row, column]);
        return stream =>
            Write(
                stream,
                Invariant($"array {Field} {Word(symmetry)}\n{matrix.Shape[0]} {matrix.Shape[1]}"),
                entries.Where(entry => entry.Row >= symmetry.FirstRow(entry.Column)),
                hasIndices: false,
                hasValues: true
            );
    }

    // The format allows "hermitian" only for complex numbers.
    private static string Word(MatrixSymmetry symmetry) =>
        Symmetries.Words[(int)(symmetry == MatrixSymmetry.Hermitian && !Symmetries.IsComplex<T>() ? MatrixSymmetry.Symmetric : symmetry)];

    private static void Check(
        Shape shape,
        MatrixSymmetry symmetry,
        IEnumerable<(int Row, int Column, T Value)> entries,
        Func<int, int, T> element
    )
    {
        if (!Enum.IsDefined(symmetry) || (symmetry != MatrixSymmetry.General && shape[0] != shape[1]))
        {
            throw new ArgumentException($"A matrix of shape {shape} cannot be {symmetry}.", nameof(symmetry));
        }

        foreach ((int row, int column, T value) in symmetry == MatrixSymmetry.General ? [] : entries)
        {
            if (!element(column, row).Equals(symmetry.Mirror(value)))
            {
                throw new ArgumentException(
                    Invariant(
                        $"The matrix is not {symmetry}: [{row}, {column}] is {value}, and [{column}, {row}] is {element(column, row)}."
                    ),
                    nameof(symmetry)
                );
            }
        }
    }

    private static void Write(
        Stream stream,
        string header,
        IEnumerable<(int Row, int Column, T Value)> entries,
        bool hasIndices,
        bool hasValues
    )
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine($"%%MatrixMarket matrix {header}");
        foreach ((int row, int column, T value) in entries)
        {
            writer.Write(hasIndices ? Invariant($"{row + 1} {column + 1}{(hasValues ? " " : "")}") : "");
            if (hasValues && Symmetries.IsComplex<T>())
            {
                Complex number = Complex.CreateTruncating(value);
                NumberText.Write(writer, number.Real);
                writer.Write(' ');
                NumberText.Write(writer, number.Imaginary);
            }
            else if (hasValues)
            {
                NumberText.Write(writer, value);
            }

            writer.WriteLine();
        }
    }
}
