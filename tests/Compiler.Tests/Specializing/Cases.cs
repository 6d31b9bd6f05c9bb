using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Specializing;

/// <summary>Builds members of a class <c>Test</c> with and without <c>[Specialize]</c>, and compares what each <c>object Name()</c> returns or throws.</summary>
internal static partial class Cases
{
    public const string Aliases = """
        using System.Collections.Generic;
        using System.Linq;
        using Rankwise.Algebra;
        using D1 = Rankwise.ArrayDouble.D1;
        using D2 = Rankwise.ArrayDouble.D2;
        using Ints = Rankwise.ArrayInt.D1;

        """;

    public static UserProject Project(string members, string types = "") =>
        new($"{Aliases}{types}\npublic static partial class Test {{\n{members}\n}}");

    public static void Agree(string members, string types = "", string directives = "")
    {
        string[] names = [.. CaseName().Matches(members).Select(match => match.Groups[1].Value)];
        string source = directives + Project(members + Driver(names), types).Sources[0];
        string[] Results(string text) =>
            (string[])Build.Run(Build.Emit(new UserProject(text).Build().Compilation, DiagnosticSeverity.Error))!;

        Assert.NotEmpty(names);
        Assert.All(Results(source.Replace("[Specialize]", "", StringComparison.Ordinal)).Zip(Results(source)), pair =>
            Assert.Equal(pair.First, pair.Second)
        );
    }

    private static string Driver(string[] names) =>
        $$"""

            static D1 Ramp(int length) => D1.Range(length) + 1;
            static Ints Counts(int length) => Ints.Range(length);
            static string Show(object? value) => value switch
            {
                string text => text,
                NdArray array => $"{array.GetType()} {array.Shape} {string.Join(' ', array.Cast<double>().ToArray())}",
                System.Collections.IEnumerable items => string.Join("; ", items.Cast<object>().Select(Show)),
                System.Runtime.CompilerServices.ITuple tuple => Show(Enumerable.Range(0, tuple.Length).Select(index => tuple[index])),
                _ => $"{value}",
            };
            static string Outcome(string name, Func<object> run)
            {
                try { return $"{name}: {Show(run())}"; } catch (Exception thrown) { return $"{name}: {thrown.GetType()} {thrown.Message}"; }
            }
            public static string[] Run() => [{{string.Join(", ", names.Select(name => $"Outcome(\"{name}\", () => {name}())"))}}];
            """;

    [GeneratedRegex(@"static object (\w+)\(\)")]
    private static partial Regex CaseName();
}
