using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>Redeclares the views of <c>NdArray&lt;T&gt;</c> with the most exact return types.</summary>
internal sealed class ViewWriter(SourceWriter writer, ArrayClass type)
{
    private static readonly string[] Reshapes = ["Reshape", "ReshapeView", "BroadcastTo"];

    public void Write()
    {
        ArrayType plain = type.Plain(type.Rank);
        ArrayType resized = type.TakesAnyLengths ? type.Self : plain;
        if (type.Rank != 0)
        {
            Forward(type.Plain(type.Rank - 1), "Slice", "int axis, `Index index", "axis, index", "Slice(int, `Index)");
            Forward(resized, "Slice", "int axis, `Range range", "axis, range", "Slice(int, `Range)");
            Forward(type.Self, "Flip", "int axis", "axis");
            Forward(resized, "Step", "int axis, int step", "axis, step");
        }

        Forward(plain, "Transpose", "", "");
        Forward(plain, "Permute", "params `ReadOnlySpan<int> axes", "axes");
        Forward(type.Self, "Copy", "", "");

        // The rank classes inherit these from their family.
        foreach (string method in type.Kind == ArrayClassKind.Ranked || !type.Plain(null).CanWrap ? [] : Reshapes)
        {
            Forward(type.Plain(null), method, "params `ReadOnlySpan<int> lengths", "lengths");
            for (int rank = 1; rank <= LibraryNames.MaxRank; rank++)
            {
                string[] lengths = [.. Enumerable.Range(0, rank).Select(axis => $"length{axis}")];
                writer
                    .InheritDoc($"`NdArray.{method}")
                    .Arrow(
                        $"public {type.Plain(rank)} {method}({string.Join(", ", lengths.Select(length => "int " + length))})",
                        type.As(type.Plain(rank), $"base.{method}({string.Join(", ", lengths)})")
                    );
            }
        }

        foreach (int axis in Enumerable.Range(0, type.Model.Axes.Count).Where(type.IsUniquelyNamed))
        {
            string name = type.Model.Axes[axis].Name!;
            writer
                .Summary($"A view of one position along <c>{name}</c>, without that axis.")
                .Arrow(
                    $"public {type.Plain(type.Rank - 1)} At{Identifiers.OfAxis(name)}(`Index {Identifiers.Escape(name)})",
                    $"this.Slice({axis}, {Identifiers.Escape(name)})"
                );
        }
    }

    private void Forward(ArrayType result, string method, string parameters, string arguments, string? cref = null)
    {
        if (result.CanWrap)
        {
            writer
                .InheritDoc($"`NdArray.{cref ?? method}")
                .Arrow($"public new {result} {method}({parameters})", type.As(result, $"base.{method}({arguments})"));
        }
    }
}
