using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.LibraryGenerators;

/// <summary>Writes the overloads that <c>[Into]</c> and <c>[AxisForms]</c> ask for, from the method's own text, each with its exact classes.</summary>
internal sealed class DerivedForms(MethodDeclarationSyntax method)
{
    private const string Into = "TInto";
    private const string Returned = "Returns <c>into</c>, which receives the results.";
    private const string Given = "(into ?? throw new ArgumentNullException(nameof(into)))";

    private readonly string owner = ((TypeDeclarationSyntax)method.Parent!).Identifier.Text;
    private readonly string name = method.Identifier.Text;
    private readonly string constraints = string.Concat(method.ConstraintClauses.Select(clause => " " + clause));
    private readonly ParameterSyntax[] parameters = [.. method.ParameterList.Parameters];

    /// <summary>The type that a destination must have, which for <c>ArrayLong</c> is <c>NdArray&lt;long&gt;</c>.</summary>
    private string Destination =>
        method.ReturnType.ToString() is var type && type.StartsWith("Array", StringComparison.Ordinal)
            ? $"NdArray<{type.Substring("Array".Length).ToLowerInvariant()}>"
            : type;

    private string OwnCall => $"{owner}.{name}{method.TypeParameterList}";

    public string WriteInto()
    {
        string body = method.ExpressionBody?.Expression.ToString() ?? "";
        string call =
            body.Contains("into: null") ? body.Replace("into: null", $"into: {Given}")
            : body.Split('(')[0].Contains("Kernels.") ? $"{body.Substring(0, body.Length - 1)}, into: (({Destination}){Given}))"
            : $"{OwnCall}({string.Join(", ", parameters.Select(parameter => parameter.Identifier))}).DeliverTo({Given}, \"{name}\")";
        string form = IntoForm("", [.. parameters.Select(BeforeRequired), $"{Into} into"], call);

        // No attribute can say default(T), so such a parameter is left out of a second overload.
        return parameters.FirstOrDefault(HasGenericDefault) is not { Identifier.Text: var omitted }
            ? form
            : form
                + IntoForm(
                    "",
                    [.. parameters.Where(other => !HasGenericDefault(other)).Select(BeforeRequired), $"{Into} into"],
                    call.Replace($", {omitted},", ", default(T)!,")
                );
    }

    public string WriteAxisForms()
    {
        int choice = Array.FindIndex(parameters, parameter => parameter.Identifier.Text == "choice");
        string[] leading = [.. parameters.Take(choice).Select((parameter, position) => (position == 0 ? "this " : "") + parameter)];
        ParameterSyntax[] options = [.. parameters.Skip(choice + 2)];
        string[] lastOptions = [.. options.Select(option => $"{option} = default")];
        string Call(string axes, string keepDims, string into)
        {
            string[] arguments = [.. parameters.Select(parameter => parameter.Identifier.Text)];
            (arguments[choice], arguments[choice + 1]) = ($"new AxisChoice({axes}, {keepDims})", into);
            return $"{OwnCall}({string.Join(", ", arguments)})";
        }

        List<string> forms =
        [
            Form("AnyRank", "Over several axes.", [.. leading, "ReadOnlySpan<int> axes", .. lastOptions], Call("axes", "false", "null")),
        ];
        foreach ((string parameter, string axes) in new[] { ("int axis", "[axis]"), ("ReadOnlySpan<int> axes", "axes") })
        {
            // An option comes before keepDims, so that a lone bool keeps its meaning.
            const string Keeps = "With <c>keepDims</c>, a reduced axis stays with length 1.";
            string[] kept =
            [
                .. leading,
                parameter,
                .. options.Select(option => $"[System.Runtime.InteropServices.Optional] {option}"),
                "bool keepDims",
            ];
            forms.Add(Form("SameRank", Keeps, kept, Call(axes, "keepDims", "null")));
            forms.Add(
                IntoForm(
                    Keeps + " ",
                    [.. leading, parameter, $"{Into} into", .. lastOptions, "bool keepDims = false"],
                    Call(axes, "keepDims", Given)
                )
            );
        }

        return string.Join("\n", forms);
    }

    private static bool HasGenericDefault(ParameterSyntax parameter) => parameter.Default?.Value.ToString() == "default!";

    /// <summary>A parameter that others will follow. C# has syntax only for trailing defaults; attributes give the same meaning anywhere.</summary>
    private static string BeforeRequired(ParameterSyntax parameter)
    {
        const string Services = "System.Runtime.InteropServices";
        string plain = $"{(parameter.Modifiers.Any(SyntaxKind.ThisKeyword) ? "this " : "")}{parameter.Type} {parameter.Identifier}";
        return parameter.Default is null || HasGenericDefault(parameter)
            ? plain
            : $"[{Services}.Optional, {Services}.DefaultParameterValue({parameter.Default.Value})] {plain}";
    }

    private string Form(string result, string remark, string[] list, string body) =>
        WithOverloads(
            result,
            remark,
            $"{method.ReturnType} {name}{method.TypeParameterList}({string.Join(", ", list)}){constraints} => {body};"
        );

    private string IntoForm(string remark, string[] list, string call)
    {
        string typeParameters = string.Join(", ", (method.TypeParameterList?.Parameters.Select(own => own.ToString()) ?? []).Append(Into));
        string head = $"{Into} {name}<{typeParameters}>({string.Join(", ", list)}){constraints} where {Into} : {Destination}";
        return WithOverloads("NoArray", remark + Returned, $"{head} {{ _ = {call}; return into; }}");
    }

    private string WithOverloads(string result, string remark, string declaration)
    {
        string documentation = method.GetLeadingTrivia().ToString().TrimStart('\n').Replace("</summary>", $" {remark}</summary>");
        string marked = $"class {owner} {{\n{documentation}[ExactResult(Result.{result})]\npublic static {declaration} }}";
        var form = (MethodDeclarationSyntax)((TypeDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration(marked)!).Members[0];
        // A call that fits another overload must not overwrite its last argument.
        string priority = result == "NoArray" ? "[System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]\n" : "";
        return $"{documentation}{priority}public static {declaration}\n\n{new ExactOverloads(form).Write()}";
    }
}
