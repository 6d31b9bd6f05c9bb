using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Turns the function of a <c>Map</c> into a local function of the pass. What a lambda captures becomes further arguments.</summary>
internal sealed class MapFunction(Specialization context, Dictionary<IOperation, string> captured) : Printer(context)
{
    public static ElementwiseLink? Read(Code argument, Argument array, ITypeSymbol result, Specialization context)
    {
        // A function with side effects must meet the elements in their order.
        if (
            argument.Operation is not IDelegateCreationOperation function
            || context.Effects.OfFunction(function) is var effects && effects.HasFlag(Effect.Writes)
        )
        {
            return null;
        }

        var formula = new Formula("", result, Formulas.CostOfUserCode) { Effects = effects };
        return function.Target switch
        {
            IAnonymousFunctionOperation lambda => Lambda(argument.With(lambda), lambda, array, formula, context),
            IMethodReferenceOperation { Method: { MethodKind: MethodKind.Ordinary, Arity: 0 } method }
                when context.CanName(method) && method.ReturnType.IsSame(result) => new(
                "Map",
                formula with
                {
                    Template = $"{method.ContainingType.QualifiedName()}.{Identifiers.Escape(method.Name)}({{0}})",
                },
                [array]
            )
            {
                GainsAlone = true,
            },
            _ => null,
        };
    }

    protected override string? Replace(Code code) =>
        captured.TryGetValue(code.Operation, out string? name) ? name
        : code.Operation is INameOfOperation ? base.Replace(code)
        : null;

    private static ElementwiseLink? Lambda(
        Code code,
        IAnonymousFunctionOperation lambda,
        Argument array,
        Formula formula,
        Specialization context
    )
    {
        bool IsCaptured(IOperation use) =>
            !use.ConstantValue.HasValue && use.Variable() is { } variable ? !variable.IsDeclaredIn(lambda.Syntax)
            : use is ILocalReferenceOperation { Local.IsConst: true } constant ? !constant.Local.IsDeclaredIn(lambda.Syntax)
            : use is IFieldReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: false }
                && ((IMemberReferenceOperation)use).Instance
                    is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                && (context.Effects.OfStep(use) & ~Effect.TouchesStatics) == Effect.None;

        IOperation[] parts = [.. Variables.EvaluatedParts(lambda.Body)];
        IOperation[] uses = [.. parts.Where(IsCaptured)];
        bool CanBecomeParameter(IOperation use) =>
            context.CanName(use.Type!)
            && use.Syntax.Parent is not (ConstantPatternSyntax or RelationalPatternSyntax or CaseSwitchLabelSyntax);
        bool NeedsThis(IOperation part) =>
            part is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            && !uses.Contains(part.Parent);
        bool NeedsFunction(IOperation part) =>
            part
                is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
                    or IMethodReferenceOperation
                    or IAnonymousFunctionOperation;
        bool CannotMove(IOperation part) =>
            part is IInvalidOperation || Variables.DependsOnItsPlace(part) || NeedsFunction(part) || NeedsThis(part);

        bool standsAlone = lambda.Symbol.Parameters.Length == 1 && uses.All(CanBecomeParameter) && !parts.Any(CannotMove);
        if (!standsAlone)
        {
            return null;
        }

        foreach (
            ISymbol table in uses.Where(use => ArrayKind.OfClass(use.Type) is not null).Select(use => use.Variable()).OfType<ISymbol>()
        )
        {
            context.Choices.MakeReal(table);
        }

        var names = new NameAllocator(
            lambda.Syntax.DescendantTokens().Where(word => word.Parent is not SimpleNameSyntax).Select(word => word.ValueText)
        );
        var values = uses.Where(use => !use.ConstantValue.HasValue)
            .GroupBy(use => use.Variable() ?? ((IMemberReferenceOperation)use).Member, SymbolEqualityComparer.Default)
            .Select(group => (Uses: group.ToArray(), Name: names.Take(group.Key!.Name)))
            .ToList();
        Dictionary<IOperation, string> captured = uses.ToDictionary(
            use => use,
            use =>
                use.ConstantValue.HasValue
                    ? Tight(Literals.Of(use.ConstantValue.Value, use.Type!))
                    : values.First(value => value.Uses.Contains(use)).Name
        );

        string body = new MapFunction(context, captured).PrintParts(code.With(lambda.Body));
        body = lambda.Body.Syntax is BlockSyntax ? body : $"{{ {(lambda.Body.Syntax is ThrowExpressionSyntax ? "" : "return ")}{body}; }}";
        body = Variables.CheckedKeyword(lambda.Syntax) is { } keyword ? $"{{ {keyword} {body} }}" : body;
        IParameterSymbol element = lambda.Symbol.Parameters[0];
        string parameters = string.Concat(values.Select(value => $", {value.Uses[0].Type!.QualifiedName()} {value.Name}"));
        string header =
            $"static {formula.Result.QualifiedName()} {Pass.FunctionName}({element.Type.QualifiedName()} {(element.IsDiscard ? "_" : Identifiers.Escape(element.Name))}{parameters})";
        return new(
            "Map",
            formula with
            {
                Template = OperationTable.CallText(Pass.FunctionName, values.Count + 1),
                Function = $"{header} {body}",
            },
            [array, .. values.Select(value => new Argument(code.With(value.Uses[0]), null, value.Uses[0].Type))]
        )
        {
            GainsAlone = true,
        };
    }
}
