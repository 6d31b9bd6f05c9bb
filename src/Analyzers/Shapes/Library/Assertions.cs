using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The rules of <c>Shape.Assert</c> and <c>Shape.Reveal</c>.</summary>
internal static class Assertions
{
    public static Fact? Assert(Call call)
    {
        Operand array = call.Arguments[0] with { Name = null };
        if (
            AxesOf((IInvocationOperation)call.Operation) is not { ConstantValue.Value: string text } axes
            || ShapePattern.Parse(text, out _) is not { } pattern
        )
        {
            return array.Fact;
        }

        var annotation = new Annotation(pattern, axes.Syntax);
        var binding = new PatternBinding();
        if (!new PatternCheck(call, binding) { Rule = ShapeRules.BreaksAnnotation, IsAssertion = true }.Run([(annotation, array)]))
        {
            return null;
        }

        // The names are the user's latest word on the axes. Arithmetic counts only where the run time has surely checked it.
        Axis Stated(Axis axis, int position)
        {
            PatternAxis written = pattern.Axes[position];
            bool isChecked = written.Names.All(name => pattern.Axes.Any(other => other.Name == name));
            Axis named = axis with { Name = written.Name is { } own ? new AxisName(own, IsFromType: false) : null };
            return isChecked || axis.Length?.Constant is not null ? named : Axis.Unknown;
        }

        ArrayShape stated = binding.Instantiate(annotation, call.Atoms, call.Operation, array).Select(Stated);
        return new ArrayFact(stated.Meet(array.Shape));
    }

    public static Fact? Reveal(Call call)
    {
        Operand value = call.Arguments[0] with { Name = null };
        string known = value.Fact switch
        {
            ArrayFact => value.Described,
            NumberFact number => $"{value.Subject} is {number.Number}",
            LengthsFact list => $"{value.Subject} is {list.Lengths}",
            _ => $"Nothing is known about {value.Subject}",
        };
        call.Report(ShapeRules.Revealed, value.Syntax, $"{known}", value.Shape.Axes);
        return value.Fact;
    }

    public static IOperation? AxesOf(IInvocationOperation assertion) =>
        assertion.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 1)?.Value;
}
