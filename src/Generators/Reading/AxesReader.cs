using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads the axes of <c>[ArrayOf&lt;T&gt;("height width 3")]</c>.</summary>
internal static class AxesReader
{
    public static List<AxisModel> Read(string text, SyntaxNode argument, List<Problem> problems)
    {
        var axes = new List<AxisModel>();
        void Report(Location location, string detail) => problems.Add(new Problem(ProblemKind.MalformedAxes, location, text, detail));

        foreach (Match token in AxisTokens.Split(text))
        {
            Location location = AxisTokens.Locate(argument, token.Index, token.Length);
            string name = token.Value;
            if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int length))
            {
                axes.Add(new AxisModel(null, length));
            }
            else if (!SyntaxFacts.IsValidIdentifier(name) || name == "_")
            {
                Report(location, $"'{name}' must be a name, such as 'time', or a length, such as '3'");
            }
            else if (
                axes.FirstOrDefault(axis =>
                    axis.Name is not null && axis.Name != name && Identifiers.OfAxis(axis.Name) == Identifiers.OfAxis(name)
                ) is
                { } twin
            )
            {
                Report(
                    location,
                    $"'{twin.Name}' and '{name}' would both have the property '{Identifiers.OfAxis(name)}Length', so rename one"
                );
            }
            else
            {
                axes.Add(new AxisModel(name, 0));
            }
        }

        int count = AxisTokens.Split(text).Count();
        if (count is 0 or > LibraryNames.MaxRank)
        {
            Report(argument.GetLocation(), $"list 1 to {LibraryNames.MaxRank} axes, or remove the argument to get a family of all ranks");
        }

        return axes;
    }
}
