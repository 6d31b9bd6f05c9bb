using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>One pass of a fused statement: a scalar method that the compiler writes, and then treats as a kernel.</summary>
internal sealed class Pass
{
    /// <summary>Stands for the name of a formula's local function.</summary>
    public const string FunctionName = "\uFDD4";

    private static readonly Regex Placeholder = new(@"\{(\d+)\}");

    private readonly Specialization context;
    private readonly ComputedTerm root;
    private readonly List<Term> parts;
    private readonly StoredTerm[] inputs;
    private readonly ScalarTerm[] uniforms;
    private readonly NameAllocator names;

    public Pass(ComputedTerm root, string title, Specialization context)
    {
        (this.context, this.root, Title, parts) = (context, root, title, root.Parts());
        inputs = [.. parts.OfType<StoredTerm>()];
        uniforms =
        [
            .. parts.OfType<ScalarTerm>().Where(scalar => !scalar.IsLiteral).GroupBy(scalar => scalar.Text).Select(same => same.First()),
        ];
        names = new NameAllocator(ParameterNames.Concat(KernelNames.InScope(context.Method)).Concat(KernelNames.StructMembers));
        names.Reserve(
            parts
                .OfType<ComputedTerm>()
                .SelectMany(part => SyntaxFactory.ParseTokens(part.Formula.Function ?? ""))
                .Select(word => word.ValueText)
        );
        (Name, Into, Axis) = ($"{context.Prefix}Pass{context.Passes.Count + 1}", names.Take("into"), names.Take("axis"));
        context.Passes.Add(this);
    }

    public string Name { get; }

    /// <summary>What errors call the pass.</summary>
    public string Title { get; }

    /// <summary>What errors call its destination.</summary>
    public string DestinationTitle { get; init; } = "into";

    public ReduceKind Reduction { get; init; }

    /// <summary>The expression for the axis that it reduces along, if any.</summary>
    public string? AlongAxis { get; init; }

    /// <summary>Whether that is an <c>AxisChoice</c>.</summary>
    public bool TakesChoice { get; init; }

    /// <summary>For a kernel that writes to its own parameters, each such operand.</summary>
    public Dictionary<StoredTerm, IParameterSymbol> Written { get; init; } = [];

    /// <summary>The rank of its destination, if that is a view.</summary>
    public int? DestinationRank { get; private set; }

    public int Operations => parts.OfType<ComputedTerm>().Count(part => part.Formula.Cost != 0) + (Reduction == ReduceKind.None ? 0 : 1);

    private string Into { get; }

    private string Axis { get; }

    private string Element => root.Element.QualifiedName();

    private bool HasDestination => Written.Count == 0 && (Reduction == ReduceKind.None || AlongAxis is not null);

    private IEnumerable<string> ParameterNames => inputs.Select(input => input.Name).Concat(uniforms.Select(uniform => uniform.Text));

    private IEnumerable<string> UniformParameters => uniforms.Select(uniform => $"{uniform.Element.QualifiedName()} {uniform.Text}");

    /// <summary>The twin's call. With a destination it gives that, and with a reduction of everything the result.</summary>
    public string Call(string? destination = null, int? destinationRank = null)
    {
        DestinationRank = destinationRank;
        string[] arguments =
        [
            .. ParameterNames,
            .. AlongAxis is null ? [] : new[] { AlongAxis },
            .. destination is null ? [] : new[] { $"{Into}: {destination}" },
        ];
        return $"{Name}{context.Generics.List()}({string.Join(", ", arguments)})";
    }

    /// <summary>Binds the scalar method where the user's code stands, and lowers it.</summary>
    public PassModel Compile(ScopeModel scope)
    {
        string body = ScalarBody();
        SyntaxNode place = (SyntaxNode?)context.Syntax.Body ?? context.Syntax.ExpressionBody!.Expression;
        var function = (LocalFunctionStatementSyntax)
            SyntaxFactory.ParseStatement(
                MarkedText.Finish($"static {ScalarHeader("", "[global::Rankwise.Uniform] ")}\n{body}", ""),
                options: context.Syntax.SyntaxTree.Options
            );
        IMethodSymbol? method = context.Model.TryGetSpeculativeSemanticModel(place.SpanStart, function, out SemanticModel? model)
            ? model.GetDeclaredSymbol(function, context.Token) as IMethodSymbol
            : null;
        if (method is null)
        {
            throw new InvalidOperationException($"The pass '{Name}' could not be bound.");
        }

        string[] titles =
        [
            Title,
            .. inputs.Select(input =>
                Written.TryGetValue(input, out IParameterSymbol? parameter) ? parameter.Name : input.Name.TrimStart('@')
            ),
            DestinationTitle,
        ];
        var kernel = new KernelModel(
            scope,
            Name,
            Name + "Kernel",
            "private",
            IsExtension: false,
            context.Generics.Parameters,
            context.Generics.Constraints,
            KernelNames.InScope(method).Concat(context.Generics.Parameters).ToEquatableArray(),
            ParameterReader.Read(method),
            Written.Count == 0 ? root.Element.Text() : null,
            Reduction == ReduceKind.None ? null : new ReductionModel(Reduction),
            Lowerer.Lower(method, widensResult: false, model!, [], context.Token)
        )
        {
            Titles = titles.ToEquatableArray(),
        };
        string scalar = $"private static {ScalarHeader(context.Generics.List(), "")}{context.Generics.Where()}";
        return new PassModel(kernel, $"{Overload()}\n\n{scalar}\n{body}");
    }

    private static string Keyword(IParameterSymbol parameter) => parameter.RefKind == RefKind.Ref ? "ref " : "out ";

    private string ScalarHeader(string typeParameters, string uniformAttribute)
    {
        IEnumerable<string> elements = inputs.Select(input =>
            $"{(Written.TryGetValue(input, out IParameterSymbol? parameter) ? Keyword(parameter) : "")}{input.Element.QualifiedName()} {input.Name}"
        );
        string parameters = string.Join(", ", elements.Concat(UniformParameters.Select(parameter => uniformAttribute + parameter)));
        return $"{(Written.Count == 0 ? Element : "void")} {Name}{typeParameters}({parameters})";
    }

    /// <summary>A value gets a local if it is needed twice, or if it may throw and so must be computed whichever way a choice goes.</summary>
    private string ScalarBody()
    {
        ComputedTerm[] computed = [.. parts.OfType<ComputedTerm>()];
        ILookup<Term, Match> uses = computed
            .SelectMany(consumer =>
                Placeholder.Matches(consumer.Formula.Template).Cast<Match>().Select(use => (Term: ArgumentAt(consumer, use), Use: use))
            )
            .ToLookup(entry => entry.Term, entry => entry.Use);
        Dictionary<Term, (string Text, Precedence Precedence)> written = parts.Except(computed).ToDictionary(leaf => leaf, LeafText);
        List<string> lines = [];
        List<string> functions = [];
        foreach (ComputedTerm term in computed)
        {
            string function = term.Formula.Function is null ? "" : names.TakeNumbered("Map");
            functions.AddRange(term.Formula.Function is { } declaration ? [declaration.Replace(FunctionName, function)] : []);
            string text = Placeholder.Replace(term.Formula.Template.Replace(FunctionName, function), use =>
                Operand(written[ArgumentAt(term, use)], term.Formula, use)
            );
            written[term] = (text, term.Formula.Template == "{0}" ? written[term.Arguments[0]].Precedence : term.Formula.Precedence);
            if (term != root && (uses[term].Count() > 1 || term.Local is not null || term.Formula.Effects.HasFlag(Effect.Throws)))
            {
                string local = names.Take(term.Local?.Name ?? "value");
                lines.Add($"{term.Element.QualifiedName()} {local} = {text};");
                written[term] = (local, Precedence.Primary);
            }
        }

        lines.Add($"{(Written.Count == 0 ? "return " : "")}{written[root].Text};");
        string statements = string.Join("\n", lines);
        statements = context.Sources.Compilation.Options.CheckOverflow ? $"unchecked\n{BodyRewriter.Braced(statements)}" : statements;
        return BodyRewriter.Braced(string.Join("\n\n", functions.Prepend(statements)));
    }

    private static Term ArgumentAt(ComputedTerm consumer, Match use) =>
        consumer.Arguments[int.Parse(use.Groups[1].Value, CultureInfo.InvariantCulture)];

    private static (string, Precedence) LeafText(Term leaf) =>
        leaf is ScalarTerm { Text: var text }
            ? (text, text[0] is '-' or '(' ? Precedence.Unary : Precedence.Primary)
            : (((StoredTerm)leaf).Name, Precedence.Primary);

    private static string Operand((string Text, Precedence Precedence) argument, Formula consumer, Match use)
    {
        bool isInfix = consumer.Precedence is Precedence.Additive or Precedence.Multiplicative;
        bool isBare =
            argument.Precedence == Precedence.Primary
            || consumer.Precedence == Precedence.Primary
            || (isInfix && (argument.Precedence > consumer.Precedence || (argument.Precedence == consumer.Precedence && use.Index == 0)));
        return isBare ? argument.Text : $"({argument.Text})";
    }

    /// <summary>The overload over views, which keeps the pinning out of the twin.</summary>
    private string Overload()
    {
        string destination = DestinationRank is { } rank ? $"`View{rank}<{Element}>" : $"`NdArray<{Element}>";
        string[] parameters =
        [
            .. inputs.Select(input => $"{input.Type} {input.Name}"),
            .. UniformParameters,
            .. AlongAxis is null ? [] : new[] { $"{(TakesChoice ? "`AxisChoice" : "int")} {Axis}" },
            .. HasDestination ? new[] { $"{destination} {Into}" } : [],
        ];
        (string Name, int? Rank)[] operands =
        [
            .. inputs.Select(input => (input.Name, input.CanBeView ? input.Rank : null)),
            .. HasDestination ? new[] { (Into, DestinationRank) } : [],
        ];
        bool isRow =
            operands.Length <= LibraryNames.MaxRowOperands
            && operands.All(operand => operand.Rank == 1)
            && AlongAxis is null
            && Written.Count == 0;
        string list = string.Join(
            ", ",
            operands.Select(operand =>
                operand.Rank is null ? $"`Operand.Of({operand.Name})" : $"{operand.Name}.{(isRow ? "Row" : "Operand")}"
            )
        );
        string type = $"{Name}Kernel{context.Generics.List()}";
        string kernel = $"new {type}({string.Join(", ", uniforms.Select(uniform => uniform.Text))})";
        string runner = isRow ? "`Fused" : "`KernelCall";
        (string result, string body) = (Reduction, AlongAxis) switch
        {
            _ when Written.Count != 0 => ("bool", $"{runner}.Run({kernel}, {list});\nreturn true;"),
            (ReduceKind.None, _) => (destination, $"{runner}.Run({kernel}, {list});\nreturn {Into};"),
            (_, null) => (Element, $"return {runner}.Reduce({kernel}, {type}.Combiner, {list});"),
            _ => (
                destination,
                $"{runner}.{(TakesChoice ? "ReduceOver" : "ReduceAlong")}({kernel}, {type}.Combiner, {Axis}, {list});\nreturn {Into};"
            ),
        };
        return $"private static {result} {Name}{context.Generics.List()}({string.Join(", ", parameters)}){context.Generics.Where()}\n{BodyRewriter.Braced(body)}";
    }
}
