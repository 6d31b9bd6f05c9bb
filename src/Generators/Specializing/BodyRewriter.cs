using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Walks a method, and hands each array statement to a <see cref="Fuser"/> and each loop to a <see cref="NestPlanner"/>.</summary>
internal sealed class BodyRewriter(Specialization context, bool withLoops) : Printer(context)
{
    /// <summary>The function being rewritten: the method, or a lambda or a local function inside it.</summary>
    public FunctionScope Scope { get; private set; } = null!;

    /// <summary>The array locals that the twin keeps on the stack, or does not compute yet.</summary>
    public Dictionary<(ISymbol Variable, Inlining? Within), Binding> Bindings { get; } = new(new BindingKeys());

    /// <summary>A function's body as a block.</summary>
    public static string AsBlock(IMethodSymbol function, SyntaxNode body, Func<SyntaxNode, string> print)
    {
        string keyword = function.ReturnsVoid || body is ThrowExpressionSyntax ? "" : "return ";
        return body is BlockSyntax
            ? UserText.At(body) + print(body) + UserText.Hidden
            : Braced($"{UserText.At(body)}{keyword}{print(body)};{UserText.Hidden}");
    }

    public static string Braced(string statements) => $"{{\n    {statements.Replace("\n", "\n    ")}\n}}";

    /// <summary>Statements in the place of one, after which the user's lines count on.</summary>
    public static string InPlaceOf(SyntaxNode statement, string statements) =>
        (
            statement.Parent
                is BlockSyntax
                    or SwitchSectionSyntax
                    or LabeledStatementSyntax
                    or ArrowExpressionClauseSyntax
                    or RefExpressionSyntax
                ? statements
                : UserText.Hidden + Braced(statements + UserText.Hidden)
        ) + UserText.At(statement.SyntaxTree, statement.Span.End);

    public string Function(IMethodSymbol function, IBlockOperation body)
    {
        FunctionScope outer = Scope;
        Scope = new FunctionScope(function, Context.Names.Take("scratch"));
        string block = body is { Syntax: ArrowExpressionClauseSyntax arrow, Operations: [var only, ..] }
            ? TryStatement(new Code(only), arrow.Expression) is { } fused
                ? Braced(fused + UserText.Hidden)
                : AsBlock(function, arrow.Expression, _ => PrintParts(new Code(body), arrow.Expression.Span, []))
            : AsBlock(function, body.Syntax, _ => PrintParts(new Code(body)));
        if (Scope.UsesScratch)
        {
            string resume = body.Syntax is BlockSyntax ? UserText.At(body.Syntax) : "";
            block = block.Insert(
                block.IndexOf('{') + 1,
                $"\n    {UserText.Hidden}using var {Scope.Scratch} = `Scratch.Open();\n    {resume}"
            );
        }

        Scope = outer;
        return block;
    }

    public Binding? BindingOf(Code code) =>
        code.Variable is { } variable && Bindings.TryGetValue((variable, code.Within), out Binding? binding) ? binding : null;

    protected override TextSpan SpanOf(IOperation operation) =>
        operation is IBlockOperation { Syntax: ArrowExpressionClauseSyntax { Parent: LocalFunctionStatementSyntax function } arrow }
            ? TextSpan.FromBounds(arrow.SpanStart, function.Span.End)
            : base.SpanOf(operation);

    protected override string? Replace(Code code)
    {
        IOperation operation = code.Operation;
        if (BindingOf(code) is { } binding)
        {
            return Use(code, binding);
        }

        return operation switch
        {
            IBlockOperation { Parent: ILocalFunctionOperation or IAnonymousFunctionOperation } body => InnerFunction(code, body),
            _ when Scope.IsLeftAlone => base.Replace(code),
            IBlockOperation { Syntax: BlockSyntax } => Scope.WithSlots(() => PrintParts(code)),
            ILoopOperation loop when withLoops => NestPlanner.Rewrite(loop, this, Context),
            { Syntax: StatementSyntax statement, IsImplicit: false } => TryStatement(code, statement) is { } fused
                ? InPlaceOf(statement, fused)
                : null,
            { Syntax: ExpressionSyntax, IsImplicit: false } => new Fuser(this, Context).TryExpression(code) ?? base.Replace(code),
            _ => base.Replace(code),
        };
    }

    private string? TryStatement(Code statement, SyntaxNode syntax) =>
        statement.Operation is IVariableDeclarationGroupOperation
            ? new Fuser(this, Context).TryStatement(statement, syntax)
            : Scope.WithSlots(() => new Fuser(this, Context).TryStatement(statement, syntax));

    private string InnerFunction(Code code, IBlockOperation body)
    {
        IMethodSymbol function = Variables.FunctionAround(body)!;
        bool isLeftAlone =
            Scope.IsLeftAlone
            || code.Within is not null
            || function is { IsAsync: true } or { Arity: > 0 } or { IsIterator: true }
            || body.Parent is IAnonymousFunctionOperation { Parent: not IDelegateCreationOperation } or { IsImplicit: true }
            || body.Syntax.Ancestors().Any(node => node is InterpolationSyntax);
        if (!isLeftAlone && body.Syntax is BlockSyntax or ArrowExpressionClauseSyntax)
        {
            return Function(function, body) + UserText.At(body.Syntax.SyntaxTree, body.Syntax.Span.End);
        }

        // It has no place to open scratch memory. Even where it stays as written, it may use the locals around it.
        FunctionScope outer = Scope;
        Scope = new FunctionScope(function, scratch: null) { IsLeftAlone = isLeftAlone };
        string text = PrintParts(code, SpanOf(body), []);
        Scope = outer;
        return text;
    }

    /// <summary>A use that no fused statement has taken. A view on the stack has elements and lengths; anything else needs a real array.</summary>
    private string Use(Code use, Binding binding)
    {
        IOperation? parent = use.Operation.Parent;
        bool isElement =
            ArrayKind.ElementAccess(parent) is var (array, indices)
            && array == use.Operation
            && indices.Length == binding.Term.Rank
            && !Variables.IsReferenceKept(parent!);
        bool isLength =
            parent
            is IPropertyReferenceOperation { Property.Name: "Count" }
                or IPropertyReferenceOperation
                {
                    Property.Name: "Shape",
                    Parent: IPropertyReferenceOperation { Arguments: [{ Value.Type.SpecialType: SpecialType.System_Int32 }] }
                };
        if (binding.Scope != Scope || !(isElement || isLength))
        {
            Context.Choices.MakeReal(use.Variable!);
        }
        else if (binding.Term is not StoredTerm)
        {
            Context.Choices.MakeStored(use.Variable!);
        }

        return (binding.Term as StoredTerm)?.Name ?? "";
    }

    private sealed class BindingKeys : IEqualityComparer<(ISymbol Variable, Inlining? Within)>
    {
        public bool Equals((ISymbol Variable, Inlining? Within) x, (ISymbol Variable, Inlining? Within) y) =>
            x.Within == y.Within && x.Variable.IsSame(y.Variable);

        public int GetHashCode((ISymbol Variable, Inlining? Within) key) => SymbolEqualityComparer.Default.GetHashCode(key.Variable);
    }
}
