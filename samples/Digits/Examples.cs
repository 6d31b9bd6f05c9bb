using Rankwise;
using Rankwise.IO;

namespace Digits;

/// <summary>Images of 8 x 8 pixels from 0 to 1, one per row, and the digit that each shows.</summary>
internal sealed record Examples([property: Shape("_ 64")] ArrayFloat.D2 Images, ArrayLong.D1 Labels)
{
    public int Count => Images.Shape[0];

    public static Examples Load(string path)
    {
        ArrayFloat.D2 table = Csv.Load<float>(path).Values;
        return new(table[.., ..^1] / 16, ArrayLong.D1.Wrap(table[.., ^1].Cast<long>()));
    }

    public Examples Take(ReadOnlySpan<int> rows) => new(Images.Take(rows), Labels.Take(rows));

    public Examples Where(Func<int, bool> keepsRow) => Take([.. Enumerable.Range(0, Count).Where(keepsRow)]);
}
