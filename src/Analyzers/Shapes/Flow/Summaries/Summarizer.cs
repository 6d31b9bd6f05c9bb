using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What a call runs.</summary>
/// <param name="Function">The method, accessor, constructor or local function, or the member whose initializer it is.</param>
/// <param name="Body">The body in which it stands. An implicit constructor has none.</param>
/// <param name="Graph">Its blocks.</param>
/// <param name="Variables">Its parameters, and then the outer variables that it uses. The receiver comes before them.</param>
internal sealed record Callee(ISymbol Function, SourceBody? Body, FlowGraph? Graph, IReadOnlyList<ISymbol> Variables);

/// <summary>What a summary depends on, beside its function and its portrait. The members are those of <see cref="Inquiry"/>.</summary>
internal sealed record Setting(int Depth, bool IsInitializing, bool KeepsDemands);

/// <summary>Makes summaries, and keeps them. Each follows from its key alone, so the order of the analyses cannot change a diagnostic.</summary>
internal sealed class Summarizer(Knowledge knowledge)
{
    private const int AnyDepth = -1;

    private readonly ConcurrentDictionary<(object Code, string Inputs, Setting Setting), Summary> summaries = new();

    public Summary Of(Callee callee, Portrait inputs, Setting setting, CancellationToken token)
    {
        object code = (object?)callee.Graph ?? callee.Function;
        var anyDepth = (code, inputs.Key, setting with { Depth = AnyDepth });
        if (
            (summaries.TryGetValue(anyDepth, out Summary? known) && known.Height <= setting.Depth)
            || summaries.TryGetValue((code, inputs.Key, setting), out known)
        )
        {
            return known;
        }

        var inquiry = new Inquiry(knowledge, setting.Depth, new AtomTable(inputs.NextId), token)
        {
            IsInitializing = setting.IsInitializing,
            KeepsDemands = setting.KeepsDemands,
        };
        Summary made = Make(callee, inputs, inquiry);
        return summaries.GetOrAdd(made.Height <= setting.Depth ? anyDepth : (code, inputs.Key, setting), made);
    }

    /// <summary>Runs what comes before a constructor's body: its parameters become fields, and the initializers run.</summary>
    public static FactTable StartConstruction(
        IMethodSymbol constructor,
        SourceBody? body,
        ObjectFact self,
        IReadOnlyList<Fact?> arguments,
        Inquiry inquiry,
        FactTable facts
    )
    {
        SourceMembers sources = inquiry.Knowledge.Sources;
        foreach ((ISymbol member, int position) in SourceMembers.KeptParameters(constructor))
        {
            if (facts.Heap[self] is { } contents && arguments[position] is not null)
            {
                facts = facts.WithHeap(facts.Heap.With(self, contents.Write(member, arguments[position], sources.IsLasting(member))));
            }
        }

        IOperation? chained = (body?.Root as IConstructorBodyOperation)?.Initializer;
        foreach (
            SourceBody initializer in SourceMembers.ChainsToOwn(constructor)
                ? []
                : sources.InitializersOf(constructor.ContainingType, inquiry.Token)
        )
        {
            facts = new Walker(new Evaluator(inquiry, initializer, initializer.Owner, initializer.Graph, self), null).Run(facts) ?? facts;
        }

        if (chained is not null || constructor.ContainingType.BaseType is not { SpecialType: SpecialType.None } parent)
        {
            return facts;
        }

        IMethodSymbol? implicitBase = parent.OriginalDefinition.InstanceConstructors.FirstOrDefault(candidate =>
            candidate.Parameters.IsEmpty
        );
        var inputs = new Portrait([("this", self)], facts.Heap, inquiry.Knowledge.NumberOf);
        if (
            implicitBase is null
            || sources.CalleeOf(implicitBase, inquiry.Token) is not { } callee
            || inquiry.Follow(callee, inputs) is not { } summary
        )
        {
            inquiry.IsDisturbed = true;
            return facts.WithHeap(facts.Heap.Escape(self).Disturb());
        }

        summary.Apply(inputs, constructor, inquiry, ref facts);
        return facts;
    }

    private static Summary Make(Callee callee, Portrait inputs, Inquiry inquiry)
    {
        var self = inputs.Values[0] as ObjectFact;
        Fact?[] arguments = [.. inputs.Values.Skip(1)];
        FactTable facts = FactTable.Empty.WithHeap(inputs.Heap);
        if (callee.Function is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor && self is not null)
        {
            facts = StartConstruction(constructor, callee.Body, self, arguments, inquiry, facts);
        }

        if (callee is not { Body: { } body, Graph: { } graph })
        {
            return new Summary(inputs.Heap, facts, inquiry);
        }

        var evaluator = new Evaluator(inquiry, body, callee.Function, graph, self);
        FactTable? end = new Walker(evaluator, null).Run(evaluator.Enter(facts, callee.Variables, arguments));
        return new Summary(inputs.Heap, end is null ? null : evaluator.Leave(end), inquiry);
    }
}
