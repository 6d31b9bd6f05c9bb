using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>
/// Writes the view of one rank. Its members have the names of an array's, and throw what those throw. No member that a loop uses
/// takes the struct's address, so the JIT can keep its fields in registers.
/// </summary>
internal sealed class StackViewWriter(SourceWriter writer, int rank)
{
    private const string Inlined = "[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining)]";

    private readonly int[] axes = [.. Enumerable.Range(0, rank)];

    private string Self => $"View{rank}<T>";

    private string AxisParameters => $"{Each(axis => $"nint stride{axis}")}, {Each(axis => $"int length{axis}")}";

    public void Write()
    {
        writer
            .Gap()
            .Line("// The engine finds the lengths right behind the strides.")
            .Block($"internal readonly struct Axes{rank}({AxisParameters})", () =>
                writer
                    .Line($"public readonly nint {Each(axis => $"Stride{axis} = stride{axis}")};")
                    .Line($"public readonly int {Each(axis => $"Length{axis} = length{axis}")};")
            )
            .Summary($"A view of rank {rank} that lives on the stack. For generated code only.")
            .Line("[`EditorBrowsableAttribute(`EditorBrowsableState.Never)]")
            .Block($"public readonly ref struct {Self}", () =>
            {
                WriteFields();
                WriteElements();
                WriteSlices();
                WriteRearrangements();
                WriteMemory();
            });
        WriteFactories();
    }

    private static string List(IEnumerable<int> axes, Func<int, string> item, string separator = ", ") =>
        string.Join(separator, axes.Select(item));

    private string Each(Func<int, string> item, string separator = ", ") => List(axes, item, separator);

    private void Method(string summary, string header, string body) =>
        writer.Summary(summary).Line(Inlined).Arrow($"public {header}", body);

    private void Getter(string summary, string header, string body) =>
        writer.Summary(summary).Block($"public {header}", () => writer.Line(Inlined).Arrow("get", body));

    private void WriteFields()
    {
        string given = $"{Each(axis => $"stride{axis}")}, {Each(axis => $"length{axis}")}";
        string unpacked = $"{Each(axis => $"axes.Strides[{axis}]")}, {Each(axis => $"axes.Lengths[{axis}]")}";
        writer
            .Line("private readonly ref T origin;")
            .Line($"private readonly Axes{rank} axes;")
            .Gap()
            .Line("// A reference into unmanaged memory keeps no owner alive.")
            .Line("private readonly NdArray? array;")
            .Gap()
            .Line(Inlined)
            .Block($"internal View{rank}(ref T origin, NdArray? array, {AxisParameters})", () =>
                writer.Line("this.origin = ref origin;").Line("this.array = array;").Line($"axes = new({given});")
            )
            .Gap()
            .Block(
                $"internal View{rank}(ref T origin, NdArray? array, scoped in ViewAxes axes) : this(ref `Unsafe.Add(ref origin, axes.Shift), array, {unpacked})",
                () => { }
            );
        foreach (int axis in axes)
        {
            Getter($"The length of axis {axis}.", $"int Length{axis}", $"axes.Length{axis}");
            Getter($"The distance between neighbours along axis {axis}, in elements.", $"nint Stride{axis}", $"axes.Stride{axis}");
        }

        string packed = List(Enumerable.Range(0, 8), fromEnd => fromEnd < rank ? $"axes.Length{rank - 1 - fromEnd} ^ 1" : "0");
        Getter("The lengths.", "Extent Shape", $"new(Vector256.Create({packed}), {rank})");
        Getter("The number of elements.", "long Count", $"(long){Each(axis => $"axes.Length{axis}", " * ")}");
    }

    private void WriteElements()
    {
        foreach (string index in new[] { "int", "`Index" })
        {
            string position = Each(axis => $"Bounds.Check(i{axis}, axes.Length{axis}, {axis}) * axes.Stride{axis}", " + ");
            Getter("One element.", $"ref T this[{Each(axis => $"{index} i{axis}")}]", $"ref Reach({position})");
        }

        writer
            .Gap()
            .Line(Inlined)
            .Block("private ref T Reach(nint position)", () =>
                writer.Line("System.GC.KeepAlive(array);").Line("return ref `Unsafe.Add(ref origin, position);")
            );

        Method(
            "One element, whose indices are known to be in range.",
            $"ref T At({Each(axis => $"nint i{axis}")})",
            $"ref `Unsafe.Add(ref origin, {Each(axis => $"i{axis} * axes.Stride{axis}", " + ")})"
        );
        foreach (int along in rank == 1 ? [] : axes)
        {
            int[] others = [.. axes.Except([along])];
            Method(
                $"The elements along axis {along}, of which there must be some, at indices that are known to be in range.",
                $"View1<T> Along{along}({List(others, axis => $"nint i{axis}")})",
                $"new(ref `Unsafe.Add(ref origin, {List(others, axis => $"i{axis} * axes.Stride{axis}", " + ")}), array, axes.Stride{along}, axes.Length{along})"
            );
        }
    }

    private void WriteSlices()
    {
        int all = (1 << rank) - 1;
        for (int ranges = 1; ranges <= all; ranges++)
        {
            int[] kept = [.. axes.Where(axis => ((ranges >> axis) & 1) != 0)];
            string parameters = Each(axis => $"{(kept.Contains(axis) ? "`Range" : "`Index")} i{axis}");
            writer
                .Summary("A view without the axes that get an index.")
                .Block($"public View{kept.Length}<T> this[{parameters}]", () => writer.Line(Inlined).Block("get", () => WriteSlice(kept)));
        }
    }

    private void WriteSlice(int[] kept)
    {
        string Check(int axis)
        {
            string length = kept.Contains(axis) ? $", out int length{axis}" : "";
            return $"nint start{axis} = Bounds.Check(i{axis}, axes.Length{axis}, {axis}{length});";
        }

        string isEmpty = List(kept, axis => $"length{axis} == 0", " || ");
        string start = Each(axis => $"start{axis} * axes.Stride{axis}", " + ");
        (string strides, string lengths) = (List(kept, axis => $"axes.Stride{axis}"), List(kept, axis => $"length{axis}"));
        writer
            .Lines(axes.Select(Check))
            .Line("// An empty view may start outside the buffer, and the collector must never see such a reference.")
            .Line($"nint shift = {isEmpty} ? 0 : {start};")
            .Line($"return new(ref `Unsafe.Add(ref origin, shift), array, {strides}, {lengths});");
    }

    private void WriteRearrangements()
    {
        void Rearrangement(int resultRank, string name, params string[] parameters)
        {
            if (resultRank is >= 1 and <= LibraryNames.MaxRank)
            {
                writer
                    .Summary($"As an array's <c>{name}</c>.")
                    .Block($"public View{resultRank}<T> {name}({string.Join(", ", parameters)})", () =>
                        writer
                            .Line("ViewAxes changed = Unpack(axes);")
                            .Line($"changed.{name}({string.Join(", ", parameters.Select(parameter => parameter.Split(' ')[1]))});")
                            .Line("return new(ref origin, array, changed);")
                    );
            }
        }

        Rearrangement(rank - 1, "Slice", "int axis", "`Index index");
        Rearrangement(rank, "Slice", "int axis", "`Range range");
        Rearrangement(rank, "Flip", "int axis");
        Rearrangement(rank, "Step", "int axis", "int step");
        Rearrangement(rank, "Transpose");
        Rearrangement(rank, "SwapAxes", "int first", "int second");
        Rearrangement(rank + 1, "Unsqueeze", "int axis");
        writer
            .Gap()
            .Block($"private static ViewAxes Unpack(Axes{rank} axes)", () =>
                writer
                    .Line($"ViewAxes all = new() {{ Rank = {rank} }};")
                    .Lines(axes.Select(axis => $"(all.Strides[{axis}], all.Lengths[{axis}]) = (axes.Stride{axis}, axes.Length{axis});"))
                    .Line("return all;")
            );
    }

    private void WriteMemory()
    {
        const string Bytes = "ref `Unsafe.As<T, byte>(ref origin)";
        int last = rank - 1;
        string Reach(string side) => Each(axis => $"`Math.{side}((axes.Length{axis} - 1) * axes.Stride{axis}, 0)", " + ");

        Getter(
            "Whether the elements along the last axis lie side by side.",
            "bool HasContiguousRows",
            $"axes.Stride{last} == 1 || axes.Length{last} <= 1"
        );
        Getter(
            "Whether an int can tell where each element lies, as vector code that reads it at any places needs.",
            "bool HasIntPositions",
            $"{Each(axis => $"`Math.Abs((axes.Length{axis} - 1L) * axes.Stride{axis})", " + ")} <= int.MaxValue"
        );
        Getter("Whether several indices lead to one element.", "bool OverlapsItself", "Repeats(axes)");
        Getter(
            "Its memory.",
            "Footprint Footprint",
            $"Count == 0 ? default : Footprint.Between({Bytes}, ({Reach("Min")}, {Reach("Max")}), `Unsafe.SizeOf<T>())"
        );
        string strides = Each(axis => axis == last ? $"TLayouts.ArePlain ? 1 : axes.Stride{axis}" : $"axes.Stride{axis}");
        Method(
            "This view, with a last stride that the JIT knows. In a plain layout, it must have contiguous rows.",
            $"{Self} In<TLayouts>() where TLayouts : ILayouts",
            $"new(ref origin, array, {strides}, {Each(axis => $"axes.Length{axis}")})"
        );
        writer
            .Summary("Passes it to a kernel. The operand refers to this very variable.")
            .Line("[`UnscopedRefAttribute]")
            .Arrow("public unsafe Operand Operand", $"new({Bytes}, (nint*)`Unsafe.AsPointer(in axes), {rank}, `Unsafe.SizeOf<T>(), array)")
            .Gap()
            .Line("[`MethodImplAttribute(`MethodImplOptions.NoInlining)]")
            .Arrow($"private static bool Repeats(Axes{rank} axes)", "Unpack(axes).RepeatsElements()");
        if (rank == 1)
        {
            Getter(
                "Passes it to a kernel of rows.",
                "RowOperand Row",
                $"new({Bytes}, axes.Stride0 * `Unsafe.SizeOf<T>(), axes.Length0, array)"
            );
        }
    }

    private void WriteFactories()
    {
        string fromLayout = $"{Each(axis => $"layout.Strides[{axis}]")}, {Each(axis => $"layout.Lengths[{axis}]")}";
        writer
            .Gap()
            .Block("partial class Views", () =>
            {
                writer
                    .Summary(
                        "A view of a whole array. If that is null, the exception is that for an argument of this name, or else that for a receiver."
                    )
                    .Line(Inlined)
                    .Block($"public static {Self} Of{rank}<T>(NdArray<T> array, string? argument = null)", () =>
                        writer
                            .Line($"Layout layout = LayoutOf(array, {rank}, argument);")
                            .Line($"return new(ref array.Origin, array, {fromLayout});")
                    );
                if (rank > 1)
                {
                    string Stride(int axis) =>
                        axis == rank - 1 ? "1" : "(nint)" + List(axes.Skip(axis + 1), later => $"array.GetLength({later})", " * ");
                    Method(
                        "A view of a rectangular .NET array.",
                        $"static {Self} OfRectangular<T>(T[{new string(',', rank - 1)}] array)",
                        $"new(ref `Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array)), null, {Each(Stride)}, {Each(axis => $"array.GetLength({axis})")})"
                    );
                }
            });
        writer
            .Gap()
            .Block("partial class Scratch", () =>
                writer
                    .Summary($"A row-major array in a slot, for an extent of rank {rank}.")
                    .Arrow(
                        $"public {Self} Take{rank}<T>(int slot, Extent extent, bool zeroed = false)",
                        "new(ref Take<T>(slot, extent, zeroed), null, ViewAxes.RowMajor(extent))"
                    )
            );
    }
}
