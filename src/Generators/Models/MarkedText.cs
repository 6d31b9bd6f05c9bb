using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Rankwise.Generators.Models;

/// <summary>
/// In a copy of the user's code, characters that Unicode reserves for such use stand in for what must survive
/// indenting, and mark where lines map to the user's file.
/// </summary>
internal static class MarkedText
{
    public const char Backtick = '\uFDD0';
    public const char LineFeed = '\uFDD1';
    public const char CarriageReturn = '\uFDD2';
    public const char Mark = '\uFDD3';

    private static readonly Regex Marks = new($"{Mark}(\\d*){Mark}");

    public static int LineBreaks(string text) => text.Count(character => character is '\n' or LineFeed);

    /// <summary>Turns the marks into <c>#line</c> directives, and puts back what was stood in for.</summary>
    public static string Finish(string file, string path)
    {
        // A directive has no way to escape a quotation mark.
        bool mapsLines = path.Length != 0 && !path.Contains("\"");
        var output = new StringBuilder();
        (int? pending, int? current, string name) = (null, null, $" \"{path}\"");
        foreach (string line in file.TrimEnd('\n').Split('\n'))
        {
            // Pieces of code alternate with line numbers, and 0 stands for hidden.
            string[] pieces = Marks.Split(line.TrimStart());
            string indent = line.Substring(0, line.Length - line.TrimStart().Length);
            for (int index = 0; index < pieces.Length; index += 2)
            {
                pending =
                    index == 0 ? pending
                    : pieces[index - 1].Length == 0 ? 0
                    : int.Parse(pieces[index - 1], CultureInfo.InvariantCulture);
                string code = pieces[index].Trim();
                if (code.Length == 0 && pieces.Length > 1)
                {
                    continue;
                }

                if (code.Length != 0 && pending is { } number)
                {
                    output.Append(
                        !mapsLines || number == current ? ""
                        : number == 0 ? "#line hidden\n"
                        : $"#line {number}{name}\n"
                    );
                    (pending, current, name) = (null, number, number == 0 ? name : "");
                }

                output.Append(code.Length == 0 ? "" : indent + code).Append('\n');
                current += current > 0 ? 1 + LineBreaks(code) : 0;
            }

            pending += pending > 0 ? 1 : 0;
        }

        return output.Replace(Backtick, '`').Replace(LineFeed, '\n').Replace(CarriageReturn, '\r').ToString();
    }
}
