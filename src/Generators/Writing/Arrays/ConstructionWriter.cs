using System.Globalization;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>Writes an array class's fields, constructors and factories.</summary>
internal sealed class ConstructionWriter(SourceWriter writer, ArrayClass type)
{
    private const string Hidden = "[`EditorBrowsableAttribute(`EditorBrowsableState.Never)]";

    private IEnumerable<int> Axes => Enumerable.Range(0, type.Rank ?? 0);

    /// <summary>The lengths that the user gives: one per axis, or one per distinct name.</summary>
    private string[] LengthParameters =>
        type.Kind == ArrayClassKind.Named
            ? [.. type.Model.Axes.Select(axis => axis.Name).OfType<string>().Distinct().Select(Identifiers.Escape)]
            : [.. Axes.Select(axis => $"length{axis}")];

    private string Lengths =>
        $"[{string.Join(", ", type.Kind == ArrayClassKind.Named ? type.Model.Axes.Select(axis => AxisText(axis, Identifiers.Escape)) : LengthParameters)}]";

    /// <summary>The axes as a <c>[Shape]</c> annotation spells them.</summary>
    private IEnumerable<string> ShapeAxes =>
        type.Kind == ArrayClassKind.Named ? type.Model.Axes.Select(axis => AxisText(axis, name => name)) : LengthParameters;

    private string Shaped => $"[`ShapeAttribute(\"{string.Join(" ", ShapeAxes)}\")] ";

    private string ReturnsShaped => Shaped.Insert(1, "return: ").TrimEnd();

    /// <summary>Factories of a rank class hide those of its family.</summary>
    private string New => type.Kind == ArrayClassKind.Ranked ? "new " : "";

    public void Write()
    {
        if (type.Kind == ArrayClassKind.Family)
        {
            WriteFamily();
        }
        else
        {
            WriteConstructors();
            WriteFactories();
        }

        if (type.Kind == ArrayClassKind.Ranked)
        {
            writer
                .Summary($"A new row-major array of zeros, from {type.Rank} lengths.")
                .Arrow(
                    $"public static new {type.Self} Zeros(params `ReadOnlySpan<int> lengths)",
                    $"new {type.Self}(`ArrayStorage.Zeros<{type.Element}>(lengths))"
                );
        }

        writer.Summary($"An array as this class, without a copy.");
        if (type.Rank is not null)
        {
            writer.Line("/// <exception cref=\"`ShapeException\">Its shape does not suit this class.</exception>").Line(ReturnsShaped);
        }

        string wrapped =
            type.Kind == ArrayClassKind.Family ? "CreateRanked(`ArrayStorage.Of(array))" : $"new {type.Self}(`ArrayStorage.Of(array))";
        writer.Arrow(
            $"public static {New}{type.Self} Wrap({(type.Rank is null ? "" : Shaped)}{type.Base} array)",
            $"array as {type.Self} ?? {wrapped}"
        );

        if (type.Kind == ArrayClassKind.Named)
        {
            WriteNamedMembers();
        }
    }

    private static string AxisText(AxisModel axis, Func<string, string> ofName) =>
        axis.Name is null ? axis.FixedLength.ToString(CultureInfo.InvariantCulture) : ofName(axis.Name);

    private void WriteFamily()
    {
        writer.Block($"private {type.Identifier}({type.Storage} storage) : base(storage)", () => { });
        writer
            .Summary("A new row-major array of zeros. Up to rank 7, its class is the one for that rank.")
            .Arrow(
                $"public static {type.Self} Zeros(params `ReadOnlySpan<int> lengths)",
                $"CreateRanked(`ArrayStorage.Zeros<{type.Element}>(lengths))"
            );
        writer
            .Summary("A row-major copy of values, whose number must be the product of the lengths.")
            .Arrow(
                $"public static {type.Self} From(`ReadOnlySpan<{type.Element}> values, `ReadOnlySpan<int> lengths)",
                "CreateRanked(`ArrayStorage.From(values, lengths))"
            );
        writer
            .Summary("A row-major array over a buffer, without a copy. The buffer's length must be the product of the lengths.")
            .Arrow(
                $"public static {type.Self} Wrap({type.Model.Element.ArrayOfRank(1)} buffer, `ReadOnlySpan<int> lengths)",
                "CreateRanked(`ArrayStorage.Wrap(buffer, lengths))"
            );

        WriteCreateInFamily("CreateRanked(storage)");
        if (type.Model.IsListed)
        {
            writer
                .Gap()
                .Line("[`ModuleInitializerAttribute]")
                .Line(Hidden)
                .Arrow("internal static void RegisterFamily()", $"`ArrayFamily.Register<{type.Element}>(CreateRanked)");
        }

        writer
            .Gap()
            .Block($"private static {type.Self} CreateRanked({type.Storage} storage)", () => writer.Block("switch (storage.Rank)", () =>
                {
                    for (int rank = 0; rank <= LibraryNames.MaxRank; rank++)
                    {
                        writer.Line($"case {rank}: return new D{rank}(storage);");
                    }

                    writer.Line($"default: return new {type.Self}(storage);");
                }));
    }

    private void WriteCreateInFamily(string body) =>
        writer
            .Gap()
            .Line("/// <inheritdoc/>")
            .Line(Hidden)
            .Arrow($"protected sealed override {type.Base} CreateInFamily({type.Storage} storage)", body);

    private void WriteConstructors()
    {
        int[] free = [.. Axes.Where(axis => type.Kind == ArrayClassKind.Ranked || type.Model.Axes[axis].Name is not null)];
        if (free.Length != 0)
        {
            writer.Line($"private readonly int {string.Join(", ", free.Select(axis => $"_length{axis}"))};");
        }

        if (type.Rank != 0)
        {
            writer.Line($"private readonly nint {string.Join(", ", Axes.Select(axis => $"_stride{axis}"))};");
        }

        writer
            .Summary("A new row-major array of zeros.")
            .Line("/// <exception cref=\"`ShapeException\">A length is negative, or there are too many elements.</exception>")
            .Block(
                $"public {type.Identifier}({string.Join(", ", LengthParameters.Select(name => "int " + name))}) : this(`ArrayStorage.Zeros<{type.Element}>({Lengths}))",
                () => { }
            );

        string access = type.Kind == ArrayClassKind.Ranked ? "internal" : "private";
        writer
            .Gap()
            .Line(Hidden)
            .Block(
                $"{access} {type.Identifier}({type.Storage} storage) : base(storage.RequireRank({type.Rank}, \"{type.DisplayName}\"))",
                () =>
                {
                    if (!type.TakesAnyLengths)
                    {
                        string FirstLength(string name) =>
                            $"storage.Length({type.Model.Axes.ToList().FindIndex(axis => axis.Name == name)})";
                        writer.Line(
                            $"storage.RequireLengths([{string.Join(", ", type.Model.Axes.Select(axis => AxisText(axis, FirstLength)))}], "
                                + $"\"{type.DisplayName}\", \"{string.Join(", ", type.Model.Axes.Select(axis => AxisText(axis, name => name)))}\");"
                        );
                    }

                    foreach (int axis in Axes)
                    {
                        writer.Line(
                            free.Contains(axis)
                                ? $"(_length{axis}, _stride{axis}) = (storage.Length({axis}), storage.Stride({axis}));"
                                : $"_stride{axis} = storage.Stride({axis});"
                        );
                    }
                }
            );

        writer
            .Gap()
            .Arrow(
                $"{type.Self} `IExactArray<{type.Self}, {type.Element}>.CreateExact({type.Storage} storage)",
                $"new {type.Self}(storage)"
            );
    }

    private void WriteFactories()
    {
        string buffer = new NameAllocator(LengthParameters).Take("buffer");
        string bufferType = type.Model.Element.ArrayOfRank(1);
        writer
            .Summary("A row-major array over a buffer, without a copy.")
            .Line("/// <exception cref=\"`ShapeException\">The buffer's length is not the product of the lengths.</exception>")
            .Line(ReturnsShaped)
            .Arrow(
                $"public static {type.Self} Wrap({string.Join(", ", LengthParameters.Select(name => "int " + name).Prepend($"[`ShapeAttribute(\"{string.Join("*", ShapeAxes.DefaultIfEmpty("1"))}\")] {bufferType} {buffer}"))})",
                $"new {type.Self}(`ArrayStorage.Wrap({buffer}, {Lengths}))"
            );

        if (type.Rank == 1 && LengthParameters.Length == 1)
        {
            writer
                .Summary("An array over the whole of a buffer, without a copy.")
                .Line(ReturnsShaped)
                .Arrow($"public static {type.Self} Wrap({Shaped}{bufferType} buffer)", $"new {type.Self}(`ArrayStorage.Wrap(buffer))");
        }

        if (!type.Model.OwnNames.Contains("Wrap"))
        {
            WriteForeignWraps();
        }

        (string parameter, string storage) = type.Rank switch
        {
            0 => ($"{type.Element} value", $"`ArrayStorage.From<{type.Element}>([value], [])"),
            1 => ($"{Shaped}`ReadOnlySpan<{type.Element}> values", "`ArrayStorage.From(values, [values.Length])"),
            _ => (
                $"{Shaped}{type.Model.Element.ArrayOfRank(type.Rank!.Value)} values",
                $"`ArrayStorage.FromRectangular<{type.Element}>(values)"
            ),
        };
        writer
            .Summary("A new array that holds a copy.")
            .Line(ReturnsShaped)
            .Arrow($"public static {type.Self} From({parameter})", $"new {type.Self}({storage})");
        if (type.Rank > 1)
        {
            writer
                .Summary("A new array that holds a copy.")
                .Line("/// <exception cref=\"`ShapeException\">A row is null, or has another length than the first.</exception>")
                .Arrow(
                    $"public static {type.Self} From({type.Model.Element.JaggedOfRank(type.Rank.Value)} values)",
                    $"new {type.Self}(`ArrayStorage.FromJagged<{type.Element}>(values))"
                );
        }
    }

    /// <summary>These give way to the other overloads, so that a call with a null stays unambiguous.</summary>
    private void WriteForeignWraps()
    {
        void Wrap(string summary, IEnumerable<string> parameters, string storage, bool hasShape = true) =>
            writer
                .Summary(summary)
                .Lines(type.OptionalMember)
                .Line("[`OverloadResolutionPriorityAttribute(-1)]")
                .Lines(hasShape ? [ReturnsShaped] : [])
                .Arrow($"public static {type.Self} Wrap({string.Join(", ", parameters)})", $"new {type.Self}(`ArrayStorage.{storage})");

        string memory = new NameAllocator(LengthParameters).Take("memory");
        string declared = $"`Memory<{type.Element}> {memory}";
        Wrap(
            "A row-major array over memory, without a copy. The memory's length must be the product of the lengths.",
            LengthParameters.Select(name => "int " + name).Prepend(declared),
            $"WrapMemory({memory}, {Lengths})"
        );
        if (type.Rank == 1 && LengthParameters.Length == 1)
        {
            string whole = $"WrapMemory({memory}, [{memory}.Length])";
            Wrap("An array over the whole of some memory, without a copy.", [declared], whole, hasShape: false);
        }
        else if (type.Rank > 1)
        {
            Wrap(
                "An array over a rectangular one, without a copy.",
                [$"{Shaped}{type.Model.Element.ArrayOfRank(type.Rank.Value)} values"],
                $"WrapRectangular<{type.Element}>(values)"
            );
        }
    }

    private void WriteNamedMembers()
    {
        foreach (
            IGrouping<string, int> axes in Axes.Where(axis => type.Model.Axes[axis].Name is not null)
                .GroupBy(axis => type.Model.Axes[axis].Name!)
        )
        {
            writer
                .Summary($"The length of the axis <c>{axes.Key}</c>.")
                .Arrow($"public int {Identifiers.OfAxis(axes.Key)}Length", $"_length{axes.First()}");
        }

        ArrayType plain = type.Plain(type.Rank);
        if (plain.CanWrap)
        {
            writer
                .Summary("The same elements without the axis names. It does not copy.")
                .Line("[return: `NotNullIfNotNullAttribute(\"array\")]")
                .Arrow(
                    $"public static implicit operator {plain}{type.Model.Scope.OrNull}({type.Self}{type.Model.Scope.OrNull} array)",
                    $"array is null ? null : {plain.From("array")}"
                );
        }
    }
}
