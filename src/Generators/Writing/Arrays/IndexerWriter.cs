using System.Globalization;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>Writes an array class's indexers: elements with unrolled index arithmetic, and views.</summary>
internal sealed class IndexerWriter(SourceWriter writer, ArrayClass type)
{
    private const string ViewSummary = "Assigning copies into it, with broadcasting.";

    // Beyond it, mixes that leave out trailing axes would add a megabyte to the library.
    private const int HighestRankWithShortMixes = 5;

    public void Write()
    {
        if (type.Rank == 0)
        {
            writer.Summary("The only element.").Arrow($"public ref {type.Element} Value", "ref UncheckedElementAt(0)");
            return;
        }

        if (type.Rank is { } rank)
        {
            WriteElement("int");
            WriteElement("`Index");
            WriteViews(rank);

            WriteCrop(rank);
            WriteRowSpan(rank);
        }

        WriteMask();
        ArrayType result = type.TakesAnyLengths ? type.Self : type.Plain(type.Rank);
        writer
            .Summary($"A view of a range along each leading axis. {ViewSummary}")
            .Block($"public new {result} this[params `ReadOnlySpan<`Range> ranges]", () =>
                writer.Arrow("get", type.As(result, "base[ranges]")).Arrow("set", "base[ranges] = value")
            );
    }

    private string Length(int axis) =>
        type.Kind == ArrayClassKind.Named && type.Model.Axes[axis] is { Name: null } known
            ? known.FixedLength.ToString(CultureInfo.InvariantCulture)
            : Field($"_length{axis}");

    private string Position(int axes) =>
        $"unchecked({string.Join(" + ", type.IndexNames.Take(axes).Select((name, axis) => $"`Bounds.Check({name}, {Length(axis)}, {axis}) * {Field($"_stride{axis}")}"))})";

    /// <summary>A view for each mix of indices and ranges. What has no indexer here takes that of <c>NdArray&lt;T&gt;</c>.</summary>
    private void WriteViews(int rank)
    {
        bool isFamilyOfUser = !type.Model.IsBuiltIn && type.Kind != ArrayClassKind.Named;
        bool Mixes(int count) =>
            rank <= LibraryNames.HighestMixedRank || (!isFamilyOfUser && (count == rank || rank <= HighestRankWithShortMixes));
        for (int count = rank; count >= 1; count--)
        {
            int all = (1 << count) - 1;
            for (int ranges = count == rank ? 1 : 0; ranges <= (count == rank ? all : all - 1); ranges++)
            {
                bool isRequired = count == rank && (rank <= LibraryNames.HighestMixedRank || ranges == all);
                if (isRequired || ((Mixes(count) || ranges == 0) && !type.Model.OwnIndexers.Contains(count)))
                {
                    WriteView([.. Enumerable.Range(0, count).Select(axis => (ranges >> (count - 1 - axis) & 1) != 0)], isRequired);
                }
            }
        }
    }

    /// <summary>The rank classes inherit it from their family.</summary>
    private void WriteMask()
    {
        if (type.Kind != ArrayClassKind.Ranked && type.Plain(1) is { CanWrap: true } vector && !type.Model.OwnIndexers.Contains(1))
        {
            writer
                .Summary("A copy of the elements at which a mask of the same shape is true. Assigning stores one value for each.")
                .Lines(type.OptionalMember)
                .Block($"public new {vector} this[`NdArray<bool> mask]", () =>
                    writer.Arrow("get", vector.From("base[mask]")).Arrow("set", "base[mask] = value")
                );
        }
    }

    private void WriteRowSpan(int rank)
    {
        if (rank > 1)
        {
            writer
                .Summary("The elements along the last axis, without a copy. A loop over this span is as fast as one over a .NET array.")
                .Line("/// <exception cref=\"`InvalidOperationException\">They do not lie side by side.</exception>")
                .Line("[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining)]")
                .Arrow(
                    $"public `Span<{type.Element}> RowSpan({string.Join(", ", type.IndexNames.Take(rank - 1).Select(name => "int " + name))})",
                    $"{Field("UncheckedRowAt")}({Position(rank - 1)}, {Length(rank - 1)}, {Field($"_stride{rank - 1}")})"
                );
        }
    }

    private void WriteElement(string indexType)
    {
        writer
            .Summary("One element. Each index is checked against its axis.")
            .Block($"public ref {type.Element} this[{string.Join(", ", type.IndexNames.Select(name => $"{indexType} {name}"))}]", () =>
                writer
                    .Line("[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining)]")
                    .Arrow("get", $"ref {Field("UncheckedElementAt")}({Position(type.IndexNames.Count)})")
            );
    }

    private void WriteView(bool[] isRange, bool isRequired)
    {
        int kept = type.Rank!.Value - isRange.Count(range => !range);
        WriteView(isRange, kept == type.Rank && type.TakesAnyLengths ? type.Self : type.Plain(kept), isRequired ? [] : type.OptionalMember);
    }

    /// <summary>Ranges on the named axes alone leave the fixed ones whole, so that a crop of an image is an image.</summary>
    private void WriteCrop(int rank)
    {
        int leading = Enumerable.Range(0, rank).TakeWhile(type.IsUniquelyNamed).Count();
        if (leading != 0 && leading < rank && type.Model.Axes.Skip(leading).All(axis => axis.Name is null))
        {
            WriteView([.. Enumerable.Repeat(true, leading)], type.Self, []);
        }
    }

    private void WriteView(bool[] isRange, ArrayType result, string[] attributes)
    {
        string view = $"{Field("SelectView")}({string.Join(", ", type.IndexNames.Take(isRange.Length))})";
        IEnumerable<string> parameters = isRange.Select((range, axis) => $"{(range ? "`Range" : "`Index")} {type.IndexNames[axis]}");
        string dropped = isRange.Contains(false) ? " without the axes that get an index" : "";
        writer
            .Summary($"A view{dropped}. {ViewSummary}")
            .Lines(attributes)
            .Block($"public {result} this[{string.Join(", ", parameters)}]", () =>
                writer.Arrow("get", type.As(result, view)).Arrow("set", $"AssignView({view}, value)")
            );
    }

    /// <summary>A member's name, qualified if an axis has taken it.</summary>
    private string Field(string name) => type.IndexNames.Contains(name) ? "this." + name : name;
}
