using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads and checks an <c>[ArrayOf&lt;T&gt;]</c> declaration.</summary>
internal static class ArrayReader
{
    // A larger struct is slow to copy, and a danger to the stack.
    private const int MostInlineElements = 1024;

    private static readonly string[] GeneratedMethods =
    [
        "Wrap",
        "From",
        "Zeros",
        "Slice",
        "Flip",
        "Step",
        "Transpose",
        "Permute",
        "Reshape",
        "ReshapeView",
        "BroadcastTo",
        "Copy",
        "RowSpan",
        "Sum",
        "Mean",
        "Min",
        "Max",
        "ArgMax",
        "ArgMin",
        "Product",
        "CumSum",
        "Variance",
        "StandardDeviation",
    ];

    private static readonly string[] InlineMembers =
    [
        "_elements",
        "Elements",
        "SharedShape",
        "Rank",
        "Count",
        "Shape",
        "From",
        "ToNdArray",
        "ToArray",
        "AsSpan",
        "Transpose",
        "MatMul",
        "Equals",
        "GetHashCode",
        "ToString",
    ];

    /// <summary>The model, or null if the declaration has problems or is half-typed.</summary>
    public static ArrayModel? Read(INamedTypeSymbol type, SemanticModel model, SyntaxNode declaration)
    {
        if (Check(type, model.Compilation, []) is not (var element, var axes))
        {
            return null;
        }

        ScopeModel scope = ScopeReader
            .Read(type, type, model, declaration, axes.Select(axis => axis.Name).OfType<string>())
            .Suppressing(Suppressions.For([type, .. Suppressions.WithMembers(element)]));
        ISymbol[] own = [.. type.UserMembers()];
        bool holdsReferences = element is IArrayTypeSymbol || element.Parts().Any(part => part.IsReferenceType);
        bool isNameTaken = axes.Any(axis => axis.Name == type.Name) || IsBaseMember(type.Name, model.Compilation);
        IEnumerable<ISymbol> named = own.Concat(type.SelfAndContainers().SelectMany(part => part.TypeParameters)).Append(type);
        IEnumerable<IPropertySymbol> indexers = own.OfType<IPropertySymbol>().Where(property => property.IsIndexer);
        return new ArrayModel(
            scope with
            {
                IsOblivious = holdsReferences,
            },
            type.Name,
            ElementReader.Read(element),
            axes.ToEquatableArray(),
            IsListed: axes.Count == 0 && type.SelfAndContainers().All(CanBeNamedAnywhere),
            IsBuiltIn: model.Compilation.AssemblyName == "Rankwise",
            IsInline: type.IsValueType
        )
        {
            IsNameHidden = !char.IsUpper(type.Name[0]) || isNameTaken,
            OwnNames = named.Select(member => member.Name).Distinct().ToEquatableArray(),
            OwnIndexers = indexers.Select(indexer => indexer.Parameters.Length).ToEquatableArray(),
        };
    }

    /// <summary>The element type and the axes, or null if there is anything to report or the declaration is half-typed.</summary>
    public static (ITypeSymbol Element, List<AxisModel> Axes)? Check(INamedTypeSymbol type, Compilation compilation, List<Problem> problems)
    {
        if (
            type.GetAttributes().Where(candidate => candidate.AttributeClass.Is(Symbols.ArrayOfAttribute)).ToList()
                is not [{ AttributeConstructor: not null } attribute]
            || attribute.AttributeClass!.TypeArguments[0] is not { TypeKind: not TypeKind.TypeParameter } element
            || element.HasErrors()
            || attribute.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Error)
            || type.Name.Length == 0
            || type.TypeKind is not (TypeKind.Class or TypeKind.Struct)
        )
        {
            return null;
        }

        List<AxisModel> axes = [];
        if (
            attribute.ConstructorArguments is [var text]
            && attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments: [var argument] }
        )
        {
            axes = AxesReader.Read(text.Value as string ?? "", argument.Expression, problems);
        }

        if (Unsuitability(type, element, axes, isFamily: attribute.ConstructorArguments.IsEmpty) is { } reason)
        {
            problems.Add(new Problem(ProblemKind.UnsuitableType, type.UserLocation(), type.Name, reason));
        }

        ScopeReader.Check(type, type, compilation, problems);
        if (!element.CanBeElement())
        {
            problems.Add(
                new Problem(
                    ProblemKind.UnsuitableElement,
                    attribute.GetLocation(),
                    element.ShortName(),
                    "choose a type that a .NET array can hold"
                )
            );
        }
        else if (element.Reach() < type.Reach())
        {
            problems.Add(
                new Problem(
                    ProblemKind.UnsuitableElement,
                    attribute.GetLocation(),
                    element.ShortName(),
                    $"it is less accessible than '{type.Name}', so give both the same accessibility"
                )
            );
        }

        ScopeReader.CheckElementName(
            type,
            attribute,
            name => type.IsValueType ? name == "Elements" : axes.Count == 0 && LibraryNames.IsRankClass(name),
            problems
        );
        if (axes.Count == 0 && !type.IsValueType)
        {
            ScopeReader.CheckOuterTypeParameters(type, problems);
        }

        CheckMembers(type, element, axes, problems);
        return problems.Count == 0 ? (element, axes) : null;
    }

    public static string? Unsuitability(INamedTypeSymbol type, ITypeSymbol element, List<AxisModel> axes, bool isFamily)
    {
        bool hasOwnBase =
            type.BaseType is { SpecialType: not SpecialType.System_Object, TypeKind: TypeKind.Class } baseType
            && !type.IsValueType
            && !(
                (baseType.Is("Rankwise.NdArray`1") || baseType.Is("Rankwise.ColumnArray`1"))
                && SymbolEqualityComparer.Default.Equals(baseType.TypeArguments[0], element)
            );

        return type switch
        {
            { IsValueType: true } when isFamily || axes.Any(axis => axis.Name is not null) =>
                "a struct holds its elements inline, so it needs a fixed length on every axis; make it a class",
            { IsValueType: true } when axes.Aggregate(1.0, (count, axis) => count * axis.FixedLength) is 0 or > MostInlineElements =>
                $"a struct holds 1 to {MostInlineElements} elements; make it a class",
            { IsValueType: true } and ({ IsRecord: true } or { IsReadOnly: true } or { IsRefLikeType: true }) =>
                "its equality and its setters are generated, so make it a plain struct",
            { IsValueType: true }
                when type.UserMembers().Any(member => member is IFieldSymbol { IsStatic: false })
                    || type.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false, AssociatedSymbol: not null }) =>
                "its elements are all that it holds, so remove its fields",
            { IsRecord: true } => "a record cannot derive from NdArray<T>; make it a class",
            { IsStatic: true } => "arrays are instances, so remove the 'static' modifier",
            { IsAbstract: true } => "it must be instantiable, so remove the 'abstract' modifier",
            { IsSealed: true } when isFamily => "the classes D0 to D7 derive from it, so remove the 'sealed' modifier",
            _ when hasOwnBase => $"it derives from NdArray<T>, so remove the base class '{type.BaseType!.Name}'",
            _ when type.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null }) =>
                "its constructors are generated, so remove the primary constructor",
            _ => null,
        };
    }

    /// <summary>Whether a member of a compiled array class has a signature that the generator keeps for itself.</summary>
    public static bool IsGenerated(ISymbol member, ITypeSymbol? element, int? rank) =>
        member switch
        {
            _ when IsMarkedGenerated(member) => true,
            IMethodSymbol { MethodKind: MethodKind.Ordinary, Name: ['A', 't', ..], Parameters: [var index] } => index.Type.Is(
                "System.Index"
            ),
            IMethodSymbol { MethodKind: MethodKind.Ordinary } method => GeneratedMethods.Contains(method.Name)
                && method.Arity == 0
                && method.Parameters.Count(parameter => !parameter.IsOptional) <= MostParameters(method.Name)
                && method.Parameters.All(parameter =>
                    parameter.IsOptional
                    || parameter.Type is IArrayTypeSymbol
                    || IsGeneratedParameter(parameter, method.ContainingType, element)
                ),
            IPropertySymbol { IsIndexer: true, Parameters: var indices } => indices.Length == rank
                || indices.All(index => index.IsParams || index.Type.Is("System.Range")),
            IPropertySymbol => member.ContainingType.IsValueType || member.Name.EndsWith("Length", StringComparison.Ordinal) || rank == 0,
            _ => true,
        };

    public static bool IsMarkedGenerated(ISymbol member) =>
        member.FindAttribute("Rankwise.CompilerServices.GeneratedMemberAttribute") is not null;

    /// <summary>The user may add overloads, as long as they take something that the generated ones do not.</summary>
    private static bool IsGeneratedParameter(IParameterSymbol parameter, INamedTypeSymbol type, ITypeSymbol? element) =>
        parameter.Type.SpecialType == SpecialType.System_Int32
        || parameter.Type.Is("System.Index")
        || parameter.Type.Is("System.Range")
        || parameter.Type.Is("System.ReadOnlySpan`1")
        || parameter.Type.Is("Rankwise.NdArray`1")
        || SymbolEqualityComparer.Default.Equals((parameter.Type as IArrayTypeSymbol)?.ElementType ?? parameter.Type, element)
        || SymbolEqualityComparer.Default.Equals(parameter.Type, type);

    private static bool IsBaseMember(string name, Compilation compilation) =>
        compilation.GetTypeByMetadataName("Rankwise.NdArray`1") is { } array && (!array.GetMembers(name).IsEmpty || array.Inherits(name));

    /// <summary>The generated members that nothing can overload.</summary>
    private static IEnumerable<string> ExclusiveNames(ElementModel element, List<AxisModel> axes, string[] axisNames, bool isInline)
    {
        IEnumerable<string> operators = isInline ? [] : element.OperatorsNeedingStructs.Select(element.StructName);
        return axes.Count == 0
            ?
            [
                .. operators,
                .. Enumerable.Range(0, LibraryNames.MaxRank + 1).Select(rank => "D" + rank),
                "CreateRanked",
                "CreateInFamily",
                "RegisterFamily",
            ]
            :
            [
                .. operators,
                .. axisNames.Select(name => name + "Length"),
                .. axes.SelectMany((_, axis) => new[] { "_length" + axis, "_stride" + axis }),
            ];
    }

    private static int MostParameters(string method) =>
        method switch
        {
            "Transpose" or "Copy" => 0,
            "Slice" or "Step" or "From" => 2,
            "Wrap" or "RowSpan" or "Reshape" or "ReshapeView" or "BroadcastTo" => LibraryNames.MaxRank + 1,
            _ => 1,
        };

    private static void CheckMembers(INamedTypeSymbol type, ITypeSymbol element, List<AxisModel> axes, List<Problem> problems)
    {
        string[] axisNames = [.. axes.Select(axis => axis.Name).OfType<string>().Distinct().Select(Identifiers.OfAxis)];
        var methods = new HashSet<string>(
            type.IsValueType ? InlineMembers : GeneratedMethods.Concat(axisNames.Select(name => "At" + name))
        );
        var others = new HashSet<string>(ExclusiveNames(ElementReader.Read(element), axes, axisNames, type.IsValueType));

        bool IsGeneratedParameter(IParameterSymbol parameter) => ArrayReader.IsGeneratedParameter(parameter, type, element);

        bool Conflicts(ISymbol member) =>
            others.Contains(member.Name)
            || member switch
            {
                IMethodSymbol { MethodKind: MethodKind.Constructor } constructor when type.IsValueType => constructor.Parameters
                    is [{ Type.IsRefLikeType: true }],
                IMethodSymbol { Name: "Equals" or WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName }
                    when type.IsValueType => true,
                IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => axes.Count != 0
                    && constructor.Parameters.Length == axisNames.Length
                    && constructor.Parameters.All(parameter => parameter.Type.SpecialType == SpecialType.System_Int32),
                IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator } method => method.Parameters.All(IsGeneratedParameter)
                    && ElementReader.Read(element).Operators.Any(op => op.Symbol == OperatorModel.BaseSymbolOf(method.Name)),
                IMethodSymbol method => methods.Contains(method.Name)
                    && method.Arity == 0
                    && method.Parameters.Length <= MostParameters(method.Name)
                    && method.Parameters.All(IsGeneratedParameter),
                IPropertySymbol { IsIndexer: true } indexer => indexer.Parameters.Length == axes.Count
                    && indexer.Parameters.All(IsGeneratedParameter),
                _ => methods.Contains(member.Name),
            };

        problems.AddRange(
            from own in type.TypeParameters.Append<ISymbol>(type)
            where methods.Contains(own.Name) || others.Contains(own.Name)
            select new Problem(ProblemKind.MemberConflict, own.UserLocation(), own.Name, type.Name)
        );

        problems.AddRange(
            type.UserMembers()
                .Where(Conflicts)
                .Select(member => new Problem(ProblemKind.MemberConflict, member.UserLocation(), member.ShortName(), type.Name))
        );
    }

    private static bool CanBeNamedAnywhere(INamedTypeSymbol type) =>
        type.Arity == 0
        && !Suppressions.IsForbidden(type)
        && type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
}
