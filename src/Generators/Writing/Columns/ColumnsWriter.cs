using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Columns;

/// <summary>Writes the members of a <c>[ColumnsOf]</c> class, or of one of its ranks.</summary>
internal sealed class ColumnsWriter(SourceWriter writer, ColumnsModel model, ArrayTypes types, int? rank)
{
    private const string Hidden = "[`EditorBrowsableAttribute(`EditorBrowsableState.Never)]";
    private const string Numbers = "params `ReadOnlySpan<int> numbers";

    private string Self => TypeOf(rank);

    private string New => rank is null ? "" : "new ";

    private string[] Indices => [.. Enumerable.Range(0, rank ?? 0).Select(axis => $"i{axis}")];

    public void Write()
    {
        WriteConstruction();
        foreach (ColumnModel column in model.Columns.Where(column => rank is null || types.HasFamily(column.Type.Plain)))
        {
            writer
                .Summary(
                    $"Every element's <c>{column.Name.TrimStart('@')}</c>, as an ordinary array that shares them. Assigning copies into it."
                )
                .Lines(column.Attributes)
                .Line($"public {New}{types.Of(column.Type, rank)} {column.Name} {{ get; set => field = Assign(field, value); }}");
        }

        WriteElements();
        WriteViews();
    }

    private string TypeOf(int? anyRank) => anyRank is >= 0 and <= LibraryNames.MaxRank ? $"D{anyRank}" : model.Scope.TypeName;

    private string Each(Func<ColumnModel, string> text) => string.Join(", ", model.Columns.Select(text));

    private string Zeros(string lengths) => $"[{Each(column => $"`ArrayFamily.Zeros<{column.Type}>({lengths})")}]";

    private void WriteConstruction()
    {
        if (rank is not null)
        {
            string[] lengths = [.. Indices.Select((_, axis) => $"length{axis}")];
            writer
                .Summary("New columns of zeros.")
                .Block(
                    $"public D{rank}({string.Join(", ", lengths.Select(length => "int " + length))}) : this({Zeros($"[{string.Join(", ", lengths)}]")})",
                    () => { }
                );
        }

        writer
            .Gap()
            .Line(Hidden)
            .Block(
                rank is null
                    ? $"private {Identifiers.Escape(model.Name)}(`NdArray[] columns) : base(columns)"
                    : $"internal D{rank}(`NdArray[] columns) : base(columns)",
                () =>
                {
                    foreach (
                        (ColumnModel column, int position) in model
                            .Columns.Select((column, position) => (column, position))
                            .Where(entry => rank is null || types.HasFamily(entry.column.Type.Plain))
                    )
                    {
                        writer.Line(
                            $"this.{column.Name} = {types.Of(column.Type, rank).From($"({ArrayTypes.Base(column.Type.Annotated)})columns[{position}]")};"
                        );
                    }
                }
            );

        if (rank is null)
        {
            writer
                .Summary("New columns of zeros. Up to rank 7, their class is the one for that rank.")
                .Arrow($"public static {Self} Zeros(params `ReadOnlySpan<int> lengths)", $"CreateRanked({Zeros("lengths")})");
            writer
                .Summary("Existing arrays of one shape as columns, without a copy.")
                .Arrow(
                    $"public static {Self} Wrap({Each(column => $"{ArrayTypes.Base(column.Type.Annotated)} {column.Name}")})",
                    $"{Self}.CreateRanked([{Each(column => column.Name)}])"
                );
            writer
                .Gap()
                .Block($"private static {Self} CreateRanked(`NdArray[] columns)", () => writer.Block("switch (columns[0]?.Rank)", () =>
                    {
                        for (int known = 0; known <= LibraryNames.MaxRank; known++)
                        {
                            writer.Line($"case {known}: return new D{known}(columns);");
                        }

                        writer.Line($"default: return new {Self}(columns);");
                    }));
        }
        else if (rank == 1)
        {
            writer
                .Summary("New columns that hold a copy.")
                .Block($"public static D1 From(`ReadOnlySpan<{model.Element}> values)", () =>
                    writer
                        .Line("var columns = new D1(values.Length);")
                        .Line("for (int i = 0; i < values.Length; i++) columns[i] = values[i];")
                        .Line("return columns;")
                );
        }
    }

    private void WriteElements()
    {
        if (rank is null)
        {
            WriteElement("/// <inheritdoc/>", $"public sealed override {model.Element} this[params `ReadOnlySpan<int> indices]", "indices");
            writer
                .Summary("Sets every element to one value.")
                .Block($"public void Fill({model.Element} value)", () => Spread(column => $"this.{column.Name}.Fill({Local(column)});"));
            writer
                .Summary("Copies every column into other columns, with broadcasting.")
                .Block($"public void CopyTo({Self} destination)", () =>
                    Array.ForEach([.. model.Columns], column => writer.Line($"this.{column.Name}.CopyTo(destination.{column.Name});"))
                );
            return;
        }

        // A column keeps the name, and the element is then at the empty list of indices.
        if (rank == 0 && model.Columns.Any(column => column.Name == "Value"))
        {
            return;
        }

        const string Summary = "/// <summary>One whole element, gathered from the columns or spread over them.</summary>";
        WriteElement(
            Summary,
            rank == 0
                ? $"public {model.Element} Value"
                : $"public {model.Element} this[{string.Join(", ", Indices.Select(index => "int " + index))}]",
            rank == 0 ? "`ReadOnlySpan<int>.Empty" : string.Join(", ", Indices)
        );
    }

    private void WriteElement(string documentation, string header, string indices)
    {
        string At(ColumnModel column) => $"this.{column.Name}[{indices}]";
        string arguments = string.Join(
            ", ",
            model.Columns.Where(column => column.Argument is not null).OrderBy(column => column.Argument).Select(At)
        );
        string initializers = string.Join(
            ", ",
            model.Columns.Where(column => column.IsInitialized).Select(column => $"{column.Name} = {At(column)}")
        );
        string initializer = initializers.Length == 0 ? "" : $" {{ {initializers} }}";
        writer
            .Gap()
            .Line(documentation)
            .Block(header, () =>
                writer
                    .Arrow("get", $"new({arguments}){initializer}")
                    .Block("set", () => Spread(column => $"{At(column)} = {Local(column)};"))
            );
    }

    private static string Local(ColumnModel column) => $"value.{column.Name}";

    private void Spread(Func<ColumnModel, string> store)
    {
        if (model.IsReference)
        {
            writer.Line("`ArgumentNullException.ThrowIfNull(value);");
        }

        Array.ForEach([.. model.Columns], column => writer.Line(store(column)));
    }

    private void WriteViews()
    {
        void View(int? resultRank, string name, string parameters, string columns) =>
            writer
                .Summary($"Applies <c>{name}</c> to every column.")
                .Arrow($"public {New}{TypeOf(resultRank)} {name}({parameters})", $"({TypeOf(resultRank)})CreateRanked({columns})");
        void Member(int? resultRank, string name, string parameters, string arguments) =>
            View(resultRank, name, parameters, $"MapColumns(column => column.{name}({arguments}))");
        void Extension(int? resultRank, string name, string parameters, string arguments) =>
            View(resultRank, name, parameters, $"MapColumns(column => `ArrayViews.{name}(column{arguments}))");
        void OfNumbers(int? resultRank, string name, string parameter) =>
            View(
                resultRank,
                name,
                Numbers.Replace("numbers", parameter),
                $"MapColumns({parameter}, (column, numbers) => column.{name}(numbers))"
            );

        Member(rank, "Copy", "", "");
        Extension(rank + 1, "Unsqueeze", "int axis", ", axis");
        if (rank == 0)
        {
            return;
        }

        Member(rank - 1, "Slice", "int axis, `Index index", "axis, index");
        Member(rank, "Slice", "int axis, `Range range", "axis, range");
        Member(rank, "Flip", "int axis", "axis");
        Member(rank, "Step", "int axis, int step", "axis, step");
        Member(rank, "Transpose", "", "");
        OfNumbers(rank, "Permute", "axes");
        Extension(rank, "SwapAxes", "int first, int second", ", first, second");
        Extension(rank - 1, "Squeeze", "int axis", ", axis");
        Extension(rank - 1, "Diagonal", "int offset = 0, int first = 0, int second = 1", ", offset, first, second");
        Extension(rank + 1, "SlidingWindows", "int length, int axis = -1", ", length, axis");
        Extension(rank, "Section", "int[] origin, int[] lengths, int[]? steps = null", ", origin, lengths, steps");
        writer
            .Summary("A view of a range along each leading axis. Assigning copies into it.")
            .Block($"public {New}{Self} this[params `ReadOnlySpan<`Range> ranges]", () =>
                writer.Arrow("get", $"({Self})CreateRanked(SelectColumns(ranges))").Arrow("set", "value.CopyTo(this[ranges])")
            );
        if (rank is not null)
        {
            return;
        }

        Extension(null, "Squeeze", "", "");
        OfNumbers(null, "BroadcastTo", "lengths");
        OfNumbers(null, "Reshape", "lengths");
        for (int known = 1; known <= LibraryNames.MaxRank; known++)
        {
            string[] lengths = [.. Enumerable.Range(0, known).Select(axis => $"length{axis}")];
            Member(known, "Reshape", string.Join(", ", lengths.Select(length => "int " + length)), string.Join(", ", lengths));
        }
    }
}
