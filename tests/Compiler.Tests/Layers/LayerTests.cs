using Rankwise.Analyzers;
using Rankwise.Generators;

namespace Rankwise.Compiler.Tests.Layers;

/// <summary>Holds the layers that docs/architecture.md draws. Each list starts with the lowest, and "" stands for all other files.</summary>
public class LayerTests
{
    private static readonly string[] RuntimeLayers =
    [
        "Shapes/",
        "Memory/",
        "Numerics/",
        "Engine/",
        "Arrays/",
        "Specialized/",
        "Families/",
        "Operations/",
    ];

    private static readonly SourceProject Runtime = new("Runtime", typeof(NdArray));
    private static readonly SourceProject Generators = new("Generators", typeof(KernelGenerator));

    [Fact]
    public void No_layer_of_the_runtime_uses_a_higher_one() => Assert.Empty(UpwardUses(Runtime, RuntimeLayers));

    [Fact]
    public void Two_layers_in_the_wrong_order_are_found() =>
        Assert.Contains(
            "Arrays/Internal/PlainPass.cs uses Run in Engine/Internal/ElementwisePass.cs",
            UpwardUses(Runtime, ["Shapes/", "Memory/", "Numerics/", "Arrays/", "Engine/", ""])
        );

    // With Writing second, it can use only the models, which hold no symbols.
    [Theory]
    [InlineData("Models/", "Reading/", "Lowering/", "Specializing/", "Writing/", "")]
    [InlineData("Models/", "Writing/", "")]
    public void The_generators_stages_meet_only_in_order_and_through_models(params string[] stages) =>
        Assert.Empty(UpwardUses(Generators, stages));

    [Fact]
    public void No_stage_of_the_shape_analyzer_uses_a_later_one()
    {
        string[] stages =
        [
            "Shapes/Source/",
            "Shapes/Domain/",
            "Shapes/Checks/",
            "Shapes/Library/",
            "Shapes/Flow/",
            "Shapes/Reporting/",
            "",
        ];
        Assert.Empty(UpwardUses(new SourceProject("Analyzers", typeof(KernelAnalyzer)), ["Rules.cs", .. stages]));
    }

    [Fact]
    public void A_folder_of_the_runtime_tells_whom_its_types_are_for()
    {
        Assert.NotEmpty(Runtime.Declarations);
        Assert.All(Runtime.Declarations, type =>
        {
            (string Namespace, bool IsPublic) expected = type.File.Split('/')[1] switch
            {
                "Internal" => ("Rankwise.Internal", false),
                "CompilerServices" => ("Rankwise.CompilerServices", true),
                _ => ("Rankwise", true),
            };
            Assert.Equal(expected, (type.Namespace, type.IsPublic));
        });
    }

    [Fact]
    public void Users_builds_load_only_the_generators_of_their_own_attributes()
    {
        IEnumerable<Type> generators = typeof(KernelGenerator)
            .Assembly.GetTypes()
            .Where(typeof(Microsoft.CodeAnalysis.IIncrementalGenerator).IsAssignableFrom);
        Assert.Equal(
            ["ArrayGenerator", "ColumnsGenerator", "KernelGenerator", "SpecializeGenerator"],
            generators.Select(type => type.Name).Order()
        );
    }

    private static SortedSet<string> UpwardUses(SourceProject project, string[] layers)
    {
        int LayerOf(string file) =>
            Array.FindIndex(layers, layer => file.StartsWith(layer, StringComparison.Ordinal)) is >= 0 and var index
                ? index
                : throw new InvalidOperationException($"{file} lies in no layer.");

        return
        [
            .. from use in project.Uses()
            let user = use.UserFiles.MaxBy(LayerOf)
            let used = use.UsedFiles.MinBy(LayerOf)
            where user is not null && used is not null && LayerOf(used) > LayerOf(user)
            select $"{user} uses {use.UsedName} in {used}",
        ];
    }
}
