using System.Text;

namespace Rankwise.Internal;

/// <summary>Lays an array out in nested brackets, as NumPy's <c>print</c> does.</summary>
internal sealed class ArrayPrinter
{
    private const int LineWidth = 75;
    private const int MostElementsInFull = 1000;
    private const int EdgeItems = 3;
    private const int Elided = -1;

    // Many short axes escape the elision of NumPy's rule; beyond this many elements, only first positions are shown.
    private const int MostElementsShown = 100_000;

    private readonly StringBuilder text = new();
    private readonly int[][] positions;
    private int nextWord;
    private int lineStart;

    private ArrayPrinter(NdArray array)
    {
        positions = new int[array.Rank][];
        long shown = 1;
        for (int axis = array.Rank - 1; axis >= 0; axis--)
        {
            int length = array.Shape[axis];
            positions[axis] =
                shown * Math.Min(length, 2 * EdgeItems) > MostElementsShown && length > 1 ? [0, Elided]
                : array.Count > MostElementsInFull && length > 2 * EdgeItems
                    ? [.. Enumerable.Range(0, EdgeItems), Elided, .. Enumerable.Range(length - EdgeItems, EdgeItems)]
                : [.. Enumerable.Range(0, length)];
            shown *= positions[axis].Count(position => position != Elided);
        }
    }

    public static string Print<T>(NdArray<T> array, Func<T, string>? format = null)
    {
        if (array.Count == 0 || array.Rank == 0)
        {
            return array.Count == 0 ? "[]" : format?.Invoke(array.Origin) ?? ElementText.FormatAlone(array.Origin);
        }

        var printer = new ArrayPrinter(array);
        var values = new List<T>();
        printer.Collect(array, new int[array.Rank], 0, values);
        printer.Write(format is null ? ElementText.Format(values) : ElementText.AlignRight([.. values.Select(format)]), 0);
        return printer.text.ToString();
    }

    private void Collect<T>(NdArray<T> array, int[] indices, int axis, List<T> values)
    {
        if (axis == indices.Length)
        {
            values.Add(array[indices]);
            return;
        }

        foreach (int position in positions[axis].Where(position => position != Elided))
        {
            indices[axis] = position;
            Collect(array, indices, axis + 1, values);
        }
    }

    private void Write(string[] words, int axis)
    {
        int innerAxes = positions.Length - axis - 1;
        text.Append('[');
        foreach (int position in positions[axis])
        {
            string? word =
                position == Elided ? "..."
                : innerAxes == 0 ? words[nextWord++]
                : null;
            if (position != 0)
            {
                bool fitsLine = innerAxes == 0 && text.Length - lineStart + 1 + word!.Length <= LineWidth - positions.Length;
                Separate(fitsLine ? 0 : Math.Max(innerAxes, 1), indent: axis + 1);
            }

            if (word is null)
            {
                Write(words, axis + 1);
            }
            else
            {
                text.Append(word);
            }
        }

        text.Append(']');
    }

    private void Separate(int lineBreaks, int indent)
    {
        if (lineBreaks == 0)
        {
            text.Append(' ');
            return;
        }

        while (text[^1] == ' ')
        {
            text.Length--;
        }

        lineStart = text.Append('\n', lineBreaks).Length;
        text.Append(' ', indent);
    }
}
