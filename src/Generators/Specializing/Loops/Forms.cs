using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Reads integer expressions as affine forms, and writes them with the nest's hoisted values.</summary>
internal sealed class Forms(Nest nest) : Printer(nest.Context)
{
    /// <summary>An index, which may count from the end of an axis. Null if it reads memory, may throw or has an effect.</summary>
    public Affine? OfIndex(Code index, Atom length) =>
        index.Resolved switch
        {
            { Operation: IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } hat } fromEnd => Of(fromEnd.With(hat.Operand))
                is { } distance
                ? length - distance
                : null,
            { Operation: IConversionOperation conversion } plain when conversion.Type.Is("System.Index") => Of(
                plain.With(conversion.Operand)
            ),
            var other => Of(other),
        };

    public Affine? Of(Code code)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        code = code.Resolved;
        if (code.Type?.SpecialType != SpecialType.System_Int32)
        {
            return null;
        }

        Affine? form = code.Operation switch
        {
            _ when code.Constant is int number => number,
            IBinaryOperation { OperatorMethod: null } binary
                when (Of(code.With(binary.LeftOperand)), Of(code.With(binary.RightOperand))) is ({ } left, { } right)
                    && (!binary.IsChecked || (IsSafe(left) && IsSafe(right))) => binary.OperatorKind switch
            {
                BinaryOperatorKind.Add => left + right,
                BinaryOperatorKind.Subtract => left - right,
                BinaryOperatorKind.Multiply when left.IsConstant => right.Times(left.Constant),
                BinaryOperatorKind.Multiply when right.IsConstant => left.Times(right.Constant),
                _ => null,
            },
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => Of(code.With(negation.Operand))?.Times(-1),
            ILocalReferenceOperation reference => OfInitializer(reference.Local),
            _ => null,
        };
        return form is { IsModest: true } ? form
            : AtomOf(code) is { } atom ? atom
            : (Affine?)null;
    }

    /// <summary>The variables that a value depends on, or null if it is more than arithmetic on variables and hoisted values.</summary>
    public List<ISymbol>? Reads(Code code)
    {
        List<ISymbol> reads = [];
        bool Visit(Code part)
        {
            part = part.Resolved;
            if (part.Operation.ConstantValue.HasValue || nest.Invariants.ValueOf(part) is not null)
            {
                return true;
            }

            if (part.Variable is { } variable)
            {
                reads.Add(variable);
                return Context.Captures.IsOwn(variable) && part.Type is { IsValueType: true };
            }

            bool isArithmetic =
                part.Operation
                    is IBinaryOperation
                        or IUnaryOperation
                        or IConversionOperation
                        or IConditionalOperation
                        or IArgumentOperation
                        or IFieldReferenceOperation { Instance.Type.IsValueType: true }
                || (
                    part.Operation is IInvocationOperation call
                    && call.TargetMethod.IsNumberFunction()
                    && call.TargetMethod.Parameters.All(parameter => parameter.RefKind == RefKind.None)
                );
            return isArithmetic && Context.Effects.OfStep(part.Operation) == Effect.None && part.Children.All(Visit);
        }

        return Visit(code) ? reads : null;
    }

    protected override string? Replace(Code code) => nest.Invariants.ValueOf(code)?.Name ?? base.Replace(code);

    /// <summary>A checked operation cannot overflow if its result is a valid index. This keeps its operands from hiding one that does.</summary>
    private static bool IsSafe(Affine operand) =>
        operand.IsConstant || ((operand - operand.Constant).IsPlain && Math.Abs(operand.Constant) <= short.MaxValue);

    private Atom? AtomOf(Code code) =>
        Reads(code) is { } reads
            ? new Atom(Tight(UserText.OnOneLine(WithoutComments(Print(code)))), reads)
            {
                Variable = reads is [var only] && code.Variable is not null ? only : null,
            }
            : null;

    private static string WithoutComments(string expression) => Regex.Replace(expression, "//.*", "");

    /// <summary>What a local of the nest stands for, if neither it nor what it is made of changes while it is in scope.</summary>
    private Affine? OfInitializer(ILocalSymbol local)
    {
        if (!local.IsDeclaredIn(nest.Root.Operation.Syntax) || Context.Captures.Assigned.Contains(local) || !Context.Captures.IsOwn(local))
        {
            return null;
        }

        IVariableDeclaratorOperation? declarator = nest
            .Root.Operation.Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(candidate => candidate.Symbol.IsSame(local));
        return
            declarator is { Initializer.Value: var value, Parent.Parent.Parent: IBlockOperation block }
            && Of(new Code(value)) is { } form
            && !Variables.WrittenIn(block).Overlaps(form.Atoms.SelectMany(atom => atom.Reads))
            ? form
            : null;
    }
}
