using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Lowering;

// Statements: branches, jumps and loops.
internal sealed partial class Lowerer
{
    private const int MostIterations = 64;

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
            case IBranchOperation jump when frame.Jumps.TryGetValue(jump.Target, out List<FlowState>? waiting):
                Leave(waiting);
                break;
            case ISwitchOperation selection:
                ExecuteSwitch(selection);
                break;
            case IForLoopOperation loop:
                ExecuteAll(loop.Before);
                Unroll(loop, loop.Condition, testsFirst: true, loop.AtLoopBottom);
                break;
            case IWhileLoopOperation loop:
                Unroll(loop, loop.Condition, loop.ConditionIsTop, []);
                break;
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            default:
                throw Unsupported(statement);
        }
    }

    private void ExecuteAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
        {
            Execute(statement);
        }
    }

    private void DeclareLocal(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsRef)
        {
            throw Obstacle(declarator, "a ref local has no vector form");
        }

        if (!declarator.Symbol.IsConst && declarator.GetVariableInitializer() is { } initializer)
        {
            Write(VariableOf(declarator.Symbol), Evaluate(initializer.Value));
        }
    }

    /// <summary>Runs each side for the lanes that take it, and joins them again.</summary>
    private void Branch(Value condition, Action whenTrue, Action whenFalse)
    {
        FlowState before = state!;
        FlowState? Side(Value taken, Action run)
        {
            state = before.Where(taken, graph);
            if (state is not null)
            {
                run();
            }

            return state;
        }

        state = FlowState.Merge([Side(condition, whenTrue), Side(graph.Not(condition), whenFalse)], graph);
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
        state = null;
    }

    /// <summary>Runs some statements, then joins the lanes that jumped to a label with those that reached it.</summary>
    private void WithLabel(ILabelSymbol label, Action<List<FlowState>> run)
    {
        List<FlowState> waiting = frame.Jumps[label] = [];
        run(waiting);
        state = FlowState.Merge([.. waiting, state], graph);
    }

    /// <summary>
    /// Repeats the body until no lane is left in the loop. Lanes that leave early wait at its end, so
    /// for those that stay the counter remains a constant.
    /// </summary>
    private void Unroll(ILoopOperation loop, IOperation? condition, bool testsFirst, IEnumerable<IOperation> atBottom) =>
        WithLabel(loop.ExitLabel, done =>
        {
            for (int iteration = 0; state is not null; iteration++)
            {
                if (condition is not null && (testsFirst || iteration > 0))
                {
                    Branch(Evaluate(condition), () => { }, () => Leave(done));
                }

                if (state is not null && iteration == MostIterations)
                {
                    throw new NotVectorizableException(
                        loop.Syntax.GetFirstToken().GetLocation(),
                        $"this loop has no constant trip count of at most {MostIterations}"
                    );
                }

                WithLabel(loop.ContinueLabel, _ => Execute(loop.Body));
                ExecuteAll(atBottom);
            }
        });
}
