using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// Runs a kernel's body symbolically to get its <see cref="KernelGraph"/>. Both sides of a branch run, and their
/// variables meet in selects; calls are inlined; structs fall apart into their fields; loops carry a mask of the lanes still in them.
/// </summary>
internal sealed partial class Lowerer
{
    private const int MostSteps = 200_000;
    private const int MostNodes = 2_000;

    private readonly GraphBuilder graph = new();
    private readonly HashSet<SyntaxNode> inspected = [];
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<SyntaxNode, IOperation?> operations = [];
    private readonly TypeInitialization initialization;

    /// <summary>The method that has the attribute, whose names the generated code uses.</summary>
    private readonly IMethodSymbol declared;

    /// <summary>The method that has the body, which differs if it is partial.</summary>
    private readonly IMethodSymbol kernel;

    private readonly Compilation compilation;
    private readonly CancellationToken token;

    private Frame frame;
    private Region region;
    private Findings findings = new();

    /// <summary>Null where no lane can be, such as after a <c>return</c>.</summary>
    private FlowState? state = FlowState.Entry;

    private int steps;
    private int variableCount;

    private Lowerer(IMethodSymbol kernel, SemanticModel model, CancellationToken token)
    {
        (declared, this.kernel, compilation, this.token) = (kernel, kernel.PartialImplementationPart ?? kernel, model.Compilation, token);
        models[model.SyntaxTree] = model;
        if (model.ParentModel is { } parent)
        {
            models[parent.SyntaxTree] = parent;
        }
        initialization = new TypeInitialization(compilation, token);
        frame = new Frame(this.kernel, null, null, NewVariable(null));
        region = graph.Step;
    }

    /// <summary>
    /// The kernel's vector form, with its calls that run lane by lane among the problems. Or null, with the reason
    /// among them unless the body has errors.
    /// </summary>
    public static KernelGraph? Lower(
        IMethodSymbol kernel,
        bool widensResult,
        SemanticModel model,
        List<Problem> problems,
        CancellationToken token
    )
    {
        var lowerer = new Lowerer(kernel, model, token);
        try
        {
            KernelGraph graph = lowerer.LowerKernel(widensResult);
            problems.AddRange(lowerer.findings.LaneCalls.GroupBy(problem => problem.Location).Select(group => group.First()));
            return graph;
        }
        catch (InsufficientExecutionStackException)
        {
            problems.Add(new Problem(ProblemKind.NotVectorized, kernel.UserLocation(), kernel.Name, "it is nested too deeply"));
        }
        catch (NotVectorizableException obstacle) when (!obstacle.IsCompileError || !lowerer.HasCompileErrors())
        {
            problems.Add(lowerer.Explain(ProblemKind.NotVectorized, obstacle));
        }
        catch (NotVectorizableException)
        {
            // The compiler reports what is wrong.
        }

        return null;
    }

    private bool HasCompileErrors() =>
        inspected.Any(declaration =>
            ModelOf(declaration.SyntaxTree)
                .GetDiagnostics(declaration.Span, token)
                .Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
        );

    /// <summary>An obstacle in a helper is reported at the kernel's call, where a <c>#pragma</c> around the kernel reaches it.</summary>
    private Problem Explain(ProblemKind kind, NotVectorizableException obstacle)
    {
        Frame? outermostCall = obstacle.Frame.SelfAndCallers.LastOrDefault(inlined =>
            inlined.Call is not null && inlined.Method.MethodKind != MethodKind.LocalFunction
        );
        if (outermostCall is null)
        {
            return new Problem(kind, obstacle.Location, kernel.Name, obstacle.Message);
        }

        return new Problem(
            kind,
            outermostCall.Call!.Syntax.GetLocation(),
            kernel.Name,
            $"in '{obstacle.Frame.Method.ShortName()}', {obstacle.Message}"
        )
        {
            Related = obstacle.Location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree) ? obstacle.Location : null,
        };
    }

    /// <summary>The body of a method in this compilation or in the prelude, or null.</summary>
    private IOperation? BodyOf(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences is not [var reference]
            ? null
            : OperationOf(reference.GetSyntax(token)) switch
            {
                IMethodBodyOperation body => body.BlockBody ?? body.ExpressionBody,
                ILocalFunctionOperation localFunction => localFunction.Body,
                var other => other is IBlockOperation or IConstructorBodyOperation ? other : null,
            };

    private IOperation? OperationOf(SyntaxNode declaration)
    {
        if (operations.TryGetValue(declaration, out IOperation? known))
        {
            return known;
        }

        if (!models.ContainsKey(declaration.SyntaxTree) && !compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            return null;
        }

        inspected.Add(declaration);
        IOperation? operation = ModelOf(declaration.SyntaxTree).GetOperation(declaration, token);
        bool isHalfTyped =
            declaration.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            || (
                operation is not null
                && operation.Descendants().Any(part => part is IInvalidOperation || part.Type?.TypeKind == TypeKind.Error)
            );
        return isHalfTyped ? throw HalfTyped() : operations[declaration] = operation;
    }

    private SemanticModel ModelOf(SyntaxTree tree) =>
        models.TryGetValue(tree, out SemanticModel? model) ? model : models[tree] = compilation.GetSemanticModel(tree);

    private Prelude LibraryForms()
    {
        Prelude prelude = Prelude.For(compilation) ?? throw HalfTyped();
        models[prelude.Model.SyntaxTree] = prelude.Model;
        return prelude;
    }

    /// <summary>Notes that the scalar method throws here, at the lanes that come this way and meet the condition.</summary>
    private void FailWhere(Value condition)
    {
        Value lanes = graph.And(graph.All(state!.Path), condition);
        findings =
            lanes == graph.False || findings.Failures.Contains(lanes)
                ? findings
                : findings with
                {
                    Failures = findings.Failures.Add(lanes),
                };
    }

    /// <summary>Hands the step to the scalar method if a lane has failed. No loop goes round, and no call is made, for such a lane.</summary>
    private void BailIfFailed()
    {
        Value fails = graph.Or(
            findings.Failures.Where(lanes => !lanes.Varies).Aggregate(graph.False, graph.Or),
            graph.Any(findings.Failures.Where(lanes => lanes.Varies).Aggregate(graph.False, graph.Or))
        );
        findings = findings with { Failures = [] };
        if (fails != graph.False)
        {
            AddEffect(graph.Unique(Op.Bail, LaneType.None, false, [fails], null, region));
        }
    }

    private void AddEffect(Value effect) => findings = findings with { Effects = findings.Effects.Add(effect) };

    private void CountStep()
    {
        token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++steps > MostSteps)
        {
            throw TooLarge();
        }
    }

    private NotVectorizableException TooLarge() =>
        new(
            kernel.UserLocation(),
            $"with its calls inlined, it is too large (the limit is {MostNodes} operations)",
            frame.SelfAndCallers.Last()
        )
        {
            IsFinal = true,
        };

    /// <summary>For what only code with errors should lead to. If it has none, the kernel is reported after all.</summary>
    private NotVectorizableException HalfTyped() =>
        new(frame.Method.UserLocation(), "its flow of values could not be followed", frame) { IsCompileError = true, IsFinal = true };

    private NotVectorizableException Obstacle(IOperation operation, string reason) => new(operation.Syntax.GetLocation(), reason, frame);

    private NotVectorizableException Unsupported(IOperation operation)
    {
        // "TryStatement" reads as "this try statement".
        string kind = string.Concat(
            operation
                .Syntax.Kind()
                .ToString()
                .Select(letter => char.IsUpper(letter) ? " " + char.ToLowerInvariant(letter) : letter.ToString())
        );
        return Obstacle(operation, $"this{kind} has no vector form");
    }

    /// <summary>What the body has done besides computing values. It is immutable, so that an attempt can be taken back.</summary>
    private sealed record Findings
    {
        /// <summary>The masks of lanes at which the scalar method throws, since the last bail.</summary>
        public ImmutableList<Value> Failures { get; init; } = [];

        /// <summary>What must run even if no result needs it.</summary>
        public ImmutableList<Value> Effects { get; init; } = [];

        public ImmutableList<Problem> LaneCalls { get; init; } = [];

        /// <summary>The user's members that generated code names.</summary>
        public ImmutableList<ISymbol> Named { get; init; } = [];

        /// <summary>A call that could change what the loop reads from a table or an object.</summary>
        public NotVectorizableException? MayChangeObjects { get; init; }

        public bool ReadsObjects { get; init; }

        public bool HasSideEffects { get; init; }

        public bool IsApproximate { get; init; }

        public bool MayRunInitializers { get; init; }

        public bool MeetsStaticConstructor { get; init; }

        public int Loops { get; init; }
    }
}
