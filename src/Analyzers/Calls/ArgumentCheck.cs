using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Analyzers.Shapes;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Calls;

/// <summary>Finds the arguments of a failed call that no overload of the kernel can take, and words the advice.</summary>
internal sealed class ArgumentCheck(FailedCall call, SemanticModel model)
{
    private IEnumerable<KernelArgument> Operands => call.Arguments.Where(argument => argument.Role != ParameterRole.Uniform);

    private KernelArgument? FirstArray => Operands.FirstOrDefault(argument => argument.ArrayElement is not null && !IsOneElement(argument));

    private KernelArgument? FirstSpan => Operands.FirstOrDefault(argument => argument.SpanElement is not null && !IsOneElement(argument));

    public List<Diagnostic> Faults()
    {
        // Without an array or a span the scalar method is meant, unless a uniform was taken for an array parameter.
        bool isOverElements = FirstArray is not null || FirstSpan is not null;
        IEnumerable<KernelArgument> suspects = call.Arguments.Where(argument =>
            isOverElements || argument is { Role: ParameterRole.Uniform, Element: not null }
        );

        List<Diagnostic> faults = [.. suspects.Select(argument => Fault(argument, AdviceFor(argument))).OfType<Diagnostic>()];
        return faults.Count == 0 && FirstArray is null && FirstSpan is { } span && SpanFormFault(span) is { } fault ? [fault] : faults;
    }

    private static string Quote(ITypeSymbol type) => $"'{type.ShortName()}'";

    private Diagnostic? Fault(KernelArgument argument, string? advice) =>
        advice is null
            ? null
            : Diagnostic.Create(Rules.UnsuitableArgument, argument.Value.GetLocation(), call.Kernel.Name, argument.Name, advice);

    private string? AdviceFor(KernelArgument argument)
    {
        if (argument.Keyword.Length != 0)
        {
            return argument.IsWritten && argument.Element is null
                ? $"it is written, so pass an array, without '{argument.Keyword}'"
                : $"remove '{argument.Keyword}', which only the scalar method takes";
        }

        if (argument.Type is null)
        {
            return null;
        }

        return argument.Role == ParameterRole.Uniform ? ForUniform(argument)
            : argument.Element is null || IsOneElement(argument) ? ForScalar(argument)
            : ForElementType(argument) ?? ForSpan(argument);
    }

    private string? ForUniform(KernelArgument argument)
    {
        if (Wanted(argument) is not { } wanted || Converts(argument, wanted))
        {
            return null;
        }

        bool isDeclaredUniform = argument.Position < call.Kernel.Parameters.Length;
        return isDeclaredUniform && argument.Element is not null && ArrayTypes.ShapeOf(wanted) is null
            ? $"it is [Uniform], so pass one {Quote(wanted)} for all elements, or remove [Uniform] from the parameter"
            : $"it must be {Quote(wanted)}, not {Quote(argument.Type!)}; convert it";
    }

    private string? ForScalar(KernelArgument argument)
    {
        ITypeSymbol? wanted = Wanted(argument);
        string array = $"an array of {Quote(wanted ?? argument.Declared)}";
        if (argument.IsWritten)
        {
            return $"it is written, so pass {array}, not {Quote(argument.Type!)}";
        }

        if (ArrayTypes.IsNdArray(argument.Type))
        {
            return $"{Quote(argument.Type!)} does not tell its element type, so cast it to {array}";
        }

        if (wanted is null)
        {
            return argument.Declared is ITypeParameterSymbol
                ? $"C# infers {Quote(argument.Declared)} only from an array, so pass one, or give the type arguments"
                : null;
        }

        return !TakesScalar(argument) ? $"it takes only {array}, not {Quote(argument.Type!)}"
            : !Converts(argument, wanted) ? $"it takes one {Quote(wanted)} or an array of them, not {Quote(argument.Type!)}; convert it"
            : null;
    }

    private string? ForElementType(KernelArgument argument)
    {
        if (Wanted(argument) is not { } wanted || model.Compilation.ClassifyConversion(argument.Element!, wanted) is { IsIdentity: true })
        {
            return null;
        }

        string reason =
            call.TypeArguments.Count == 0 && SourceOf(argument.Declared) is { } source ? $", as those of '{source.Name}' are" : "";
        bool canCast = !argument.IsWritten && argument.ArrayElement is not null && wanted.SpecialType != SpecialType.None;
        string remedy = canCast ? $"convert it with Cast<{wanted.ShortName()}>()" : $"pass an array of {Quote(wanted)}";
        return $"its elements must be {Quote(wanted)}{reason}, not {Quote(argument.Element!)}; {remedy}";
    }

    private string? ForSpan(KernelArgument argument) =>
        argument.SpanElement is null ? null
        : FirstArray is { } array
            ? $"{Quote(argument.Type!)} cannot be mixed with the array for '{array.Name}'; make it an array with Wrap or From, or pass only spans"
        : argument.IsWritten && argument.Type.Is("System.ReadOnlySpan`1") ? "it is written, so pass a Span, not a ReadOnlySpan"
        : null;

    /// <summary>The overloads on spans neither allocate a result nor take an axis.</summary>
    private Diagnostic? SpanFormFault(KernelArgument span)
    {
        if (call.Reduces)
        {
            return call.Added.FirstOrDefault() is { } axis
                ? Fault(axis, "a span has no axes to choose from; leave it out, or make the spans arrays with Wrap or From")
                : null;
        }

        return call.Kernel.ReturnsVoid || call.Added.Any()
            ? null
            : Fault(span, $"a call on {Quote(span.Type!)} allocates no result; add 'into:', or make it an array with Wrap or From");
    }

    /// <summary>The parameter's type with its type argument put in, or null if that is unknown.</summary>
    private ITypeSymbol? Wanted(KernelArgument argument)
    {
        if (!call.Kernel.TypeParameters.Any(argument.Declared.Mentions))
        {
            return argument.Declared;
        }

        return argument.Declared is ITypeParameterSymbol parameter
            ? call.TypeArguments.ElementAtOrDefault(parameter.Ordinal) ?? SourceOf(parameter)?.Element
            : null;
    }

    /// <summary>The first array that tells a type argument.</summary>
    private KernelArgument? SourceOf(ITypeSymbol declared) =>
        declared is ITypeParameterSymbol
            ? Operands.FirstOrDefault(argument =>
                argument.Element is not null && SymbolEqualityComparer.Default.Equals(argument.Declared, declared)
            )
            : null;

    /// <summary>Whether it is an element that happens to be an array, as for a kernel over <c>float[]</c>.</summary>
    private bool IsOneElement(KernelArgument argument) =>
        argument.Declared.SpecialType != SpecialType.System_Object && Converts(argument, argument.Declared);

    private bool Converts(KernelArgument argument, ITypeSymbol type) => model.ClassifyConversion(argument.Value, type).IsImplicit;

    /// <summary>The overloads tell, since a library may have been built without these.</summary>
    private bool TakesScalar(KernelArgument argument) =>
        call
            .Kernel.ContainingType.GetMembers(call.Kernel.Name)
            .Any(overload => overload.Parameters().ElementAtOrDefault(argument.Position) is { } own && ArrayTypes.TakesScalar(own.Type));
}
