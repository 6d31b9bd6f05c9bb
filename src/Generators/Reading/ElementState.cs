using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.Generators.Reading;

/// <summary>Finds the members that hold all of an element's state, each part of it once.</summary>
internal sealed class ElementState(INamedTypeSymbol element, INamedTypeSymbol columns, Compilation compilation)
{
    private const string CompilerGenerated = "System.Runtime.CompilerServices.CompilerGeneratedAttribute";

    private IEnumerable<IMethodSymbol> Constructors =>
        element.InstanceConstructors.Where(constructor => IsAccessible(constructor) && !Suppressions.IsForbidden(constructor));

    public static ITypeSymbol TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type;

    public static bool Fills(IParameterSymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase)
        && parameter.RefKind == RefKind.None
        && SymbolEqualityComparer.Default.Equals(parameter.Type, TypeOf(member));

    public static bool IsRequired(ISymbol member) => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };

    /// <summary>The members, or null if some state is, or may be, out of their reach.</summary>
    public List<ISymbol>? Members()
    {
        List<ISymbol> members = [];
        foreach (INamedTypeSymbol level in Levels().Reverse())
        {
            if ((ShowsItsFields(level) ? ByFields(level) : BySurface(level)) is not { } own)
            {
                return null;
            }

            members.AddRange(own);
        }

        return members;
    }

    /// <summary>The constructor that leaves the least to do, and leaves only what can be set. Fewer arguments run less of the user's code.</summary>
    public IMethodSymbol? FindConstructor(List<ISymbol> members)
    {
        bool TakesOnlyMembers(IMethodSymbol constructor) =>
            constructor.Parameters.All(parameter => members.Count(member => Fills(parameter, member)) == 1);
        bool LeavesOnlySettable(IMethodSymbol constructor) => members.All(member => IsSettable(member) || Takes(constructor, member));
        bool canMeetRequirements = Levels().SelectMany(InstanceMembers).Where(IsRequired).All(members.Contains);

        return Constructors
            .Where(constructor =>
                TakesOnlyMembers(constructor)
                && LeavesOnlySettable(constructor)
                && (canMeetRequirements || SetsRequiredMembers(constructor))
            )
            .OrderBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
    }

    public static bool SetsRequiredMembers(IMethodSymbol constructor) =>
        constructor.FindAttribute("System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute") is not null;

    private static bool Takes(IMethodSymbol constructor, ISymbol member) =>
        constructor.Parameters.Any(parameter => Fills(parameter, member));

    private static IEnumerable<ISymbol> InstanceMembers(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => !member.IsStatic && !member.IsOverride);

    private static IEnumerable<IFieldSymbol> Fields(INamedTypeSymbol type) =>
        InstanceMembers(type)
            .OfType<IFieldSymbol>()
            .Where(field => !type.IsTupleType || SymbolEqualityComparer.Default.Equals(field.CorrespondingTupleField, field));

    /// <summary>Another assembly shows no private field of a class, and .NET's own put a dummy in place of those of a struct.</summary>
    private static bool ShowsItsFields(INamedTypeSymbol type) =>
        type.IsValueType ? !Fields(type).Any(field => field.Name.StartsWith("_dummy", StringComparison.Ordinal)) : IsInSource(type);

    private static bool IsInSource(ISymbol symbol) => symbol.Locations.Any(location => location.IsInSource);

    private static bool IsWrittenByHand(IMethodSymbol? method) =>
        method is { IsImplicitlyDeclared: false } && method.FindAttribute(CompilerGenerated) is null;

    /// <summary>Whether a property shows a field: its getter names it, or, without the source, it has the field's name.</summary>
    private static bool Shows(IPropertySymbol property, IFieldSymbol field)
    {
        // "_x", "m_x", "<X>k__BackingField", and "<x>P" for a captured parameter.
        string name = field.Name[0] == '<' ? field.Name.Substring(1, field.Name.IndexOf('>') - 1) : field.Name;
        string bare = (name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name).TrimStart('_');
        return SymbolEqualityComparer.Default.Equals(property.Type, field.Type)
            && (
                string.Equals(property.Name, bare, StringComparison.OrdinalIgnoreCase)
                || property.DeclaringSyntaxReferences.Any(part =>
                    part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>().Any(mention => mention.Identifier.ValueText == name)
                )
            );
    }

    private IEnumerable<INamedTypeSymbol> Levels()
    {
        for (INamedTypeSymbol? level = element; level is { SpecialType: SpecialType.None }; level = level.BaseType)
        {
            yield return level;
        }
    }

    private bool IsAccessible(ISymbol? member) => member is not null && compilation.IsSymbolAccessibleWithin(member, columns, element);

    private bool IsSettable(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: false } || IsAccessible((member as IPropertySymbol)?.SetMethod);

    /// <summary>The properties that can be read, and then set or passed to a constructor.</summary>
    private IEnumerable<IPropertySymbol> Properties(INamedTypeSymbol type) =>
        InstanceMembers(type)
            .OfType<IPropertySymbol>()
            .Where(property =>
                !property.IsIndexer
                && IsAccessible(property.GetMethod)
                && (IsSettable(property) || Constructors.Any(constructor => Takes(constructor, property)))
            );

    /// <summary>Each field is a column itself, or has one property that stands for it. Any other property is computed.</summary>
    private List<ISymbol>? ByFields(INamedTypeSymbol type)
    {
        List<ISymbol> members = [];
        foreach (IFieldSymbol field in Fields(type))
        {
            ISymbol? member =
                field.AssociatedSymbol is IPropertySymbol own && IsAccessible(own.GetMethod) ? own
                : field.CanBeReferencedByName && IsAccessible(field) ? field
                : Properties(type)
                    .Where(property => !members.Contains(property))
                    .OrderBy(property => field.Name.IndexOf(property.Name, StringComparison.OrdinalIgnoreCase) < 0)
                    .FirstOrDefault(property => Shows(property, field));
            if (member is null)
            {
                return null;
            }

            members.Add(member);
        }

        // The order of the columns is that of Wrap's parameters.
        bool isDirect = IsInSource(type) && Fields(type).All(field => members.Contains(field.AssociatedSymbol ?? field));
        return isDirect || type.IsTupleType ? members : [.. InstanceMembers(type).Where(members.Contains)];
    }

    /// <summary>Without the fields, a type passes only if its members leave no other way for state to get in.</summary>
    private List<ISymbol>? BySurface(INamedTypeSymbol type)
    {
        List<IPropertySymbol> properties = [.. Properties(type)];
        List<ISymbol> members =
        [
            .. InstanceMembers(type)
                .Where(member =>
                    member is IFieldSymbol ? IsAccessible(member) : properties.Contains(member, SymbolEqualityComparer.Default)
                ),
        ];
        List<IMethodSymbol> constructors = [.. Constructors.Where(constructor => !constructor.Parameters.IsEmpty)];

        // A property with code of its own is state, or else a second view of some: a constructor that takes them all settles it.
        bool areIndependent =
            !properties.Any(property => IsWrittenByHand(property.GetMethod))
            || constructors.Any(constructor => properties.All(property => Takes(constructor, property)))
            || (constructors.Count == 0 && members.All(member => IsWrittenByHand((member as IPropertySymbol)?.GetMethod)));
        return areIndependent && (type.IsValueType || !MayHideState(type, members, constructors)) ? members : null;
    }

    private bool MayHideState(INamedTypeSymbol type, List<ISymbol> members, List<IMethodSymbol> constructors)
    {
        IEnumerable<ISymbol> all =
        [
            .. members,
            .. Levels()
                .Where(level => !SymbolEqualityComparer.Default.Equals(level, type))
                .SelectMany(InstanceMembers)
                .Where(member => member is IFieldSymbol or IPropertySymbol),
        ];
        bool takesMore = constructors
            .SelectMany(constructor => constructor.Parameters)
            .Any(parameter =>
                !SymbolEqualityComparer.Default.Equals(parameter.Type, element) && !all.Any(member => Fills(parameter, member))
            );

        // A record's methods are taken to compute, unless they return nothing.
        bool MayStore(IMethodSymbol method) =>
            method.MethodKind switch
            {
                MethodKind.PropertySet or MethodKind.EventAdd => !members.Contains(method.AssociatedSymbol!),
                MethodKind.PropertyGet => method.AssociatedSymbol!.Name != "EqualityContract"
                    && !members.Contains(method.AssociatedSymbol)
                    && !(type.IsRecord && IsWrittenByHand(method)),
                MethodKind.Ordinary => IsWrittenByHand(method) && method.Name != "Deconstruct" && (method.ReturnsVoid || !type.IsRecord),
                _ => false,
            };
        return takesMore
            || Fields(type).Any(field => !members.Contains(field))
            || InstanceMembers(type).OfType<IMethodSymbol>().Any(MayStore);
    }
}
