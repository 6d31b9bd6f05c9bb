using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Writes the user's code as it stands, but for the parts that a subclass has something better for.</summary>
internal class Printer(Specialization context)
{
    protected Specialization Context => context;

    public string Print(Code code) => Replace(code) ?? PrintMoved(code);

    /// <summary>As <see cref="PrintParts(Code, ValueTuple{TextSpan, string}[])"/>, for a value that leaves the <c>checked(…)</c> or <c>unchecked(…)</c> around it.</summary>
    public string PrintMoved(Code code) =>
        code.Operation
            is {
                Syntax: ExpressionSyntax { Parent: not ExpressionStatementSyntax } syntax,
                Type.SpecialType: not SpecialType.System_Void,
                ChildOperations.Count: > 0
            }
        && syntax.Ancestors().Any(outer => outer is CheckedExpressionSyntax)
            ? $"{Variables.CheckedKeyword(syntax)}({PrintParts(code)})"
            : PrintParts(code);

    /// <summary>An operation itself as it stands, with its parts replaced.</summary>
    public string PrintParts(Code code, params (TextSpan Span, string Text)[] given) => PrintParts(code, code.Operation.Syntax.Span, given);

    /// <summary>A value of exactly a type, which can stand as an argument.</summary>
    public string Typed(Code code, ITypeSymbol type)
    {
        if (code.Operation.ConstantValue is { HasValue: true, Value: not null } && code.Type.IsSame(type))
        {
            return Literals.Of(code.Constant, type);
        }

        bool isLeftOut = code.Operation.Parent is IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue };
        Code written = code;
        while (written.Operation is IConversionOperation { IsImplicit: true } conversion)
        {
            written = written.With(conversion.Operand);
        }

        if (isLeftOut)
        {
            return written.Constant is null
                ? $"default({type.QualifiedName()})"
                : $"({type.QualifiedName()})({Literals.Of(written.Constant, written.Type!)})";
        }

        // Some expressions take their type from the place where they stand.
        bool hasOwnType =
            written.Type.IsSame(type)
            && written.Operation
                is not (
                    IConditionalOperation
                    or ISwitchExpressionOperation
                    or ITupleOperation
                    or IDefaultValueOperation
                    or ICollectionExpressionOperation
                    or IObjectCreationOperation
                    or IDelegateCreationOperation
                    or IThrowOperation
                );
        return hasOwnType ? Print(written) : $"({type.QualifiedName()})({Print(written)})";
    }

    /// <summary>An expression that binds tighter than any operator.</summary>
    public static string Tight(string expression) =>
        SyntaxFactory.ParseExpression(expression.Replace("`", ""))
            is SimpleNameSyntax
                or MemberAccessExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or LiteralExpressionSyntax
                or ParenthesizedExpressionSyntax
                or ThisExpressionSyntax
            ? expression
            : $"({expression})";

    protected string PrintParts(Code code, TextSpan span, (TextSpan Span, string Text)[] given)
    {
        List<(TextSpan, string)> edits = [.. given];
        CollectEdits(code, given, edits);
        return code.Within is { Helper: var helper }
            ? UserText.OnOneLine(helper.Text.Splice(span, edits.Concat(helper.Qualifications)))
            : context.Text.Splice(span, edits);
    }

    /// <summary>The text that takes an operation's place, or null to keep it.</summary>
    protected virtual string? Replace(Code code) =>
        code is { Operation: INameOfOperation, Constant: string name } ? Literals.Of(name, code.Type!)
        : code is not { Variable: { } variable, Within: { } inlining } ? null
        : inlining.ArgumentFor(variable) is { } argument ? Substitute(argument, code.Type!)
        : inlining.Aliases.TryGetValue(variable, out string? alias) ? alias
        : null;

    /// <summary>The stretch that a replacement covers.</summary>
    protected virtual TextSpan SpanOf(IOperation operation) => operation.Syntax.Span;

    private string Substitute(Code argument, ITypeSymbol type) =>
        argument.Operation.ConstantValue.HasValue && !type.IsFloat()
            ? $"`Loops.Value({Typed(argument, type)})"
            : Tight(Typed(argument, type));

    /// <summary>Spells out the arguments that the compiler made from a call's line, member or text, since those may change.</summary>
    private static IEnumerable<(TextSpan, string)> CallerInformation(IOperation call)
    {
        if (Variables.ArgumentListOf(call) is not { } list)
        {
            return [];
        }

        string[] arguments =
        [
            .. from argument in call.ChildOperations.Where(Variables.IsCallerInformation).Cast<IArgumentOperation>()

            let literal = argument
                .Value.DescendantsAndSelf()
                .FirstOrDefault(part => part.ConstantValue is { HasValue: true, Value: not null })
            where literal is not null
            select $"{Identifiers.Escape(argument.Parameter!.Name)}: {Literals.Of(literal.ConstantValue.Value, literal.Type!)}",
        ];
        return arguments.Length == 0
            ? []
            : [(list.CloseParenToken.Span, $"{(list.Arguments.Count == 0 ? "" : ", ")}{string.Join(", ", arguments)})")];
    }

    private void CollectEdits(Code code, (TextSpan Span, string Text)[] given, List<(TextSpan, string)> edits)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        edits.AddRange(CallerInformation(code.Operation));
        foreach (Code child in code.Children.Where(child => !given.Any(edit => edit.Span.Contains(child.Operation.Syntax.Span))))
        {
            if (Replace(child) is not { } text)
            {
                CollectEdits(child, given, edits);
                continue;
            }

            // The lines behind an expression keep their numbers.
            SyntaxNode syntax = child.Operation.Syntax;
            int missing =
                syntax is ExpressionSyntax && code.Within is null
                    ? MarkedText.LineBreaks(syntax.ToString()) - MarkedText.LineBreaks(text)
                    : 0;
            edits.Add((SpanOf(child.Operation), text + new string('\n', Math.Max(missing, 0))));
        }
    }
}
