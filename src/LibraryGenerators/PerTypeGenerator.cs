using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>Generates the library's members that differ only in a primitive type, or in the type of a .NET array.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PerTypeGenerator : IIncrementalGenerator
{
    private const string Preferred = "[`OverloadResolutionPriorityAttribute(1)]";

    private static readonly string[] Accessors =
    [
        "Bool",
        "Char",
        "SByte",
        "Byte",
        "Short",
        "UShort",
        "Int",
        "UInt",
        "Long",
        "ULong",
        "Float",
        "Double",
        "Decimal",
        "Object",
    ];

    private static IEnumerable<string> NumberNames => Accessors.Except(["Bool", "Char", "Object"]).Append("Half");

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName),
            static (output, assembly) =>
            {
                if (assembly == "Rankwise.IO")
                {
                    output.AddSource("CsvValues.g.cs", File("CsvValues", WriteCsvValues, assembly));
                }
                else if (assembly == "Rankwise")
                {
                    output.AddSource("ElementAccess.g.cs", File("ElementAccess", WriteAccessors));
                    output.AddSource("NdArray.From.g.cs", File("NdArray", WriteInferringCopies));
                    output.AddSource("ArrayWrapping.g.cs", File("ArrayWrapping", WriteRectangularWraps));
                    output.AddSource("ArrayCasts.g.cs", File("ArrayCasts", WriteCasts));
                    output.AddSource("NativeArrays.g.cs", File("NativeArrays", WriteNativeArrays));
                }
            }
        );

    private static string File(string type, Action<SourceWriter> writeMembers, string space = "Rankwise")
    {
        SourceWriter writer = new SourceWriter().Line($"namespace {space};").Gap();
        return writer.Block($"partial class {type}", () => writeMembers(writer)).Finish();
    }

    private static void WriteAccessors(SourceWriter writer)
    {
        foreach (string name in Accessors)
        {
            string type = name == "Object" ? "object?" : name.ToLowerInvariant();
            writer
                .InheritDoc("Get{TValue}(NdArray, long)")
                .Line(Preferred)
                .Arrow($"public static {type} Get{name}(this NdArray array, long position)", $"array.Get<{type}>(position)");
            writer
                .InheritDoc("Get{TValue}(NdArray, `ReadOnlySpan{int})")
                .Arrow(
                    $"public static {type} Get{name}(this NdArray array, params `ReadOnlySpan<int> indices)",
                    $"array.Get<{type}>(indices)"
                );
            writer
                .InheritDoc("Set{TValue}(NdArray, long, TValue)")
                .Arrow($"public static void Set{name}(this NdArray array, long position, {type} value)", "array.Set(position, value)");
            writer
                .InheritDoc("Set{TValue}(NdArray, `ReadOnlySpan{int}, TValue)")
                .Arrow(
                    $"public static void Set{name}(this NdArray array, `ReadOnlySpan<int> indices, {type} value)",
                    "array.Set(indices, value)"
                );
        }
    }

    private static string Keyword(string name) => name == "Half" ? name : name.ToLowerInvariant();

    private static void WriteCasts(SourceWriter writer)
    {
        foreach (string name in NumberNames)
        {
            string summary = $"As <c>Cast&lt;{Keyword(name)}&gt;()</c>, with the exact class.";
            writer
                .Summary(summary)
                .Arrow($"public static Array{name} CastTo{name}(this NdArray array)", $"Array{name}.Wrap(array.Cast<{Keyword(name)}>())");
            for (int rank = 0; rank <= LibraryNames.MaxRank; rank++)
            {
                writer
                    .Summary(summary)
                    .Line(Preferred)
                    .Arrow(
                        $"public static Array{name}.D{rank} CastTo{name}<T>(this IUpToRank{rank}<T> array)",
                        $"(Array{name}.D{rank})CastTo{name}((NdArray)array)"
                    );
            }
        }
    }

    private static void WriteCsvValues(SourceWriter writer)
    {
        foreach (string name in NumberNames)
        {
            writer
                .Gap()
                .Block($"extension(CsvTable<{Keyword(name)}> table)", () =>
                    writer
                        .Summary("The numbers, one row per record.")
                        .Line(Preferred)
                        .Arrow($"public Array{name}.D2 Values", $"Array{name}.D2.Wrap(table.Numbers)")
                );
        }
    }

    private static string Jagged(int rank) => "T" + string.Concat(Enumerable.Repeat("[]", rank));

    private static void WriteInferringCopies(SourceWriter writer)
    {
        int[] ranks = [.. Enumerable.Range(1, LibraryNames.MaxRank)];
        foreach (string type in ranks.Select(Jagged).Concat(ranks.Skip(1).Select(rank => $"T[{new string(',', rank - 1)}]")))
        {
            writer
                .Summary("A copy of a .NET array, whose element type needs no family. Give the type argument to get a typed result.")
                .Line(Preferred)
                .Arrow($"public static NdArray From<T>({type} values)", "FromInferred<T>(values)");
        }
    }

    /// <summary>For families and generic code. The class of each rank has a member of its own.</summary>
    private static void WriteRectangularWraps(SourceWriter writer)
    {
        const string Wrapped = "`ArrayFamily.Create(`ArrayStorage.WrapRectangular<T>(values))";
        void Extension(string header, string result, string body, int priority) =>
            writer
                .Gap()
                .Block(header, () =>
                {
                    for (int rank = 2; rank <= LibraryNames.MaxRank; rank++)
                    {
                        writer
                            .Summary("An array over a rectangular one, without a copy.")
                            .Line($"[`OverloadResolutionPriorityAttribute({priority})]")
                            .Arrow($"public static {result} Wrap(T[{new string(',', rank - 1)}] values)", body);
                    }
                });

        Extension("extension<T>(NdArray<T>)", "NdArray<T>", Wrapped, priority: 1);
        Extension(
            "extension<TFamily, TVector, T>(IFamilyArray<TFamily, TVector, T>) where TFamily : NdArray<T>, IArrayClass<TFamily, T>",
            "TFamily",
            $"TFamily.Wrap({Wrapped})",
            priority: 2
        );
    }

    private static void WriteNativeArrays(SourceWriter writer)
    {
        int[] ranks = [.. Enumerable.Range(1, LibraryNames.MaxRank)];
        foreach (int rank in ranks)
        {
            writer
                .Summary("A copy as a rectangular .NET array.")
                .Line(Preferred)
                .Arrow(
                    $"public static T[{new string(',', rank - 1)}] ToRectangular<T>(this IUpToRank{rank}<T> array)",
                    $"(T[{new string(',', rank - 1)}])ToRectangular((NdArray)array)"
                );
            writer
                .Summary("A copy as an array of arrays.")
                .Line(Preferred)
                .Arrow(
                    $"public static {Jagged(rank)} ToJagged<T>(this IUpToRank{rank}<T> array)",
                    $"({Jagged(rank)})ToJagged((NdArray)array)"
                );
            writer
                .Gap()
                .Arrow(
                    $"private static {Jagged(rank)} Jagged{rank}<T>(NdArray<T> array)",
                    rank == 1 ? "array.ToArray()" : $"Nest(array, Jagged{rank - 1})"
                );
        }

        void Switch(string header, Func<int, string> create) =>
            writer
                .Gap()
                .Block(header, () => writer.Block("switch (array.Rank)", () =>
                    {
                        Array.ForEach(ranks, rank => writer.Line($"case {rank}: return {create(rank)};"));
                        writer.Line("default: throw UnsupportedRank(array);");
                    }));
        Switch("private static System.Array NewRectangular<T>(NdArray<T> array)", rank =>
            $"new T[{string.Join(", ", Enumerable.Range(0, rank).Select(axis => $"array.Shape[{axis}]"))}]"
        );
        Switch("private static System.Array NewJagged<T>(NdArray<T> array)", rank => $"Jagged{rank}(array)");
    }
}
