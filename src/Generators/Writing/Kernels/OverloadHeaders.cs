using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>The signatures of a kernel's overloads.</summary>
/// <param name="kernel">The kernel.</param>
/// <param name="open">The parameters that take one value as well as an array.</param>
internal sealed class OverloadHeaders(KernelModel kernel, EquatableArray<ParameterModel> open = default)
{
    public string Into { get; } = kernel.IntoName();

    public string Axis { get; } = new NameAllocator(kernel.TakenNames).Take("axis");

    public string ArrayTypeParameter { get; } = new NameAllocator(kernel.TakenNames).Take("TArray");

    private bool IsExtension => open.Count == 0 ? kernel.IsExtension : kernel.ExtendsWithScalars && !open.Contains(kernel.Parameters[0]);

    public string OverArrays(string returnType, params string[] more) => Header(returnType, Parameters(OfAnyClass, more));

    public string OverSpans(string returnType, params string[] more) => Header(returnType, Parameters(Span, more));

    public string UpToRank(string returnType, int rank, string[] more) =>
        Header(returnType, Parameters(parameter => Array(parameter, element => ArrayTypes.UpToRank(element, rank)), more));

    public string OverOneClass() => Generic(Parameters(OfResultClass, []));

    public string WithDestination(string[] more, params string[] after) =>
        Generic(Parameters(OfAnyClass, [.. more, $"{ArrayTypeParameter} {Into}", .. after]));

    /// <summary>An input that may be null takes arrays of both <c>string</c> and <c>string?</c>, which no annotation can say.</summary>
    private static string Array(ParameterModel parameter, Func<string, string> arrayOf) =>
        parameter is { Role: ParameterRole.In, Type.AllowsNull: true }
            ? SourceWriter.Oblivious($"{arrayOf(parameter.Type.Plain)} {parameter.Name}")
            : $"{arrayOf(parameter.Type.Annotated)} {parameter.Name}";

    private string OfAnyClass(ParameterModel parameter) =>
        Array(parameter, element => open.Contains(parameter) ? $"`ArrayOrScalar<{element}>" : ArrayTypes.Base(element));

    private string OfResultClass(ParameterModel parameter) => Array(parameter, element => !open.Contains(parameter)
                ? $"`IExactArray<{ArrayTypeParameter}, {element}>"
            : kernel.HasResultType(parameter) ? $"`ArrayOrScalar<{ArrayTypeParameter}, {element}>"
            : $"`OnlyScalar<{element}>");

    private string Span(ParameterModel parameter) =>
        open.Contains(parameter)
            ? Array(parameter, element => $"`SpanOrScalar<{element}>")
            : $"`{(parameter.IsWritten ? "Span" : "ReadOnlySpan")}<{parameter.Type}> {parameter.Name}";

    private string Header(string returnType, string parameters) =>
        $"{kernel.Accessibility} static {returnType} {kernel.Name}{kernel.TypeList()}({parameters}){kernel.WhereClauses()}";

    private string Generic(string parameters)
    {
        string constraints = kernel.WhereClauses($"where {ArrayTypeParameter} : {ArrayTypes.Base(kernel.Result!.Value.Annotated)}");
        return $"{kernel.Accessibility} static {ArrayTypeParameter} {kernel.Name}{kernel.TypeList(ArrayTypeParameter)}({parameters}){constraints}";
    }

    private string Parameters(Func<ParameterModel, string> declareArray, string[] more)
    {
        string Declare(ParameterModel parameter, int position)
        {
            bool onlyOptionalFollow = more.Length == 0 && kernel.Parameters.Skip(position).All(later => later.Uniform?.Default is not null);
            return parameter.Uniform switch
            {
                null => declareArray(parameter),
                { Default: null } => $"{parameter.Type} {parameter.Name}",
                { Default: var value } when onlyOptionalFollow => $"{parameter.Type} {parameter.Name} = {value.Expression}",
                { Default: var value } => $"{value.Attributes} {parameter.Type} {parameter.Name}",
            };
        }

        return (IsExtension ? "this " : "") + string.Join(", ", kernel.Parameters.Select(Declare).Concat(more));
    }
}
