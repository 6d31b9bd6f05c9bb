using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Writing.Arrays;
using Rankwise.Generators.Writing.Columns;
using Rankwise.Generators.Writing.Kernels;

namespace Rankwise.Generators;

/// <summary>A generator cannot see its own output, yet the bodies that it compiles use that. These are forks of the project that have it.</summary>
internal sealed class GeneratedCode
{
    private static readonly ConditionalWeakTable<Compilation, GeneratedCode> Forks = new();

    private readonly Compilation compilation;
    private readonly INamedTypeSymbol[] types;
    private readonly ArrayModel[] arrays;
    private readonly Lazy<FamilyModel[]> families;
    private readonly Lazy<Compilation> withArrays;
    private readonly Lazy<Compilation> withEverything;

    private GeneratedCode(Compilation compilation)
    {
        this.compilation = compilation;
        types = [.. TypesIn(compilation.Assembly.GlobalNamespace)];
        arrays = [.. Read(types, Symbols.ArrayOfAttribute, ArrayReader.Read)];
        families = new(() =>
            [.. FamilyReader.ReadReferenced(compilation), .. arrays.Where(array => array.IsListed).Select(array => array.AsFamily)]
        );
        withArrays = new(() =>
            Add<ArrayGenerator>(compilation, arrays.Select(array => (array.Scope, ArrayFile.Of(array, families.Value).Write())))
        );
        withEverything = new(() => Add<KernelGenerator>(Add<ColumnsGenerator>(withArrays.Value, ColumnFiles()), KernelOverloads()));
    }

    /// <summary>The project with its array classes, or the compilation itself if it declares none.</summary>
    public static Compilation WithArrays(Compilation compilation) => For(compilation).withArrays.Value;

    /// <summary>The project with its array classes, its columns and the overloads of its kernels.</summary>
    public static Compilation WithEverything(Compilation compilation) => For(compilation).withEverything.Value;

    private static GeneratedCode For(Compilation compilation) =>
        Forks.GetValue(compilation, static original => new GeneratedCode(original));

    private static Compilation Add<TGenerator>(Compilation compilation, IEnumerable<(ScopeModel Scope, string Text)> files)
    {
        var options = (CSharpParseOptions)compilation.SyntaxTrees.First().Options;
        return compilation.AddSyntaxTrees(
            files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, $"{typeof(TGenerator).FullName}/{file.Scope.HintName}"))
        );
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        (
            container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers().AsEnumerable<INamespaceOrTypeSymbol>()
        ).SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private IEnumerable<TModel> Read<TSymbol, TModel>(
        IEnumerable<TSymbol> symbols,
        string attribute,
        Func<TSymbol, SemanticModel, SyntaxNode, TModel?> read
    )
        where TSymbol : ISymbol
        where TModel : class =>
        from symbol in symbols
        let declaration = symbol.FindAttribute(attribute)?.ApplicationSyntaxReference?.GetSyntax().Parent?.Parent
        where declaration is not null
        let model = read(symbol, compilation.GetSemanticModel(declaration.SyntaxTree), declaration)
        where model is not null
        select model;

    private IEnumerable<(ScopeModel, string)> ColumnFiles() =>
        Read(types, Symbols.ColumnsOfAttribute, ColumnsReader.Read)
            .Select(columns => (columns.Scope, ColumnsFile.Of(columns, families.Value).Write()));

    /// <summary>Nothing binds these overloads' bodies, so their loops are left out.</summary>
    private IEnumerable<(ScopeModel, string)> KernelOverloads() =>
        Read(
                types
                    .SelectMany(type => type.GetMembers())
                    .OfType<IMethodSymbol>()
                    .Where(method => method.MethodKind == MethodKind.Ordinary),
                Symbols.KernelAttribute,
                KernelReader.Read
            )
            .Select(kernel => (kernel.Scope, KernelFile.Of(kernel, families.Value).WriteOverloads()));
}
