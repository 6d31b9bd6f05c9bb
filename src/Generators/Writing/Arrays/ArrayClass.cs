using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

internal enum ArrayClassKind
{
    /// <summary>A family's own class, which serves any rank.</summary>
    Family,

    /// <summary>One of a family's <c>D0</c> to <c>D7</c>.</summary>
    Ranked,

    /// <summary>A class with named and fixed axes.</summary>
    Named,
}

/// <summary>One class being written, and the names and types that its members share.</summary>
internal sealed class ArrayClass
{
    private readonly ArrayTypes types;

    private ArrayClass(ArrayModel model, ArrayTypes types, ArrayClassKind kind, int? rank)
    {
        (Model, this.types, Kind, Rank) = (model, types, kind, rank);

        // An indexer's setter already has a parameter called 'value'.
        var names = new NameAllocator([.. model.Axes.Select(axis => axis.Name).OfType<string>(), "value"]);
        IndexNames =
        [
            .. Enumerable
                .Range(0, rank ?? 0)
                .Select(axis =>
                    IsUniquelyNamed(axis) && model.Axes[axis].Name != "value"
                        ? Identifiers.Escape(model.Axes[axis].Name!)
                        : names.Take($"i{axis}")
                ),
        ];
    }

    public ArrayModel Model { get; }

    public ArrayClassKind Kind { get; }

    /// <summary>Null for a family's own class.</summary>
    public int? Rank { get; }

    /// <summary>The indexers' parameters.</summary>
    public IReadOnlyList<string> IndexNames { get; }

    public string Element => Model.Element.Name;

    public string Base => ArrayTypes.Base(Element);

    public string Storage => $"`ArrayStorage<{Element}>";

    /// <summary>The name that its constructors have.</summary>
    public string Identifier => Kind == ArrayClassKind.Ranked ? $"D{Rank}" : Identifiers.Escape(Model.Name);

    /// <summary>The name that error messages give it.</summary>
    public string DisplayName => Kind == ArrayClassKind.Ranked ? $"{Model.Name}.D{Rank}" : Model.Name;

    public ArrayType Self => Kind == ArrayClassKind.Named ? new ArrayType(OwnName, CanWrap: true) : Plain(Rank);

    /// <summary>Whether every array of this rank has a shape that suits the class.</summary>
    public bool TakesAnyLengths => Enumerable.Range(0, Model.Axes.Count).All(IsUniquelyNamed);

    public string Interfaces => string.Join(", ", EachInterface(Rank!.Value));

    /// <summary>The attribute for a member that the user is free to declare instead.</summary>
    public string[] OptionalMember => Model.IsBuiltIn ? [] : ["[`GeneratedMemberAttribute]"];

    private string OwnName =>
        Model.IsNameHidden
            ? Model.Scope.TypeName
            : Model.Scope.Declarations[Model.Scope.Declarations.Count - 1].Substring("partial class ".Length);

    public static ArrayClass Family(ArrayModel model, ArrayTypes types) => new(model, types, ArrayClassKind.Family, null);

    public static ArrayClass Ranked(ArrayModel model, ArrayTypes types, int rank) => new(model, types, ArrayClassKind.Ranked, rank);

    public static ArrayClass Named(ArrayModel model, ArrayTypes types) => new(model, types, ArrayClassKind.Named, model.Axes.Count);

    /// <summary>The class without axis names for this element type. Within a family, its own classes need no qualification.</summary>
    public ArrayType Plain(int? rank) =>
        Kind == ArrayClassKind.Named ? types.Of(Element, rank) : new ArrayType(rank is null ? OwnName : $"D{rank}", CanWrap: true);

    public ArrayType Plain(string element, int? rank) => element == Element ? Plain(rank) : types.Of(element, rank);

    /// <summary>The class without axis names, for use outside the one being written.</summary>
    public ArrayType Qualified(string element, int? rank) => types.Of(element, rank);

    public bool IsUniquelyNamed(int axis) =>
        axis < Model.Axes.Count && Model.Axes[axis].Name is { } name && Model.Axes.Count(other => other.Name == name) == 1;

    /// <summary>Gives a view or a copy a type. In a family it has the right class already.</summary>
    public string As(ArrayType type, string view) => Kind == ArrayClassKind.Named ? type.From(view) : $"({type}){view}";

    private IEnumerable<string> EachInterface(int rank)
    {
        yield return $"`IExactArray<{Self}, {Element}>";
        yield return ArrayTypes.UpToRank(Element, rank);
        if (Kind == ArrayClassKind.Ranked)
        {
            yield return $"`IArrayClass<{Self}, {Element}>";
        }

        if (!Plain(rank).CanWrap)
        {
            yield break;
        }

        int? lower = rank == 0 ? null : rank - 1;
        int? higher = rank == LibraryNames.MaxRank ? null : rank + 1;
        yield return $"`IRankedArray<{Plain(lower)}, {Plain(rank)}, {Plain(higher)}, {Element}>";
        if (rank is 1 or 2)
        {
            yield return $"{(rank == 1 ? "`IVectorArray" : "`IMatrixArray")}<{Plain(1)}, {Plain(2)}, {Element}>";
        }
    }
}
