using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Writes a nest's method, and the statement that calls it. The method checks all that it relies on, and declines if that fails.</summary>
internal sealed class NestWriter
{
    // Guesses, for the decision on threads.
    private const int TurnsOfUnknownLoop = 16;
    private const double NanosecondsPerScalarOperation = 0.1;
    private const double NanosecondsPerVectorOperation = 0.015;

    /// <summary>Covers two vectors of floats at any width.</summary>
    private const int GranuleOfLanes = 32;

    private readonly Nest nest;
    private readonly NestSignature signature;
    private readonly LoopPrinter printer;
    private readonly string name;
    private readonly string? part;

    public NestWriter(Nest nest, NestSignature signature, LoopPrinter printer, bool isShared)
    {
        (this.nest, this.signature, this.printer) = (nest, signature, printer);
        (name, part) = ($"{Context.Prefix}Loop{Context.Nests.Count + 1}", isShared ? nest.Names.Take("part") : null);
    }

    private Specialization Context => nest.Context;

    private Loop Root => nest.Root;

    private string Work => $"{name}Work{Context.Generics.List(signature.Layouts)}";

    private string Where => Context.Generics.Where($"where {signature.Layouts} : struct, `ILayouts");

    /// <summary>The twin's statement, which falls back on the loop as written.</summary>
    public string Call(string asWritten)
    {
        SyntaxNode syntax = Root.Operation.Syntax;
        string result = signature.HasValue ? Context.Names.TakeNumbered("result") : "";
        IEnumerable<string> arguments = signature
            .Passes.Select(passed => passed.Keyword + passed.Argument)
            .Concat(signature.HasValue ? [$"out var {result}"] : []);
        string call = $"{name}{Context.Generics.List("`PlainLayouts")}({string.Join(", ", arguments)})";
        string fallback = UserText.Hidden + BodyRewriter.Braced(UserText.At(syntax) + asWritten + UserText.Hidden);
        string before = string.Concat(signature.Preparations.Select(line => $"{UserText.Hidden}{line}\n")) + UserText.At(syntax);
        bool mayEnd =
            Root.Count is not null || Context.Model.AnalyzeControlFlow(syntax) is not { Succeeded: true, EndPointIsReachable: false };
        if (!signature.Returns)
        {
            return mayEnd ? $"{before}if (!{call})\n{fallback}" : $"{before}{call};\n{fallback}";
        }

        string outcome = Context.Names.TakeNumbered("outcome");
        return $"{before}var {outcome} = {call};{UserText.Hidden}\n"
            + $"if ({outcome} == `LoopOutcome.Returned) return{(signature.HasValue ? " " + result : "")};\n"
            + $"{(mayEnd ? $"if ({outcome} == `LoopOutcome.Declined)\n" : "")}{fallback}";
    }

    public string Members()
    {
        // Writing the loops settles which rows must be contiguous.
        string[] range = part is null ? [] : [nest.Names.Take("partFirst"), nest.Names.Take("partEnd")];
        string[] bounds = [.. printer.Bounds(Root)];
        string loop = printer.Checked(Root, range.FirstOrDefault(), range.LastOrDefault());
        string decline = $"return {signature.Declined};";
        IEnumerable<string>[] paragraphs =
        [
            [
                .. signature.ResultStart,
                .. nest.Invariants.Conditions.Count == 0
                    ? []
                    : new[] { $"if (!({LoopPrinter.Condition(nest.Invariants.Conditions)})) {decline}" },
            ],
            [.. nest.Invariants.Arrays.Select(View), .. SpansOverFields().Select(apart => $"if (!{apart}) {decline}"), .. LayoutChoice()],
            [
                .. signature.Constants,
                .. nest.Invariants.Declarations,
                .. bounds,
                .. Root.Checks.Count == 0 ? [] : new[] { $"if (!({LoopPrinter.ChecksOf(Root)})) {decline}" },
            ],
            Sharing(range),
            [.. signature.Locals, loop],
            [.. signature.WriteBacks, $"return {signature.Ended};"],
            signature.Functions.Select(function =>
                UserText.At(function.Syntax) + new Printer(Context).PrintParts(new Code(function)) + UserText.Hidden
            ),
        ];
        string body = string.Join("\n\n", paragraphs.Select(lines => string.Join("\n", lines)).Where(text => text.Length != 0));
        body = Variables.CheckedKeyword(Root.Operation.Syntax) is { } keyword ? $"{keyword}\n{BodyRewriter.Braced(body)}" : body;
        string modifiers =
            !signature.UsesThis ? "static "
            : Context.Method.IsReadOnly ? "readonly "
            : "";
        string parameters = string.Join(", ", signature.Parameters.Concat(part is null ? [] : [$"`LoopPart {part} = default"]));
        // While the call may yet decline, the twin needs its arrays for the loop as written. That keeps their owners alive.
        return "[`MethodImplAttribute(`MethodImplOptions.AggressiveOptimization | `MethodImplOptions.NoInlining)]\n"
            + $"private {modifiers}{signature.Result} {name}{Context.Generics.List(signature.Layouts)}({parameters}){Where}\n"
            + BodyRewriter.Braced(body)
            + (part is null ? "" : "\n\n" + WorkStruct());
    }

    private static string View(LoopArray array) =>
        $"var {array.View} = "
        + array switch
        {
            { IsView: true } => $"{array.Path};",
            { IsFlattened: true } => $"`Views.OfSpan<{array.Kind.Element.QualifiedName()}>({array.Path}.AsSpan());",
            { Kind.Storage: Storage.NdArray } => $"`Views.Of{array.Rank}({array.Path});",
            { Kind.Storage: Storage.Linear } => $"`Views.OfSpan<{array.Kind.Element.QualifiedName()}>({array.Path});",
            _ => $"`Views.OfRectangular({array.Path});",
        };

    /// <summary>Of all arrays, only a span can lie in an object's fields.</summary>
    private IEnumerable<string> SpansOverFields() =>
        from span in Root
            .AllAccesses.Where(access => access is { IsWritten: true, Array.IsSpan: true })
            .Select(access => access.Array)
            .Distinct()
        from field in nest.Invariants.MutableFields
        select $"{span.View}.Footprint.IsApartFrom(`Footprint.Of(ref `Unsafe.AsRef(in {field}), 1, 0))";

    private IEnumerable<string> LayoutChoice()
    {
        LoopArray[] along =
        [
            .. nest.Invariants.Arrays.Where(array => array is { NeedsContiguousRows: true, Kind.Storage: Storage.NdArray }),
        ];
        string[] conditions = [.. along.Select(array => $"{array.View}.HasContiguousRows"), .. nest.PlainConditions];
        string again =
            $"{name}{Context.Generics.List("`AnyLayouts")}({string.Join(", ", signature.OwnArguments.Concat(part is null ? [] : [part]))})";
        return conditions.Length == 0
            ? []
            :
            [
                $"if ({signature.Layouts}.ArePlain && !({LoopPrinter.Condition(conditions)}))\n{BodyRewriter.Braced($"return {again};")}\n",
                .. along.Select(array => $"{array.View} = {array.View}.In<{signature.Layouts}>();"),
            ];
    }

    private IEnumerable<string> Sharing(string[] range)
    {
        if (part is null || Root.Count is not { } count)
        {
            return [];
        }

        LoopArray[] all = [.. Root.AllAccesses.Select(access => access.Array).Distinct()];
        LoopArray[] written = [.. Root.AllAccesses.Where(access => access.IsWritten).Select(access => access.Array).Distinct()];
        (string turns, string time) = (nest.Names.Take("turns"), nest.Names.Take("nanoseconds"));
        string[] conditions =
        [
            $"{part}.IsWorthSharing({time})",
            .. written.Where(array => array.Kind.Storage == Storage.NdArray).Select(array => $"!{array.View}.OverlapsItself"),
            .. written.SelectMany(
                (array, position) =>
                    all.Except(written.Take(position + 1)).Select(other => $"{array.View}.Footprint.IsApartFrom({other.View}.Footprint)")
            ),
        ];
        string work = $"new {Work}({string.Join(", ", signature.OwnArguments.Concat(signature.UsesThis ? ["this"] : []))})";
        string bounds = $"{count.First.Text}, {count.End.Text}, {count.StepText}";
        return
        [
            $"long {turns} = `Loops.Turns({bounds});",
            $"double {time} = {TimeOfTurn(Root, turns, isInLanes: false)} * {turns};",
            $"if ({LoopPrinter.Condition(conditions)})\n{BodyRewriter.Braced($"{Work}.Threads.Run({work}, {turns}, {time});\nreturn true;")}\n",
            $"(int {range[0]}, int {range[1]}) = {part}.Of({bounds});",
        ];
    }

    private string TimeOfTurn(Loop loop, string outerTurns, bool isInLanes)
    {
        isInLanes |= loop.Lanes is not null;
        int Cost(IOperation operation) =>
            operation is ILoopOperation
                ? 0
                : (
                    operation is IInvocationOperation ? Formulas.CostOfUserCode
                    : operation is IBinaryOperation or IAssignmentOperation ? 1
                    : 0
                ) + operation.ChildOperations.Sum(Cost);

        string Turns(Loop inner) =>
            inner.Count is { First.Local: null, End.Local: null } count
                ? $"`Loops.Turns({count.First.Text}, {count.End.Text}, {count.StepText})"
            : inner.Count is { } moving && (moving.End.Form - moving.First.Form).FactorOf(Root.Count!.Counter) != 0 ? $"0.5 * {outerTurns}"
            : $"{TurnsOfUnknownLoop}";

        double own = Math.Round(
            (Cost(loop.Operation.Body) + loop.Accesses.Count) * (isInLanes ? NanosecondsPerVectorOperation : NanosecondsPerScalarOperation),
            3
        );
        string[] parts =
        [
            .. own == 0 && loop.Children.Count != 0 ? [] : new[] { Literals.Of(own) },
            .. loop.Children.Select(inner => $"{TimeOfTurn(inner, outerTurns, isInLanes)} * {Turns(inner)}"),
        ];
        return parts.Length == 1 ? parts[0] : $"({string.Join(" + ", parts)})";
    }

    /// <summary>Each part calls the method again, which checks everything again.</summary>
    private string WorkStruct()
    {
        NameAllocator names = nest.Names;
        string self = names.Take("self");
        Passed[] values =
        [
            .. signature.Passes,
            .. signature.UsesThis ? new[] { new Passed("", Context.Method.ContainingType.QualifiedName(), self, self) } : [],
        ];
        string[] fields = [.. values.Select(value => names.Take("_" + value.Name.TrimStart('@')))];
        INamedTypeSymbol type = Context.Method.ContainingType;
        bool touchesStatics =
            Context.Effects.Of(Root.Operation).HasFlag(Effect.TouchesStatics) || TypeInitialization.HasStaticConstructor(type);
        string owner = signature.UsesThis ? fields[^1] : type.QualifiedName();
        string[] members =
        [
            $"public static readonly `SharedLoop Threads = new(granule: {(Root.Lanes is null ? 1 : GranuleOfLanes)}, mayRunTypeInitializers: {(touchesStatics ? "true" : "false")});\n",
            .. values.Select((value, index) => $"private readonly {value.Type} {fields[index]} = {value.Name};"),
            $"\npublic bool Run(`LoopPart {part}) => {owner}.{name}{Context.Generics.List(signature.Layouts)}({string.Join(", ", fields.Take(signature.Passes.Count).Append(part))});",
        ];
        return $"private readonly ref struct {Work}({string.Join(", ", values.Select(value => $"{value.Type} {value.Name}"))}) : `IIndependentLoop{Where}\n{BodyRewriter.Braced(string.Join("\n", members))}";
    }
}
