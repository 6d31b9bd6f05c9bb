using Rankwise.CompilerServices;

namespace Rankwise.Tests.Support;

/// <summary>Matrices in the layouts that the engine tells apart.</summary>
internal static class PassLayouts
{
    public const int Count = 6;

    public static readonly (int Rows, int Columns)[] SmallShapes =
    [
        (1, 1),
        (1, 3),
        (1, 37),
        (1, 2501),
        (7, 3),
        (5, 35),
        (70, 67),
        (700, 5),
    ];

    public static NdArray<T> Zeros<T>(int layout, int rows, int columns) =>
        layout switch
        {
            0 => ArrayFamily.Zeros<T>([rows, columns]),
            1 => ArrayFamily.Zeros<T>([rows, columns + 3]).Slice(1, 1..^2),
            2 => ArrayFamily.Zeros<T>([rows, columns]).Flip(1),
            3 => ArrayFamily.Zeros<T>([rows, 2 * columns]).Step(1, 2),
            4 => ArrayFamily.Zeros<T>([columns, rows]).Transpose(),
            _ => ArrayFamily.Zeros<T>([(rows * columns) + 1]).Slice(0, 1..).ReshapeView(rows, columns),
        };

    public static NdArray<T> Holding<T>(T[] values, int layout, int rows, int columns)
    {
        NdArray<T> dense = Zeros<T>(0, rows, columns);
        values.CopyTo(dense.AsSpan());
        NdArray<T> view = Zeros<T>(layout, rows, columns);
        dense.CopyTo(view);
        return view;
    }
}
