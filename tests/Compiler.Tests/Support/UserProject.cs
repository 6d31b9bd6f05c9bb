using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Analyzers;
using Rankwise.Generators;

namespace Rankwise.Compiler.Tests.Support;

/// <summary>A user's project: sources and settings that go through the generators, the analyzers and the compiler.</summary>
internal sealed record UserProject(params string[] Sources)
{
    private static readonly MetadataReference[] Libraries =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        .. new[] { typeof(NdArray), typeof(Algebra.ComplexArrays), typeof(System.Numerics.Tensors.Tensor), typeof(UserProject) }.Select(
            type => MetadataReference.CreateFromFile(type.Assembly.Location)
        ),
    ];

    public string Name { get; init; } = "User" + Guid.NewGuid().ToString("N");

    /// <summary>Stands in for the usings of a project file.</summary>
    public string GlobalUsings { get; init; } = "global using System; global using System.Numerics; global using Rankwise;";

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp14);

    public CSharpCompilationOptions Options { get; init; } =
        new(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 9999,
            concurrentBuild: false
        );

    public MetadataReference[] References { get; init; } = [];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(KernelAnalyzer)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(Activator.CreateInstance)
            .Cast<DiagnosticAnalyzer>(),
    ];

    public CSharpCompilation Compilation() =>
        CSharpCompilation.Create(
            Name,
            Sources.Append(GlobalUsings).Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{index}.cs")),
            [.. Libraries, .. References],
            Options
        );

    public GeneratorDriver Driver() =>
        CSharpGeneratorDriver.Create(
            [
                new ArrayGenerator().AsSourceGenerator(),
                new ColumnsGenerator().AsSourceGenerator(),
                new KernelGenerator().AsSourceGenerator(),
                new SpecializeGenerator().AsSourceGenerator(),
            ],
            parseOptions: ParseOptions,
            driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public Build Build()
    {
        GeneratorDriver driver = Driver()
            .RunGeneratorsAndUpdateCompilation(Compilation(), out Compilation output, out ImmutableArray<Diagnostic> crashes);
        Assert.True(crashes.IsEmpty, string.Join("\n", driver.GetRunResult().Results.Select(result => result.Exception)));
        return new Build(output, driver);
    }
}

/// <summary>A project after its generators have run.</summary>
internal sealed class Build(Compilation compilation, GeneratorDriver driver)
{
    public Compilation Compilation => compilation;

    public GeneratorDriver Driver => driver;

    public string GeneratedText => string.Join("\n", driver.GetRunResult().GeneratedTrees);

    /// <summary>What Rankwise's analyzers report, in source order. A crash shows up here too.</summary>
    public Diagnostic[] Analyze(DiagnosticSeverity lowest = DiagnosticSeverity.Warning) =>
        [
            .. compilation
                .WithAnalyzers(UserProject.Analyzers)
                .GetAnalyzerDiagnosticsAsync()
                .GetAwaiter()
                .GetResult()
                .Where(diagnostic => diagnostic.Severity >= lowest)
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
        ];

    /// <summary>The warnings that a build would show, the compiler's included.</summary>
    public static IEnumerable<Diagnostic> AllWarnings(Compilation compilation) =>
        compilation
            .WithAnalyzers(UserProject.Analyzers)
            .GetAllDiagnosticsAsync()
            .GetAwaiter()
            .GetResult()
            .Where(diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false });

    /// <summary>The assembly's bytes. There must be no diagnostic of the given severity or worse.</summary>
    public byte[] Emit(DiagnosticSeverity refused = DiagnosticSeverity.Warning) => Emit(compilation, refused, Analyze());

    public static byte[] Emit(Compilation compilation, DiagnosticSeverity refused, params Diagnostic[] reported)
    {
        using var image = new MemoryStream();
        using var documentation = new MemoryStream();
        Diagnostic[] problems =
        [
            .. compilation
                .Emit(image, xmlDocumentationStream: documentation)
                .Diagnostics.Where(diagnostic => diagnostic.Severity >= refused),
            .. reported,
        ];
        Assert.True(problems.Length == 0, string.Join("\n", problems.Take(8).Select(Describe)));
        return image.ToArray();
    }

    /// <summary>Compiles without a warning, and returns the result of the static method <c>Test.Run</c>.</summary>
    public object? Run(DiagnosticSeverity refused = DiagnosticSeverity.Warning, params byte[][] dependencies) =>
        Run([.. dependencies, Emit(refused)]);

    /// <summary>Loads assemblies, and returns the result of the last one's <c>Test.Run</c>.</summary>
    public static object? Run(params byte[][] images)
    {
        var context = new AssemblyLoadContext(null);
        Assembly assembly = images.Select(image => context.LoadFromStream(new MemoryStream(image))).ToList()[^1];
        return assembly
            .GetType("Test", throwOnError: true)!
            .GetMethod("Run")!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    public static string Describe(Diagnostic diagnostic) =>
        $"{diagnostic}\n    {diagnostic.Location.SourceTree?.GetText().Lines[diagnostic.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim()}";
}
