using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Gives one loop a vector form, in which each lane takes a turn, if the turns cannot tell.</summary>
internal sealed class LanePlanner
{
    /// <summary>From this cost on, a step gains more from vectors than adding its lanes one by one loses.</summary>
    private const int LeastCostToAddInOrder = 10;

    private readonly Nest nest;
    private readonly Loop loop;
    private readonly Counting count;
    private readonly NameAllocator names;
    private readonly LaneLoop lanes;
    private readonly StreamPlanner streams;

    /// <summary>The values that the vector form may need, each with its argument.</summary>
    private readonly List<(LanesParameter Parameter, string Argument)> values = [];
    private readonly Dictionary<LoopArray, (string Start, string[] Lengths, string[] Strides)> tables = [];
    private readonly List<string> conditions = [];

    public LanePlanner(Nest nest, Loop loop, Counting count, bool addsInOrder)
    {
        (this.nest, this.loop, this.count, names) = (nest, loop, count, nest.Names.Fork());
        var own = new LaneNames(
            names.Take("count"),
            names.Take("first"),
            names.Take("lanes"),
            names.Take("window"),
            names.Take("areApart")
        );
        lanes = new LaneLoop(loop.Operation, count.Counter, count.Step, own, names.Take("self"))
        {
            MayReassociate = Context.MayReassociate,
            MayAddInOrder = addsInOrder,
        };
        streams = new StreamPlanner(loop, count, lanes, names);
    }

    private Specialization Context => nest.Context;

    /// <summary>Sets the loop's plan, or returns the reason why it has none.</summary>
    public string? Plan()
    {
        if (loop.Writes.IsUnknown || loop.Writes.Members.Count != 0)
        {
            return "it writes to a field, or calls code that may write anywhere";
        }

        if (loop.SelfAndDescendants.Skip(1).Any(inner => inner.Current is not null))
        {
            return "it has a 'foreach' inside it";
        }

        if (loop.Writes.Structs && loop.Operation.Descendants().Any(part => part is IInstanceReferenceOperation { Type.IsValueType: true }))
        {
            return "'this' may be one of the elements that it writes to";
        }

        if ((SortVariables() ?? SortAccesses() ?? streams.FindRecurrence()) is { } obstacle)
        {
            return obstacle;
        }

        if (loop.Current is { Code.Operation: IVariableDeclaratorOperation { Symbol: { IsRef: false } element } } current)
        {
            lanes.Current = (element, streams.Add(current));
        }

        foreach (KeyValuePair<Code, Hoisted> use in nest.Hoisted)
        {
            lanes.Sites[use.Key.Key] = new LaneUniform(use.Value.Name, use.Value.Type);
            Offer(use.Value.Type.QualifiedName(), use.Value.Name, use.Value.Name);
        }

        if (Lowerer.Lower(lanes, nest.Rewriter.Scope.Function, Context.Model, out string reason, Context.Token) is not { } graph)
        {
            return reason;
        }

        if ((Unprofitable(graph) ?? SeparateTables()) is { } drawback)
        {
            return drawback;
        }

        Accept(graph);
        return null;
    }

    private static string? Unprofitable(KernelGraph graph)
    {
        GraphNode[] nodes = [.. graph.Nodes.Where(node => node.Varies)];
        bool IsStrided(GraphNode node) =>
            node.Op is Op.LoadField or Op.StoreField or Op.Gather
            || node is { Op: Op.StoreWhere, Text: not null }
            || (node.Op == Op.LoadAt && graph.Nodes[node.Arguments[2]].Text != "1");

        // Each strided access takes its lanes one at a time, as the scalar loop would, and then some.
        int loss = nodes.Where(IsStrided).Sum(node => node.Op is Op.LoadField or Op.LoadAt ? 1 : 2);
        int gain = nodes
            .Where(node => !IsStrided(node) && node.Op is not (Op.Carried or Op.Counter))
            .Sum(node => node.Op == Op.Store ? 1 : OperationTable.Of(node.Op).Cost);
        return !graph.WidestTypes.Any() ? "its turns compute nothing of their own"
            : gain <= loss ? "its elements do not lie side by side, and it computes too little to make up for that"
            : nodes.Any(node => node.Op == Op.AddInOrder) && gain < LeastCostToAddInOrder * nodes.Count(node => node.Op == Op.AddInOrder)
                ? "its sum must stay in order"
            : null;
    }

    private void Offer(string type, string name, string argument, bool isReference = false)
    {
        if (!values.Exists(value => value.Parameter.Name == name))
        {
            values.Add((new LanesParameter(type, name, isReference), argument));
        }
    }

    private string? SortVariables()
    {
        (ISymbol Variable, bool IsCarried)[] written = [.. Dependences.Written(loop, Context)];
        HashSet<ISymbol> carried = Variables.NewSet(written.Where(entry => entry.IsCarried).Select(entry => entry.Variable));
        lanes.Temporaries.UnionWith(written.Select(entry => entry.Variable).Except(carried, SymbolEqualityComparer.Default));
        lanes.Records.UnionWith(carried.Where(variable => Formulas.IsBool(variable.VariableType())));
        foreach (IConditionalOperation choice in loop.Operation.Body.DescendantsAndSelf().OfType<IConditionalOperation>())
        {
            // Such as `if (x > best) { best = x; at = i; }`, or what is noted on the way out.
            ISymbol[] set = [.. Variables.WrittenIn(choice.WhenTrue).Where(carried.Contains)];
            bool isRecord =
                set.Length > 1
                && choice.Condition.DescendantsAndSelf().Any(part => set.Contains(part.Variable(), SymbolEqualityComparer.Default));
            bool leaves = choice.WhenTrue is IBlockOperation { Operations: [.., var last] } && loop.Exits().Contains(last);
            lanes.Records.UnionWith(isRecord || leaves ? set : []);
        }

        lanes.Totals.AddRange(
            written.Select(entry => entry.Variable).Where(variable => carried.Contains(variable) && !lanes.Records.Contains(variable))
        );
        return carried.FirstOrDefault(variable => !Context.Captures.IsOwn(variable)) is { } shared
            ? $"other code can reach '{shared.Name}'"
            : null;
    }

    private string? SortAccesses()
    {
        Access[] accesses = [.. loop.AllAccesses];
        foreach (Access access in accesses)
        {
            if (access.IsLinearIn(loop))
            {
                lanes.Sites[access.Code.Key] = streams.Add(access);
            }
            else if (accesses.Any(other => other.IsWritten && other.Array == access.Array))
            {
                string place = access.Loop == loop ? "at an index that is not the counter plus a constant" : "in a loop inside it";
                return access.IsWritten
                    ? $"it writes to '{access.Array.Name}' {place}"
                    : $"it writes to '{access.Array.Name}', and also reads it {place}";
            }
            else
            {
                lanes.Sites[access.Code.Key] = Table(access);
            }

            if (Variables.IsReferenceKept(access.Code.Operation))
            {
                return $"it keeps a reference to an element of '{access.Array.Name}'";
            }
        }

        return null;
    }

    private LaneTable Table(Access access)
    {
        LoopArray array = access.Array;
        int[] axes = [.. Enumerable.Range(0, array.Rank)];
        if (!tables.TryGetValue(array, out var table))
        {
            table = tables[array] = (
                names.Take(array.Name + "Start"),
                [.. axes.Select(axis => names.Take($"{array.Name}Length{axis}"))],
                [.. axes.Select(axis => names.Take($"{array.Name}Stride{axis}"))]
            );
            Offer(array.Kind.Element.QualifiedName(), table.Start, access.Element(axes.Select(_ => (Affine)0)), isReference: true);
            conditions.AddRange(array is { Kind.Storage: Storage.NdArray, Rank: > 1 } ? [$"{array.View}.HasIntPositions"] : []);
            foreach (int axis in axes)
            {
                Offer("int", table.Lengths[axis], array.Length(axis).Text);
                Offer("int", table.Strides[axis], $"(int){array.View}.Stride{axis}");
            }
        }

        bool isUnconditional = access.Guards.IsEmpty;
        for (Loop inner = access.Loop; inner != loop; inner = inner.Parent!)
        {
            isUnconditional &= inner.Guards.IsEmpty;
        }

        LaneAxis[] described =
        [
            .. axes.Select(axis => new LaneAxis(
                table.Lengths[axis],
                axis == array.Rank - 1 ? null : table.Strides[axis],
                access.IsProvenFor(loop, axis)
            )),
        ];
        return new LaneTable(table.Start, array.Kind.Element, described, access.Indices) { IsUnconditional = isUnconditional };
    }

    /// <summary>What is read at any places must lie apart from all that is written, which is tested once for the nest.</summary>
    private string? SeparateTables()
    {
        LoopArray[] written = [.. loop.AllAccesses.Where(access => access.IsWritten).Select(access => access.Array).Distinct()];
        List<string> footprints = [.. tables.Keys.Select(table => $"{table.View}.Footprint")];
        foreach ((string? text, ITypeSymbol type) in written.Length == 0 ? [] : lanes.OtherTables.Distinct())
        {
            bool isKnownBefore =
                text is not null
                && (
                    text.StartsWith("global::", StringComparison.Ordinal)
                    || lanes.Uniforms.Any(variable => Identifiers.Escape(variable.Name) == text && nest.Invariants.IsInvariant(variable))
                );
            if (!isKnownBefore || ArrayKind.Of(type) is not { } kind)
            {
                return "it reads an array that may be one that it writes to";
            }

            footprints.Add($"`Footprint.Of{(kind.Storage == Storage.NdArray ? "" : $"<{kind.Element.QualifiedName()}>")}({text})");
        }

        conditions.AddRange(from table in footprints from array in written select $"{table}.IsApartFrom({array.View}.Footprint)");
        return
            written.Length != 0
            && lanes.Uniforms.Find(variable => variable.ReferenceKind() != RefKind.None && variable.VariableType().IsValueType)
                is { } reference
            ? $"'{reference.Name}' is a reference, which may lead to an element that it writes"
            : null;
    }

    /// <summary>The local that tells whether the arrays lie apart, if there are any to ask about.</summary>
    private string[] DeclareSeparation()
    {
        if (streams.Separations().ToArray() is not [_, ..] separations)
        {
            return [];
        }

        string name = nest.Names.Take("areApart");
        nest.Invariants.Declarations.Add($"bool {name} = {LoopPrinter.Condition(separations)};");
        return [name];
    }

    private void Accept(KernelGraph graph)
    {
        lanes.Uniforms.ForEach(variable =>
            Offer(variable.VariableType().QualifiedName(), Identifiers.Escape(variable.Name), Identifiers.Escape(variable.Name))
        );
        Offer(Context.Method.ContainingType.QualifiedName(), lanes.Self, "this");
        (string Variable, string Copy)[] totals =
        [
            .. lanes.Totals.Select(total => (Identifiers.Escape(total.Name), nest.Names.Take(total.Name + "SoFar"))),
        ];
        string text = string.Join(" ", graph.Nodes.Select(node => node.Text));
        bool IsUsed(string name) => Regex.IsMatch(text, $@"(?<![\w.@:]){Regex.Escape(name)}(?!\w)");

        List<(LanesParameter Parameter, string Argument)> parameters =
        [
            .. graph.Nodes.Any(node => node.Op == Op.Counter) || IsUsed(lanes.Names.First)
                ? [(new LanesParameter("int", lanes.Names.First), count.Name)]
                : Array.Empty<(LanesParameter, string)>(),
            .. streams.Parameters,
            .. lanes.Totals.Select(
                (total, slot) =>
                    (new LanesParameter(total.VariableType().QualifiedName(), totals[slot].Variable, IsReference: true), totals[slot].Copy)
            ),
            .. values.Where(value => IsUsed(value.Parameter.Name)),
        ];
        int number =
            Context.Nests.Sum(other => other.VectorLoops.Count) + nest.Root.SelfAndDescendants.Count(other => other.Lanes is not null) + 1;
        var model = new LanesModel(
            $"{Context.Prefix}Lanes{number}",
            Context.Generics,
            lanes.Names,
            count.Step,
            graph with
            {
                NeedsUnchecked = Context.Sources.Compilation.Options.CheckOverflow,
            }
        )
        {
            Parameters = parameters
                .Select(entry => entry.Parameter)
                .Prepend(new LanesParameter("int", lanes.Names.Count))
                .ToEquatableArray(),
            OverlapTests = streams.OverlapTests(areForeign: false).ToEquatableArray(),
            ForeignOverlapTests = streams.OverlapTests(areForeign: true).ToEquatableArray(),
            IsRepeatable = lanes.Accumulators.Count == 0 && streams.AreIndependent(graph),
            Streams = streams.Models.ToEquatableArray(),
            Accumulators = lanes.Accumulators.ToEquatableArray(),
        };

        // Idle lanes read a table's first element, so it must have one.
        IEnumerable<string> nonEmpty = tables.Keys.SelectMany(table =>
            Enumerable.Range(0, table.Rank).Select(axis => $"0, 0, {table.Length(axis).Text}")
        );
        loop.Lanes = new LanePlan(
            model,
            [.. parameters.Select(entry => (entry.Parameter.IsReference ? "ref " : "") + entry.Argument), .. DeclareSeparation()],
            [.. streams.Limits().Concat(nonEmpty).Distinct()],
            totals
        );
        nest.PlainConditions.AddRange([.. conditions.Concat(streams.Conditions()).Except(nest.PlainConditions)]);
        foreach (LoopArray array in tables.Keys.Concat(streams.ContiguousArrays))
        {
            array.NeedsContiguousRows = true;
        }
    }
}
