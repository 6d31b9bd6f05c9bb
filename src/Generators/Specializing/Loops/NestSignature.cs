using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>How the variables around a nest get into its method, and how they and a <c>return</c> get out again.</summary>
internal sealed class NestSignature
{
    private readonly Nest nest;
    private readonly string result;

    public NestSignature(Nest nest)
    {
        this.nest = nest;
        (Layouts, result) = (nest.Names.Take("TLayouts"), nest.Names.Take("result"));
        IOperation loop = nest.Root.Operation;
        AddFunctionsOf(loop);
        IOperation[] parts = [.. Functions.Prepend(loop).SelectMany(Variables.EvaluatedParts)];
        Returns = loop.Descendants().Any(part => part is IReturnOperation);
        UsesThis = parts.Any(part =>
            part is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            || part.Variable()?.IsCapturedByType() == true
        );
        ISymbol[] outer =
        [
            .. Variables
                .NewSet(parts.Select(part => part.Variable()))
                .Where(variable =>
                    !variable.IsCapturedByType() && !Functions.Prepend(loop).Any(code => variable.IsDeclaredIn(code.Syntax))
                ),
        ];
        DataFlowAnalysis? flow = outer.Any(nest.Root.Changes) ? Context.Model.AnalyzeDataFlow(loop.Syntax) : null;
        foreach (ISymbol variable in outer.OrderBy(variable => variable.Locations[0].SourceSpan.Start))
        {
            Add(variable, flow);
        }

        if (
            Returns
            && !Function.ReturnsVoid
            && (Function.RefKind != RefKind.None || Function.ReturnType.IsRefLikeType || !Context.CanName(Function.ReturnType))
        )
        {
            Obstacle = "it returns a reference";
        }
    }

    /// <summary>The type parameter that tells what the nest may assume.</summary>
    public string Layouts { get; }

    /// <summary>Why the nest cannot have a method of its own, if so.</summary>
    public string? Obstacle { get; private set; }

    public bool Returns { get; }

    public bool UsesThis { get; }

    /// <summary>The local functions that it calls, which it takes along.</summary>
    public List<IOperation> Functions { get; } = [];

    public List<Passed> Passes { get; } = [];

    /// <summary>The declarations that follow the checks.</summary>
    public List<string> Locals { get; } = [];

    /// <summary>The declarations that precede them.</summary>
    public List<string> Constants { get; } = [];

    /// <summary>What follows the loop.</summary>
    public List<string> WriteBacks { get; } = [];

    /// <summary>What precedes the call, so that C# takes the variables that go in as assigned.</summary>
    public List<string> Preparations { get; } = [];

    public string Result => Returns ? "`LoopOutcome" : "bool";

    public string Declined => Returns ? "`LoopOutcome.Declined" : "false";

    public string Ended => Returns ? "`LoopOutcome.Ended" : "true";

    public bool HasValue => Returns && !Function.ReturnsVoid;

    public IEnumerable<string> Parameters =>
        Passes.Select(passed => passed.Parameter).Concat(HasValue ? [$"out {Function.ReturnType.QualifiedName()} {result}"] : []);

    /// <summary>The arguments with which the method calls itself.</summary>
    public IEnumerable<string> OwnArguments =>
        Passes.Select(passed => passed.Keyword + passed.Name).Concat(HasValue ? [$"out {result}"] : []);

    public IEnumerable<string> ResultStart => HasValue ? [$"{result} = default;"] : [];

    private Specialization Context => nest.Context;

    private IMethodSymbol Function => nest.Rewriter.Scope.Function;

    public string Return(string? value) =>
        $"{(value is null ? "" : $"{result} = {value};{UserText.Hidden}\n")}return `LoopOutcome.Returned;";

    private void AddFunctionsOf(IOperation code)
    {
        foreach (IOperation part in code.Descendants())
        {
            if (
                ((part as IInvocationOperation)?.TargetMethod ?? (part as IMethodReferenceOperation)?.Method) is
                { MethodKind: MethodKind.LocalFunction } function
            )
            {
                if (
                    Context.Sources.BodyOf(function, Context.Token)?.Parent is not { } declaration
                    || declaration.Syntax.Span.Contains(nest.Root.Operation.Syntax.Span)
                )
                {
                    Obstacle = "it calls the local function that it stands in";
                }
                else if (
                    !Functions.Contains(declaration) && !Functions.Exists(outer => outer.Syntax.Span.Contains(declaration.Syntax.Span))
                )
                {
                    Functions.Add(declaration);
                    AddFunctionsOf(declaration);
                }
            }
        }
    }

    private void Add(ISymbol variable, DataFlowAnalysis? flow)
    {
        (string name, ITypeSymbol declared) = (Identifiers.Escape(variable.Name), variable.VariableType());
        bool isView = nest.Rewriter.Bindings.TryGetValue((variable, null), out Binding? binding);
        string type = isView && binding!.Term is StoredTerm view ? view.Type : declared.QualifiedName();
        bool isWritten = nest.Root.Changes(variable);
        bool isShared =
            !Context.Captures.IsOwn(variable) || (isWritten && Dependences.IsWatched(variable, nest.Root.Operation.Syntax, Context));
        string scoped = isView || declared.IsRefLikeType ? "scoped " : "";
        bool isInFunction = Functions.Exists(function => function.Descendants().Any(part => part.Variable().IsSame(variable)));
        bool isHidden = isInFunction && (!Context.IsVisible(variable, nest.Root.Operation.Syntax) || IsDeclaredAgain(variable.Name));
        bool isFixed = variable is ILocalSymbol { RefKind: RefKind.None } and ({ IsForEach: true } or { IsUsing: true });
        if (
            !Context.CanName(declared)
            || isHidden
            || (isFixed && (isWritten || isShared))
            || (declared.IsRefLikeType && (isWritten || isShared))
            || (isShared && isInFunction)
        )
        {
            Obstacle = $"'{variable.Name}' cannot be handed to another method";
        }
        else if (variable is ILocalSymbol { IsConst: true } constant)
        {
            Constants.Add(
                $"const {type} {name} = {(constant.HasConstantValue ? Literals.Of(constant.ConstantValue, declared) : "default")};"
            );
        }
        else if (isShared)
        {
            bool isReadOnly = variable.ReferenceKind() is RefKind.In or RefKind.RefReadOnlyParameter;
            AddReference(variable, new Passed(isReadOnly ? "in " : "ref ", type, name, name));
        }
        else if (!isWritten)
        {
            Passes.Add(new Passed("", type, name, name) { Scoped = scoped });

            // Code that a constant turns off may read a variable that has no value.
            bool startsEmpty =
                variable.DeclaringSyntaxReferences is [var source] && source.GetSyntax() is VariableDeclaratorSyntax { Initializer: null };
            Preparations.AddRange(startsEmpty && scoped == "" ? [$"`Unsafe.SkipInit(out {name});"] : []);
        }
        else if (flow is { Succeeded: true } && !Variables.NewSet(flow.DataFlowsIn.Concat(flow.DataFlowsOut)).Contains(variable))
        {
            Locals.Add($"{type} {name} = default;");
        }
        else
        {
            // A variable that is passed by reference cannot stay in a register.
            string outer = nest.Names.Take(variable.Name + "Outside");
            AddReference(variable, new Passed("ref ", type, outer, name));
            Constants.Add($"{type} {name} = {outer};");
            WriteBacks.Add($"{outer} = {name};");
        }
    }

    private bool IsDeclaredAgain(string name) =>
        nest.Root.Operation.Syntax.DescendantTokens().Any(word => word.ValueText == name && word.Parent is not SimpleNameSyntax);

    private void AddReference(ISymbol variable, Passed passed)
    {
        Passes.Add(passed);
        bool mayBeUnassigned =
            variable is IParameterSymbol { RefKind: RefKind.Out }
            || (
                variable is ILocalSymbol { RefKind: RefKind.None }
                && variable.DeclaringSyntaxReferences[0].GetSyntax() is not VariableDeclaratorSyntax { Initializer: not null }
            );
        Preparations.AddRange(mayBeUnassigned && passed.Keyword == "ref " ? [$"`Unsafe.SkipInit(out {passed.Argument});"] : []);
    }
}

/// <summary>One parameter of a nest's method.</summary>
/// <param name="Keyword">How it is passed.</param>
/// <param name="Type">Its type.</param>
/// <param name="Name">Its name.</param>
/// <param name="Argument">The twin's variable.</param>
internal sealed record Passed(string Keyword, string Type, string Name, string Argument)
{
    public string Scoped { get; init; } = "";

    public string Parameter => $"{Scoped}{Keyword}{Type} {Name}";
}
