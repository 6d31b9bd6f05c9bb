using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;

namespace Rankwise.LibraryGenerators;

/// <summary>Writes the overloads of one <c>[ExactResult]</c> method, from its declaration's own text. The more an overload knows, the higher its priority.</summary>
internal sealed class ExactOverloads(MethodDeclarationSyntax method, bool forLiterals = false)
{
    private const string Typed = "NdArray<T>";
    private const string TypedList = "ReadOnlySpan<NdArray<T>>";

    private static readonly Receiver Family = new("IFamilyArray<TFamily, TVector, T>", "TFamily, TVector", Priority: 2);
    private static readonly Receiver Ranked = new("IRankedArray<TLower, TPlain, THigher, T>", "TLower, TPlain, THigher", Priority: 3);
    private static readonly Receiver Exact = new("IExactArray<TArray, T>", "TArray", Priority: 3);

    private readonly string attribute = method.AttributeLists.First(list => list.Target is null).ToString();
    private readonly string returns = method.ReturnType.ToString();
    private readonly string firstType = method.ParameterList.Parameters[0].Type!.ToString();

    private bool IsFactory => !firstType.StartsWith("NdArray", StringComparison.Ordinal) && firstType != TypedList;

    private string ResultShape => string.Concat(method.AttributeLists.Where(list => list.Target is not null));

    private int RankChange =>
        Has("LowerRank") ? -1
        : Has("HigherRank") ? 1
        : 0;

    private bool TakesIntegers =>
        Element == "T"
        && method.ParameterList.Parameters.Any(IsElement)
        && method
            .ConstraintClauses.Where(IsOfElement)
            .All(clause => Regex.IsMatch(clause.ToString(), "(INumber|IBinaryInteger|IAdditionOperators)<[T, ]+>$"));

    /// <summary>The element type: T, unless the method is for one type only.</summary>
    private string Element =>
        (IsFactory ? returns : firstType) is var array && array.StartsWith("NdArray<", StringComparison.Ordinal)
            ? array.Substring(8, array.Length - 9)
            : "T";

    public string Write()
    {
        IEnumerable<string> overloads =
            Has("NoArray") ? []
            : returns.StartsWith("Array", StringComparison.Ordinal) ? ForKnownElement()
            : ForAnyElement();
        return string.Join(
            "\n",
            forLiterals
                    ? overloads.Concat(
                        IsFactory ? [] : [Overload(new Receiver(firstType, "", Priority: returns == "TInto" ? -1 : 0), returns)]
                    )
                : TakesIntegers ? overloads.Append(new ExactOverloads(method, forLiterals: true).Write())
                : overloads
        );
    }

    private static bool IsElement(ParameterSyntax parameter) => parameter.Type!.ToString() is "T" or "ReadOnlySpan<T>";

    private static string AsLiteral(ParameterSyntax parameter) =>
        $"{Regex.Replace(parameter.Type!.ToString(), @"\bT\b", "Rankwise.CompilerServices.IntegerLiteral<T>")} {parameter.Identifier}";

    private static string ValueOfLiteral(ParameterSyntax parameter) =>
        parameter.Type!.ToString() == "T"
            ? $"{parameter.Identifier}.Value"
            : $"Rankwise.CompilerServices.IntegerLiteral<T>.Values({parameter.Identifier})";

    private static bool IsOfElement(TypeParameterConstraintClauseSyntax clause) => clause.Name.Identifier.Text == "T";

    private bool Has(string word) => attribute.Contains(word);

    /// <summary>A result such as an <c>ArrayBool</c> needs only the rank: the lowest that every argument fits.</summary>
    private IEnumerable<string> ForKnownElement() =>
        from rank in Enumerable.Range(0, LibraryNames.MaxRank + 1)
        where rank + RankChange >= 0 && !Has("AnyRank")
        select Overload(new Receiver(firstType.Replace("NdArray", $"IUpToRank{rank}"), "", Priority: 1), $"{returns}.D{rank + RankChange}");

    private IEnumerable<string> ForAnyElement()
    {
        if (firstType == "NdArray" || IsFactory)
        {
            yield return Overload(new Receiver(Typed, "", Priority: 1), Typed);
        }

        yield return Overload(Family, Has("Vector") ? "TVector" : "TFamily");
        if (!Has("Vector") && !Has("AnyRank"))
        {
            yield return Has("SameShape")
                ? Overload(Exact, "TArray")
                : Overload(
                    Ranked,
                    RankChange < 0 ? "TLower"
                        : RankChange > 0 ? "THigher"
                        : "TPlain"
                );
        }
    }

    private string Overload(Receiver receiver, string result)
    {
        string[] own = [.. method.TypeParameterList?.Parameters.Select(parameter => parameter.ToString()) ?? []];
        string[] all =
        [
            .. new[] { receiver.TypeParameters }
                .Concat(own.Length == 0 && Element == "T" && receiver.Type.Contains("T>") ? ["T"] : own)
                .Where(name => name.Length != 0),
        ];
        string typeList = all.Length == 0 ? "" : $"<{string.Join(", ", all)}>";
        string constraints =
            (result[0] == 'T' && result != returns ? $" where {result} : {Typed}, IArrayClass<{result}, T>" : "")
            + (forLiterals ? " where T : System.Numerics.IBinaryInteger<T>" : "")
            + string.Concat(method.ConstraintClauses.Where(clause => !(forLiterals && IsOfElement(clause))).Select(clause => " " + clause));

        bool IsReplaced(ParameterSyntax parameter, int position) =>
            !IsFactory && (position == 0 || (Has("Broadcasts") && parameter.Type!.ToString() == firstType));
        string replacement = firstType == TypedList ? $"ReadOnlySpan<{receiver.Type}>" : receiver.Type;
        IEnumerable<string> parameters = method.ParameterList.Parameters.Select(
            (parameter, position) =>
                IsReplaced(parameter, position)
                    ? $"{parameter.AttributeLists}{parameter.Modifiers} {replacement} {parameter.Identifier}".TrimStart()
                : forLiterals && IsElement(parameter) ? AsLiteral(parameter)
                : parameter.ToString()
        );
        bool hasOneRank = result == "TPlain" || result.Contains(".D");
        string AsGiven(ParameterSyntax parameter) =>
            forLiterals && IsElement(parameter) ? ValueOfLiteral(parameter) : parameter.Identifier.Text;
        string Converted(ParameterSyntax parameter) =>
            firstType == TypedList ? $"[.. {parameter.Identifier}.ToArray().Cast<{Typed}>()]" : $"({firstType}){parameter.Identifier}";
        IEnumerable<string> arguments = method.ParameterList.Parameters.Select(
            (parameter, position) =>
                parameter.Identifier.Text == "keepDims" && hasOneRank ? "AxisChoice.MustKeep(keepDims)"
                : IsReplaced(parameter, position) ? Converted(parameter)
                : AsGiven(parameter)
        );

        string owner = ((TypeDeclarationSyntax)method.Parent!).Identifier.Text;
        string call = $"{owner}.{method.Identifier}{method.TypeParameterList}({string.Join(", ", arguments)})";
        string Convert(string value) =>
            result == returns
                ? value
                : (result == Typed ? "" : result + ".Wrap")
                    + (returns.StartsWith("NdArray<", StringComparison.Ordinal) || result[0] == 'A' ? $"({value})" : $"(({Typed}){value})");
        bool isList = returns.EndsWith("[]", StringComparison.Ordinal);
        string body = isList ? $"Array.ConvertAll({call}, part => {Convert("part")})" : Convert(call);

        string hidden = forLiterals ? "[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]" : "";
        string head =
            $"{method.GetLeadingTrivia().ToString().TrimStart('\n')}{hidden}{ResultShape}[System.Runtime.CompilerServices.OverloadResolutionPriority({receiver.Priority})]\n    public static {result}{(isList ? "[]" : "")} ";
        string text = IsFactory
            ? $"    extension{typeList}({receiver.Type}){constraints}\n    {{\n{head}{PublicName}({string.Join(", ", parameters)}) => {body};\n    }}\n"
            : $"{head}{method.Identifier}{typeList}({string.Join(", ", parameters)}){constraints} => {body};\n";
        return Regex.Replace(text, @"\bT\b", Element);
    }

    // A factory's own name has a prefix, since the compiler lowers the generated member to a static method of its name.
    private string PublicName => method.Identifier.Text.Substring("New".Length);

    private sealed record Receiver(string Type, string TypeParameters, int Priority);
}
