using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// Runs a kernel's body symbolically to get its <see cref="KernelGraph"/>. Both sides of a branch
/// run, and their variables meet in selects; loops unroll; calls are inlined.
/// </summary>
internal sealed partial class Lowerer
{
    private const int MostSteps = 50_000;
    private const int MostNodes = 2_000;

    private readonly GraphBuilder graph = new();
    private readonly List<IFieldSymbol> fields = [];
    private readonly HashSet<SyntaxNode> inspected = [];
    private readonly TypeInitialization initialization;

    /// <summary>The method that has the attribute, whose names the generated code uses.</summary>
    private readonly IMethodSymbol declared;

    /// <summary>The method that has the body, which differs if it is partial.</summary>
    private readonly IMethodSymbol kernel;
    private readonly SemanticModel kernelModel;
    private readonly CancellationToken token;

    private Frame frame;

    /// <summary>Null where no lane can be, such as after a <c>return</c>.</summary>
    private FlowState? state = FlowState.Entry;

    /// <summary>The lanes at which the scalar method throws.</summary>
    private Value failure;

    private int steps;
    private int variableCount;
    private bool mayRunInitializers;
    private bool hasStaticConstructor;

    private Lowerer(IMethodSymbol kernel, SemanticModel kernelModel, CancellationToken token)
    {
        declared = kernel;
        initialization = new TypeInitialization(kernelModel.Compilation, token);
        hasStaticConstructor = TypeInitialization.HasStaticConstructor(kernel.ContainingType);
        this.kernel = kernel.PartialImplementationPart ?? kernel;
        this.kernelModel = kernelModel;
        this.token = token;
        frame = new Frame(this.kernel, null, null, NewVariable(null));
        failure = graph.False;
    }

    /// <summary>The kernel's vector form; or null, with the reason among the problems unless the body is half-typed.</summary>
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
            return lowerer.LowerKernel(widensResult);
        }
        catch (InsufficientExecutionStackException)
        {
            problems.Add(new Problem(ProblemKind.NotVectorized, kernel.UserLocation(), kernel.Name, "it is nested too deeply"));
        }
        catch (NotVectorizableException obstacle) when (!obstacle.IsCompileError || !lowerer.HasCompileErrors())
        {
            problems.Add(lowerer.Explain(obstacle));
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
    private Problem Explain(NotVectorizableException obstacle)
    {
        Frame? outermostCall = frame.SelfAndCallers.LastOrDefault(inlined =>
            inlined.Call is not null && inlined.Method.MethodKind != MethodKind.LocalFunction
        );
        return outermostCall is null
            ? new Problem(ProblemKind.NotVectorized, obstacle.Location, kernel.Name, obstacle.Message)
            : new Problem(
                ProblemKind.NotVectorized,
                outermostCall.Call!.Syntax.GetLocation(),
                kernel.Name,
                $"in '{frame.Method.ShortName()}', {obstacle.Message}"
            )
            {
                Related = obstacle.Location,
            };
    }

    private KernelGraph LowerKernel(bool widensResult)
    {
        IOperation body = BodyOf(kernel) ?? throw new NotVectorizableException(kernel.UserLocation(), "it has no body in this project");
        IParameterSymbol[] arrays = [.. kernel.Parameters.Where(parameter => KernelChecker.RoleOf(parameter) != ParameterRole.Uniform)];
        List<LaneType> operandTypes = [.. arrays.Select(parameter => StorageType(parameter.Type, parameter.UserLocation()))];
        if (!kernel.ReturnsVoid)
        {
            operandTypes.Add(StorageType(kernel.ReturnType, kernel.UserLocation()));
        }

        foreach (IParameterSymbol parameter in kernel.Parameters)
        {
            BindParameter(parameter, Array.IndexOf(arrays, parameter), operandTypes);
        }

        RunBody(body);
        List<(int Operand, Value Value)> stores =
        [
            .. arrays
                .Select((parameter, operand) => (parameter, operand))
                .Where(entry => entry.parameter.RefKind is RefKind.Ref or RefKind.Out)
                .Select(entry => (entry.operand, Read(frame.Variables[entry.parameter]))),
        ];
        if (!kernel.ReturnsVoid)
        {
            Value result = Read(frame.Result);
            stores.Add(
                (
                    arrays.Length,
                    widensResult && ElementReader.WidenedForSum(kernel.ReturnType) == "long" ? graph.Convert(result, LaneType.Long) : result
                )
            );
        }

        Value[] outputs = [.. stores.Select(store => store.Value.IsMask ? graph.ToBoolByte(store.Value) : store.Value), failure];
        outputs = UniformCalls.PreferScalar(graph, LaneNarrower.Narrow(graph, outputs));
        if (GraphExtractor.InOrder(outputs).Count > MostNodes)
        {
            throw TooLarge();
        }

        outputs = ConstantHider.Hide(graph, outputs);
        Value? throws = outputs[stores.Count] == graph.False ? null : outputs[stores.Count];
        return GraphExtractor.Extract(
            [.. stores.Select((store, position) => (store.Operand, outputs[position]))],
            throws,
            operandTypes
        ) with
        {
            // A lane that throws goes through the scalar method.
            MayRunTypeInitializers = mayRunInitializers || (throws is not null && hasStaticConstructor),
            Warnings = Suppressions.For(fields),
        };
    }

    private void BindParameter(IParameterSymbol parameter, int operand, List<LaneType> operandTypes)
    {
        Variable variable = VariableOf(parameter);
        if (operand < 0)
        {
            // A uniform of another type is no obstacle until the body uses it.
            if (IsBool(parameter.Type) || TryLaneType(parameter.Type) is not null)
            {
                Value uniform = ScalarOf(KernelNames.UniformFields(declared)[parameter.Ordinal]!, parameter.Type, parameter.UserLocation());
                (uniform.Name, uniform.ReadsUniform) = (parameter.Name, true);
                Write(variable, uniform);
            }
        }
        else if (parameter.RefKind != RefKind.Out)
        {
            Value loaded = graph.Load(operand, operandTypes[operand]);
            loaded.Name = parameter.Name;
            Write(variable, IsBool(parameter.Type) ? graph.FromBoolByte(loaded) : loaded);
        }
    }

    /// <summary>The body of a method in this compilation, or null.</summary>
    private IOperation? BodyOf(IMethodSymbol method)
    {
        if (method.DeclaringSyntaxReferences is not [var reference] || !kernelModel.Compilation.ContainsSyntaxTree(reference.SyntaxTree))
        {
            return null;
        }

        SemanticModel model = ModelOf(reference.SyntaxTree);
        SyntaxNode declaration = reference.GetSyntax(token);
        inspected.Add(declaration);
        IOperation? body = model.GetOperation(declaration, token) switch
        {
            IMethodBodyOperation methodBody => methodBody.BlockBody ?? methodBody.ExpressionBody,
            ILocalFunctionOperation localFunction => localFunction.Body,
            var other => other as IBlockOperation,
        };

        bool isHalfTyped =
            declaration.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            || (
                body is not null
                && body.Descendants().Any(operation => operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error)
            );
        return isHalfTyped ? throw HalfTyped() : body;
    }

    private SemanticModel ModelOf(SyntaxTree tree) =>
        tree == kernelModel.SyntaxTree ? kernelModel : kernelModel.Compilation.GetSemanticModel(tree);

    /// <summary>Runs the current frame's body, and joins the ways out of it.</summary>
    private void RunBody(IOperation body)
    {
        FlowState entry = state!;
        Execute(body);
        state = FlowState.Merge([.. frame.Returns, state], graph) is { } exit ? exit with { Path = entry.Path } : throw HalfTyped();
    }

    private Variable NewVariable(string? name) => new(variableCount++, name);

    /// <summary>A variable exists from its first mention, since a local function may assign it before its declaration has run.</summary>
    private Variable VariableOf(ISymbol symbol)
    {
        Dictionary<ISymbol, Variable> variables = frame.OwnerOf(symbol).Variables;
        return variables.TryGetValue(symbol, out Variable? variable) ? variable : variables[symbol] = NewVariable(symbol.Name);
    }

    // The compiler rejects a read of an unassigned variable, and says so itself.
    private Value Read(Variable variable) => state!.Variables.TryGetValue(variable, out Value? value) ? value : throw HalfTyped();

    private Value Write(Variable variable, Value value)
    {
        value.Name ??= value.Op == Op.Constant || value.Op == Op.ScalarMask ? null : variable.Name;
        state = state! with { Variables = state.Variables.SetItem(variable, value) };
        return value;
    }

    /// <summary>Notes that the scalar method throws here, at the lanes that come this way and meet the condition.</summary>
    private void FailWhere(Value condition) => failure = graph.Or(failure, graph.And(graph.All(state!.Path), condition));

    private void CountStep()
    {
        token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++steps > MostSteps)
        {
            throw TooLarge();
        }
    }

    private NotVectorizableException TooLarge()
    {
        frame = frame.SelfAndCallers.Last();
        return new NotVectorizableException(
            kernel.UserLocation(),
            $"with its loops unrolled and its calls inlined, it is too large (the limit is {MostNodes} operations)"
        );
    }

    /// <summary>For what only code with errors should lead to. If it has none, the kernel is reported after all.</summary>
    private NotVectorizableException HalfTyped() =>
        new(frame.Method.UserLocation(), "its flow of values could not be followed") { IsCompileError = true };

    private static NotVectorizableException Obstacle(IOperation operation, string reason) => new(operation.Syntax.GetLocation(), reason);

    private static NotVectorizableException Unsupported(IOperation operation)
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
}
