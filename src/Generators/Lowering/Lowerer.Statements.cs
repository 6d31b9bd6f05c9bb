using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Lowering;

// Statements, branches and jumps.
internal sealed partial class Lowerer
{
    /// <summary>How many ways have left for a label or returned. A way that throws is not among them.</summary>
    private int departures;

    private void Execute(IOperation? statement)
    {
        if (state is null || statement is null)
        {
            return;
        }

        CountStep();
        switch (statement)
        {
            case IBlockOperation block:
                ExecuteAll(block.Operations);
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation declarator in group.Declarations.SelectMany(declaration => declaration.Declarators))
                {
                    DeclareLocal(declarator);
                }

                break;
            case IExpressionStatementOperation expression:
                EvaluateForEffect(expression.Operation);
                break;
            case IConditionalOperation conditional:
                Branch(Evaluate(conditional.Condition), () => Execute(conditional.WhenTrue), () => Execute(conditional.WhenFalse));
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                if (exit.ReturnedValue is not null)
                {
                    Write(frame.Result, Evaluate(exit.ReturnedValue));
                }

                Leave(frame.Returns);
                break;
            case IThrowOperation:
                FailWhere(graph.True);
                state = null;
                break;
            case IBranchOperation jump when frame.Jumps.TryGetValue(jump.Target, out List<FlowState>? waiting):
                Leave(waiting);
                break;
            case ISwitchOperation selection:
                ExecuteSwitch(selection);
                break;
            case IForLoopOperation loop:
                ExecuteAll(loop.Before);
                RunLoop(
                    new LoopParts(
                        loop,
                        Test(loop.Condition),
                        TestsFirst: true,
                        () => Execute(loop.Body),
                        () => ExecuteAll(loop.AtLoopBottom)
                    )
                );
                break;
            case IWhileLoopOperation loop:
                RunLoop(new LoopParts(loop, Test(loop.Condition), loop.ConditionIsTop, () => Execute(loop.Body), () => { }));
                break;
            case IForEachLoopOperation { IsAsynchronous: false } loop:
                ExecuteForEach(loop);
                break;
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            default:
                throw Unsupported(statement);
        }
    }

    private Func<Value> Test(IOperation? condition) => () => condition is null ? graph.True : Evaluate(condition);

    private void ExecuteAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
        {
            Execute(statement);
        }
    }

    private void DeclareLocal(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsConst || declarator.GetVariableInitializer()?.Value is not { } initializer)
        {
            return;
        }

        if (declarator.Symbol.IsRef)
        {
            Place target = PlaceOf(initializer) is { IsStorage: true } storage ? storage : throw Unsupported(initializer);
            frame.Places[declarator.Symbol] = target with { IsReadOnly = target.IsReadOnly || declarator.Symbol.RefKind != RefKind.Ref };
        }
        else
        {
            PlaceOf(declarator.Symbol).Set!(Evaluate(initializer));
        }
    }

    /// <summary>Runs the current frame's code, and joins the ways out of it.</summary>
    private void RunBody(Action run)
    {
        (FlowState entry, int departed) = (state!, departures);
        run();
        FlowState? exit = FlowState.Merge([.. frame.Returns, state], graph);
        (state, departures) = ((exit ?? entry) with { Path = entry.Path }, departed);
        if (exit is not null)
        {
            return;
        }

        // Every way throws, or never ends, so these values are never used.
        foreach (IParameterSymbol parameter in frame.Method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out))
        {
            PlaceOf(parameter).Set?.Invoke(Zero(parameter.Type));
        }

        if (!frame.Method.ReturnsVoid)
        {
            Write(frame.Result, Zero(frame.Method.ReturnType));
        }
    }

    /// <summary>Runs each side for the lanes that take it, and joins them again.</summary>
    private void Branch(Value condition, Action whenTrue, Action whenFalse)
    {
        (FlowState before, int departed) = (state!, departures);
        FlowState? Side(Value taken, Action run)
        {
            state = before.Where(taken, graph);
            if (state is not null)
            {
                run();
            }

            return state;
        }

        state = FlowState.Merge(
            [Side(condition.IsMask ? condition : throw HalfTyped(), whenTrue), Side(graph.Not(condition), whenFalse)],
            graph
        );

        // Lanes that threw may as well go on, and then nothing after this depends on the condition.
        state = state is not null && departures == departed ? state with { Path = before.Path } : state;
    }

    /// <summary>As <see cref="Branch"/>, for sides that give a value.</summary>
    private Value Choose(Value condition, Func<Value> whenTrue, Func<Value> whenFalse)
    {
        Variable chosen = NewVariable(null);
        Branch(condition, () => Write(chosen, whenTrue()), () => Write(chosen, whenFalse()));
        Value value = Read(chosen);
        state = state! with { Variables = state.Variables.Remove(chosen) };
        return value;
    }

    private void Leave(List<FlowState> destination)
    {
        destination.Add(state!);
        departures++;
        state = null;
    }

    /// <summary>Runs some statements, then joins the lanes that jumped to a label with those that reached it.</summary>
    private void WithLabel(ILabelSymbol label, Action<List<FlowState>> run)
    {
        List<FlowState> waiting = frame.Jumps[label] = [];
        (FlowState? before, int waitingBefore) = (state, CountWaiting(waiting));
        run(waiting);
        frame.Jumps.Remove(label);
        state = FlowState.Merge([.. waiting, state], graph);

        // If no lane has left for further away, all that came in are here again.
        state = state is not null && CountWaiting(waiting) == waitingBefore ? state with { Path = before!.Path } : state;
    }

    /// <summary>The places where lanes wait that have left by a jump.</summary>
    private List<List<FlowState>> Destinations() => [.. frame.Jumps.Values.Append(frame.Returns).Distinct()];

    private int CountWaiting(List<FlowState> except) =>
        Destinations().Where(destination => destination != except).Sum(destination => destination.Count);
}
