using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Specializing;

/// <summary>Writes the loops of a nest: the user's own statements, over views, and around them the checks and the calls of vector loops.</summary>
internal sealed class LoopPrinter : Printer
{
    private readonly Nest nest;
    private readonly NestSignature signature;
    private readonly Dictionary<IOperation, Loop> loops;
    private readonly Dictionary<Loop, Forwarding> forwardings = [];
    private readonly Dictionary<Access, string> elements = [];
    private readonly Dictionary<ISymbol, string> exitLabels = new(SymbolEqualityComparer.Default);

    public LoopPrinter(Nest nest, NestSignature signature)
        : base(nest.Context)
    {
        (this.nest, this.signature) = (nest, signature);
        loops = nest.Root.SelfAndDescendants.ToDictionary(loop => (IOperation)loop.Operation);
        foreach (Loop loop in loops.Values)
        {
            if (Forwarding.Find(loop, nest) is { } forwarding)
            {
                forwardings[loop] = forwarding;
            }
        }
    }

    public bool Forwards => forwardings.Count != 0;

    public static string Condition(IEnumerable<string> parts) =>
        string.Join(parts.Sum(part => part.Length) > 100 ? "\n    && " : " && ", parts);

    public static string ChecksOf(Loop loop) => Condition([.. loop.Checks.Values.Select(check => check.IsNotNegative())]);

    /// <summary>The statements that evaluate a loop's bounds when it begins.</summary>
    public IEnumerable<string> Bounds(Loop loop) =>
        from bound in loop.Count is { } count ? new[] { count.First, count.End } : []
        where bound.Local is not null
        let value = bound.Local!.Value.Value
        let text = value.Type!.SpecialType == SpecialType.System_Int64 ? $"int.CreateSaturating({Print(value)})" : Print(value)
        select $"{UserText.At(loop.Operation.Syntax)}int {bound.Local!.Value.Name} = {text};{UserText.Hidden}";

    /// <summary>A loop whose checks have passed.</summary>
    public string Checked(Loop loop, string? first = null, string? end = null)
    {
        if (loop.Count is not { } count)
        {
            return UserText.At(loop.Operation.Syntax) + PrintParts(new Code(loop.Operation)) + UserText.Hidden;
        }

        (first, end) = (first ?? count.First.Text, end ?? count.End.Text);
        string start = $"{(count.DeclaresCounter ? "int " : "")}{count.Name} = {first}";
        List<string> rows = Rows(loop, count);
        if (rows.Count == 0 && loop.Lanes is null)
        {
            return Scalar(loop, $"for ({start}; {count.Test(end)}; {count.Advance})");
        }

        // The rows exist only if there is a turn.
        string turns = loop.Lanes is { } lanes
            ? Alternating(loop, count, lanes, end)
            : Scalar(loop, $"for (; {count.Test(end)}; {count.Advance})");
        string guarded = rows.Count == 0 ? turns : $"if ({count.Test(end)})\n{BodyRewriter.Braced(string.Join("\n", rows.Append(turns)))}";
        return $"{start};\n{guarded}{(exitLabels.TryGetValue(loop.Operation.ExitLabel, out string? label) ? $"\n\n{label}: ;" : "")}";
    }

    protected override string? Replace(Code code)
    {
        IOperation operation = code.Operation;
        return operation switch
        {
            ILoopOperation when loops.TryGetValue(operation, out Loop? inner) => Inner(inner),
            IReturnOperation exit => BodyRewriter.InPlaceOf(
                exit.Syntax,
                signature.Return(exit.ReturnedValue is null ? null : Print(code.With(exit.ReturnedValue)))
            ),
            IBranchOperation jump when exitLabels.TryGetValue(jump.Target, out string? label) => $"goto {label};",
            IAssignmentOperation store when forwardings.Values.FirstOrDefault(forwarding => forwarding.Store == store) is { } forwarding =>
                Store(code, forwarding),
            _ when nest.Hoisted.TryGetValue(code, out Hoisted? value) => value.Name,
            _ when nest.Accesses.TryGetValue(code, out Access? access) => access.Indices.IsEmpty ? null : Element(access),
            IInvocationOperation call when IsExtremeOfData(code, call) =>
                $"`Loops.{call.TargetMethod.Name}({string.Join(", ", call.Arguments.Select(argument => Print(code.With(argument.Value))))})",
            _ when nest.Inlined(code) is { } result => Tight(Typed(result, code.Type!)),
            _ => base.Replace(code),
        };
    }

    /// <summary>One of indices is easy to predict, and better left a branch.</summary>
    private bool IsExtremeOfData(Code code, IInvocationOperation call) =>
        call is { TargetMethod.Name: "Min" or "Max", Type.SpecialType: SpecialType.System_Int32, Arguments.Length: 2 }
        && call.TargetMethod.IsNumberFunction()
        && call.Arguments.All(argument => argument.Value.DescendantsAndSelf().Any(part => nest.Accesses.ContainsKey(code.With(part))));

    private string Inner(Loop loop)
    {
        SyntaxNode syntax = loop.Operation.Syntax;
        string[] bounds = [.. Bounds(loop)];
        string run = Checked(loop);
        if (loop.Checks.Count != 0)
        {
            string asWritten =
                UserText.At(syntax) + new WrittenLoop(Context, signature).PrintParts(new Code(loop.Operation)) + UserText.Hidden;
            run = $"if ({ChecksOf(loop)})\n{BodyRewriter.Braced(run)}\nelse\n{BodyRewriter.Braced(asWritten)}";
        }

        string all = string.Join("\n", bounds.Prepend($"// {LoopNotes.Of(loop, null)}.").Append(run));
        bool declares = loop.Count is not null && (bounds.Length != 0 || run[0] != UserText.Hidden[0]);
        return UserText.Hidden
            + (declares || syntax.Parent is not BlockSyntax ? BodyRewriter.Braced(all) : all)
            + UserText.At(syntax.SyntaxTree, syntax.Span.End);
    }

    private string Scalar(Loop loop, string header)
    {
        IOperation body = loop.Operation.Body;
        string text = UserText.At(body.Syntax) + Print(new Code(body)) + UserText.Hidden;
        if (loop.Current is { Code.Operation: IVariableDeclaratorOperation { Symbol: var element } } current)
        {
            string reference = element.IsRef ? "ref " : "";
            string declaration = $"{reference}var {Identifiers.Escape(element.Name)} = {reference}{current.Element()};";
            return $"{UserText.At(loop.Operation.Syntax)}{header}\n{UserText.Hidden}{BodyRewriter.Braced($"{declaration}\n{text}")}";
        }

        return $"{UserText.At(loop.Operation.Syntax)}{header}\n{(body.Syntax is BlockSyntax ? text : UserText.Hidden + BodyRewriter.Braced(text))}";
    }

    /// <summary>The vector loop takes what it can, and the scalar one what is left or has stopped it.</summary>
    private string Alternating(Loop loop, Counting count, LanePlan lanes, string end)
    {
        NameAllocator names = nest.Names;
        (string pause, string turns, string done, string stop) = (
            names.Take("pause"),
            names.Take("count"),
            names.Take("done"),
            names.Take("stop")
        );
        if (loop.Exits().Any(exit => exit is IBranchOperation))
        {
            exitLabels[loop.Operation.ExitLabel] = names.Take("Left");
        }

        string call = $"{lanes.Model.Name}{Context.Generics.List()}({string.Join(", ", lanes.Arguments.Prepend(turns))})";
        string advance = count.Step == 1 ? done : $"{done} * {count.StepText}";
        string nextTry = $"`Loops.NextTry({count.Name}, {end}, {count.StepText}, {done}, ref {pause})";
        string[] lines =
        [
            $"int {turns} = {signature.Layouts}.ArePlain ? `Loops.Remaining({count.Name}, {end}, {count.StepText}) : 0;",
            .. lanes.Limits.Select(limit => $"{turns} = `Loops.WhileInside({turns}, {limit});"),
            .. lanes.Totals.Select(total => $"var {total.Copy} = {total.Variable};"),
            $"int {done} = {turns} == 0 ? 0 : {call};",
            .. lanes.Totals.Select(total => $"{total.Variable} = {total.Copy};"),
            $"{count.Name} += {advance};",
            Scalar(loop, $"for (int {stop} = {nextTry}; {count.Test(stop)}; {count.Advance})"),
        ];
        return $"for (int {pause} = 0; {count.Test(end)};)\n{BodyRewriter.Braced(string.Join("\n", lines))}";
    }

    /// <summary>Declares the rows that an innermost loop runs along, and decides how each of its accesses is written.</summary>
    private List<string> Rows(Loop loop, Counting count)
    {
        foreach (Access access in loop.Accesses.Where(access => loop.Children.Count == 0 && access.Forms[^1]?.IsInvariantIn(loop) != true))
        {
            access.Array.NeedsContiguousRows = true;
        }

        Dictionary<string, string> rows = [];
        foreach (Access access in loop.Accesses.Where(access => loop.Children.Count == 0 && access.IsProven))
        {
            int[] moving = [.. Enumerable.Range(0, access.Array.Rank).Where(axis => !access.Forms[axis]!.IsInvariantIn(loop))];

            if (access.Array.Rank > 1 && moving.Length <= 1)
            {
                int along = moving.DefaultIfEmpty(access.Array.Rank - 1).First();
                string row =
                    $"{access.Array.View}.Along{along}({string.Join(", ", access.Forms.Where((_, axis) => axis != along).Select(form => form!.Text("nint")))})";
                string name = rows.TryGetValue(row, out string? known)
                    ? known
                    : rows[row] = nest.Names.Take(access.Array.Name + (along == access.Array.Rank - 1 ? "Row" : "Line"));
                elements[access] = $"{name}.At({access.Forms[along]!.Text("nint")})";
            }
        }

        List<string> declarations = [.. rows.Select(row => $"var {row.Value} = {row.Key};")];
        if (forwardings.TryGetValue(loop, out Forwarding? forwarding))
        {
            declarations.Add($"var {forwarding.Name} = {Unchecked(forwarding.Reads[0])};");
        }

        return declarations;
    }

    private string Unchecked(Access access) => elements.TryGetValue(access, out string? element) ? element : access.Element();

    private string? Element(Access access) =>
        forwardings.TryGetValue(access.Loop, out Forwarding? forwarding) && access != forwarding.Target && forwarding.Reads.Contains(access)
            ? forwarding.Name
        : access.IsProven ? Unchecked(access)
        : access.Array.Kind.Storage == Storage.NdArray
            ? $"{access.Array.View}[{string.Join(", ", access.Indices.Select(index => Print(access.Code.With(index))))}]"
        : null;

    private string Store(Code code, Forwarding forwarding)
    {
        string target = Unchecked(forwarding.Target);
        return forwarding.Reads.Contains(forwarding.Target)
            ? $"{target} = {PrintParts(code, (forwarding.Store.Target.Syntax.Span, forwarding.Name))}"
            : $"{forwarding.Name} = {PrintParts(code)}";
    }

    /// <summary>A loop as the user wrote it, but in the nest's method.</summary>
    private sealed class WrittenLoop(Specialization context, NestSignature signature) : Printer(context)
    {
        protected override string? Replace(Code code) =>
            code.Operation is IReturnOperation exit
                ? BodyRewriter.InPlaceOf(
                    exit.Syntax,
                    signature.Return(exit.ReturnedValue is null ? null : Print(code.With(exit.ReturnedValue)))
                )
                : base.Replace(code);
    }
}
