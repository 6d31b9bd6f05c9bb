using Microsoft.CodeAnalysis;
using Rankwise.Generators.Writing.Arrays;

namespace Rankwise.Generators;

/// <summary>Generates the array classes of <c>[ArrayOf&lt;T&gt;]</c> declarations.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ArrayGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var arrays = FamilyProvider.Arrays(context);
        var files = arrays
            .Combine(FamilyProvider.Families(context, arrays))
            .Select(static (pair, _) => ArrayFile.Of(pair.Left, pair.Right))
            .WithTrackingName(nameof(ArrayFile));

        context.RegisterSourceOutput(files, static (output, file) =>
        {
            output.AddSource(file.Array.Scope.HintName, file.Write());
            if (file.WriteExtensions() is { } extensions)
            {
                output.AddSource("Extensions." + file.Array.Scope.HintName, extensions);
            }
        });
    }
}
