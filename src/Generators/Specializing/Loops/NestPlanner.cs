using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Specializing;

/// <summary>Decides whether a loop becomes a nest, or stays as written so that the loops inside it get their turn.</summary>
internal static class NestPlanner
{
    /// <summary>The statements that take a loop's place.</summary>
    public static string Rewrite(ILoopOperation loop, BodyRewriter rewriter, Specialization context)
    {
        Planned? plan = null;
        string? reason = Obstacle(loop, rewriter, context) ?? Plan(loop, rewriter, context, out plan);
        if (plan is not null)
        {
            return Write(plan, context);
        }

        Note(loop, $"Left as written: {reason}", context);
        string text = UserText.At(loop.Syntax) + rewriter.PrintParts(new Code(loop));
        return $"// Left as written: {UserText.Protect(reason!)}.\n{text}";
    }

    private static string? Obstacle(ILoopOperation loop, BodyRewriter rewriter, Specialization context)
    {
        var links = new Links(context);
        IOperation[] parts = [.. loop.Descendants()];
        bool StaysInSwitch(SyntaxNode jump) =>
            jump is GotoStatementSyntax { CaseOrDefaultKeyword.RawKind: not 0 }
            && jump.Ancestors()
                .First(outer =>
                    outer
                        is SwitchStatementSyntax
                            or ForStatementSyntax
                            or CommonForEachStatementSyntax
                            or WhileStatementSyntax
                            or DoStatementSyntax
                ) is SwitchStatementSyntax;

        bool WorksOnArrays(IOperation part) =>
            part is not (ILocalReferenceOperation or IParameterReferenceOperation or IArgumentOperation or IConversionOperation)
            && (
                links.Of(new Code(part)) is not null
                || (
                    ArrayKind.OfClass(part.Type) is not null
                    && part is IAssignmentOperation or IInvocationOperation or IVariableDeclaratorOperation
                )
            );

        bool IsUnstored(IOperation part) => rewriter.BindingOf(new Code(part)) is { Term: not StoredTerm };
        bool HasError(IOperation part) => part is IInvalidOperation || part.Type?.TypeKind == TypeKind.Error;
        bool IsFunction(IOperation part) => part is IAnonymousFunctionOperation or ILocalFunctionOperation;
        bool IsJump(IOperation part) =>
            part is ILabeledOperation or IBranchOperation { Syntax: GotoStatementSyntax } && !StaysInSwitch(part.Syntax);
        bool CannotMove(IOperation part) =>
            part.Type is IPointerTypeSymbol or IFunctionPointerTypeSymbol
            || part is ISimpleAssignmentOperation { IsRef: true }
            || Variables.DependsOnItsPlace(part);

        return parts.Any(WorksOnArrays) || parts.Any(IsUnstored)
                ? "it works on whole arrays, so what is inside it is compiled piece by piece"
            : parts.Any(HasError) ? "it uses code that does not compile"
            : parts.Any(IsFunction) ? "it declares a lambda or a local function"
            : parts.Any(IsJump) ? "it has a 'goto'"
            : parts.Any(CannotMove) ? "it has code that cannot move to another method"
            : null;
    }

    private static string? Plan(ILoopOperation loop, BodyRewriter rewriter, Specialization context, out Planned? plan)
    {
        plan = null;
        Planned candidate = Read(loop, rewriter, context);
        Nest nest = candidate.Nest;
        if (candidate.Signature.Obstacle is { } obstacle)
        {
            return obstacle;
        }

        if (nest.HasChangingArrays)
        {
            return "the arrays that the loops inside it index change from turn to turn";
        }

        // The steps of a simulation, say.
        bool onlyRepeats =
            candidate.AgainstThreads is not null
            && nest.Root.Children.SelectMany(inner => inner.AllAccesses)
                .All(access => access.Forms.All(form => nest.Root.Count is not { } count || form?.FactorOf(count.Counter) == 0));
        if (onlyRepeats && nest.Root.Children.Exists(inner => Read(inner.Operation, rewriter, context).AgainstThreads is null))
        {
            return "it repeats loops that are specialized on their own";
        }

        LaneChoice.Choose(nest);
        var printer = new LoopPrinter(nest, candidate.Signature);

        // The JIT does as well on a .NET array of rank 1.
        bool savesChecks = nest.Root.AllAccesses.Any(access =>
            access.Array.IsFlattened
            || access.Array.Kind.Storage == Storage.NdArray
            || (access.IsProven && (access.Array.Rank > 1 || access.Loop != nest.Root))
        );
        bool hasVectors = nest.Root.SelfAndDescendants.Any(inner => inner.Lanes is not null);
        bool gains = hasVectors || candidate.AgainstThreads is null || printer.Forwards || savesChecks;
        plan = gains ? candidate with { Printer = printer } : null;
        return gains ? null
            : !nest.Root.AllAccesses.Any() ? "it has no element of an array that stays the same all through it"
            : nest.Root.Obstacle;
    }

    private static Planned Read(ILoopOperation loop, BodyRewriter rewriter, Specialization context)
    {
        var nest = new Nest(loop, rewriter, context);
        Checks.Plan(nest);
        var signature = new NestSignature(nest);
        bool sharesVariables =
            signature.Passes.Exists(passed => passed.Keyword != "") || (signature.UsesThis && context.Method.ContainingType.IsValueType);
        return new Planned(
            nest,
            signature,
            Dependences.AgainstThreads(nest) ?? (sharesVariables ? "it uses a variable by reference" : null)
        );
    }

    private static string Write(Planned plan, Specialization context)
    {
        Loop root = plan.Nest.Root;
        string summary = LoopNotes.Of(root, plan.AgainstThreads is { } reason ? $"Not threaded: {reason}" : "Threaded when it is long");
        var writer = new NestWriter(plan.Nest, plan.Signature, plan.Printer!, isShared: plan.AgainstThreads is null);
        string call = writer.Call(context.Text.Of(root.Operation.Syntax));
        context.Nests.Add(
            new NestModel(
                writer.Members(),
                root.SelfAndDescendants.Select(loop => loop.Lanes?.Model).OfType<LanesModel>().ToEquatableArray()
            )
        );
        context.Gains = true;
        foreach (Loop loop in root.SelfAndDescendants)
        {
            Note(loop.Operation, loop == root ? summary : LoopNotes.Of(loop, null), context);
        }

        return BodyRewriter.InPlaceOf(root.Operation.Syntax, $"// {summary}.\n{call}");
    }

    private static void Note(ILoopOperation loop, string text, Specialization context) =>
        context.Notes.Add(new Note(loop.Syntax.GetFirstToken().GetLocation(), text));

    private sealed record Planned(Nest Nest, NestSignature Signature, string? AgainstThreads)
    {
        public LoopPrinter? Printer { get; init; }
    }
}
