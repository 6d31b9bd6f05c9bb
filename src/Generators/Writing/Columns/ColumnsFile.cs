using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Columns;

/// <summary>Everything that one <c>[ColumnsOf&lt;T&gt;]</c> declaration's file is written from.</summary>
internal sealed record ColumnsFile(ColumnsModel Model, ArrayTypes Types)
{
    public static ColumnsFile Of(ColumnsModel columns, IEnumerable<FamilyModel> known) =>
        new(columns, ArrayTypes.For(columns.Columns.Select(column => column.Type.Plain), columns.Scope, known));

    public string Write() =>
        SourceWriter.File(
            Types.Within(Model.Scope),
            writer =>
            {
                new ColumnsWriter(writer, Model, Types, rank: null).Write();
                for (int rank = 0; rank <= LibraryNames.MaxRank; rank++)
                {
                    writer
                        .Summary($"Columns of rank {rank}.")
                        .Block(
                            $"public sealed partial class D{rank} : {Model.Scope.TypeName}",
                            new ColumnsWriter(writer, Model, Types, rank).Write
                        );
                }
            },
            $"`ColumnArray<{Model.Element}>",
            hasRanks: true
        );
}
