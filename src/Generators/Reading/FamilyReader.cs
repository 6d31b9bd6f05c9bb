using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Lists the families that referenced assemblies announce, the Runtime's first.</summary>
internal static class FamilyReader
{
    private const string Runtime = "Rankwise";

    public static EquatableArray<FamilyModel> ReadReferenced(Compilation compilation) =>
        (
            from assembly in compilation.SourceModule.ReferencedAssemblySymbols
            where
                assembly.Name == Runtime
                || assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == Runtime))
            orderby assembly.Name != Runtime, assembly.Name
            from attribute in assembly.GetAttributes()
            where attribute.AttributeClass.Is("Rankwise.CompilerServices.ArrayFamilyAttribute")
            let family = attribute.ConstructorArguments.FirstOrDefault().Value as INamedTypeSymbol
            where family is { BaseType.TypeArguments.Length: 1 } && compilation.IsSymbolAccessibleWithin(family, compilation.Assembly)
            select new FamilyModel(
                family.BaseType!.TypeArguments[0].QualifiedName(),
                family.QualifiedName(),
                family.Reach() == 2,
                Suppressions.For([family])
            )
        ).ToEquatableArray();
}
