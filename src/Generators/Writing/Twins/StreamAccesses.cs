using Rankwise.Generators.Models;
using Rankwise.Generators.Writing.Kernels;

namespace Rankwise.Generators.Writing.Twins;

/// <summary>The loads and stores of a specialized loop, and the variables in which its lanes gather their totals.</summary>
internal sealed class StreamAccesses : Accesses
{
    private readonly LanesModel loop;
    private readonly string[] columns;
    private readonly string lane;

    /// <summary>For each accumulator, its vector in each column; or the one scalar, if it adds in order.</summary>
    private readonly string[][] parts;

    public StreamAccesses(LanesModel loop, int bits, string[] columns, NameAllocator names)
        : base(loop.Graph, bits, loop.Names.Lanes)
    {
        (this.loop, this.columns, lane) = (loop, columns, names.Take("lane"));
        parts =
        [
            .. loop.Accumulators.Select(total =>
                total.Combine == Op.AddInOrder
                    ? [names.Take(total.Name + "SoFar")]
                    : columns.Select(_ => names.Take(total.Name + "Lanes")).ToArray()
            ),
        ];
    }

    private string EachLane => $"for (int {lane} = 0; {lane} < {Lanes}; {lane}++)";

    public IEnumerable<string> Declarations() =>
        loop.Accumulators.SelectMany((total, slot) => parts[slot].Select(part => $"var {part} = {Neutral(total)};"));

    /// <summary>Joins what the lanes have gathered with the variables themselves.</summary>
    public IEnumerable<string> Folds() => loop.Accumulators.SelectMany((total, slot) => parts[slot].Select(part => Fold(total, part)));

    public override string Access(GraphNode node, string column, string[] values)
    {
        int step = Math.Abs(loop.Step);
        return node.Op switch
        {
            Op.Counter => $"`Vector{Bits}.CreateSequence({loop.Names.First} + (int){column}{(step == 1 ? "" : $" * {step}")}, {step})",
            Op.Accumulator => parts[node.Slot][Array.IndexOf(columns, column)],
            Op.Accumulate => $"{parts[node.Slot][Array.IndexOf(columns, column)]} = {values[0]}",
            Op.AddInOrder => $"{EachLane} {parts[node.Slot][0]} += ({values[0]})[{lane}]",
            Op.LoadAt => LoadAt(node.Type, $"`Unsafe.Add(ref {values[0]}, {values[1]})", column, stride: values[2]),
            _ => Stream(node, loop.Streams[node.Slot], column, values),
        };
    }

    private static string Joined(AccumulatorModel total, string part) =>
        total.Combine switch
        {
            Op.Min or Op.Max => $"{total.Type.Name}.{total.Combine}({total.Name}, {part})",
            Op.GreaterOf or Op.LesserOf => $"{part} {(total.Combine == Op.GreaterOf ? ">" : "<")} {total.Name} ? {part} : {total.Name}",
            _ => Cast(
                total.Type,
                string.Format(System.Globalization.CultureInfo.InvariantCulture, OperationTable.Of(total.Combine).Scalar!, total.Name, part)
            ),
        };

    private static string Cast(LaneType type, string value) => type.Size is 1 or 2 ? $"({type.Name})({value})" : value;

    private static string As(string reference, string from, string to) =>
        from == to ? reference : $"`Unsafe.As<{from}, {to}>(ref {reference})";

    private string Fold(AccumulatorModel total, string part) =>
        total.Combine switch
        {
            Op.AddInOrder => $"{total.Name} = {part};",
            Op.Add when FillsVector(total.Type) && total.Type.IsInteger => $"{total.Name} = {Joined(total, $"`Vector{Bits}.Sum({part})")};",

            Op.Min or Op.LesserOf or Op.Max or Op.GreaterOf when FillsVector(total.Type) =>
                $"{total.Name} = {total.Type.Name}.{(total.Combine is Op.Min or Op.LesserOf ? $"Min({total.Name}, `Simd{Bits}.Least" : $"Max({total.Name}, `Simd{Bits}.Greatest")}({part}));",
            _ => $"{EachLane} {total.Name} = {Joined(total, $"{part}[{lane}]")};",
        };

    private string Neutral(AccumulatorModel total) =>
        total.Combine switch
        {
            Op.AddInOrder => total.Name,
            Op.Add when !total.Type.IsInteger => $"-`Vector{Bits}<{total.Type.Name}>.Zero",
            Op.Add or Op.Xor => $"`Vector{Bits}<{total.Type.Name}>.Zero",
            Op.Multiply => $"`Vector{Bits}<{total.Type.Name}>.One",
            _ => $"`Vector{Bits}.Create({total.Name})",
        };

    private string LoadAt(LaneType type, string first, string column, string stride) =>
        stride == "1"
            ? Contiguous(Op.Load, type, $"ref {first}, {column}", [])
            : $"`Simd{Bits}.LoadStrided<{type.Name}>(ref {As(first, type.Name, "byte")}, {column}, {Lanes}, (nint){stride} * `Unsafe.SizeOf<{type.Name}>(), 0)";

    private string Stream(GraphNode node, StreamModel stream, string column, string[] values)
    {
        bool isStrided = node.Op is Op.LoadField or Op.StoreField || node is { Op: Op.StoreWhere, Text: not null };
        string shifted = stream.Offset == 0 ? column : $"{column} {(stream.Offset < 0 ? "-" : "+")} {Math.Abs(stream.Offset)}";
        string at = $"ref {As(stream.Start, stream.Element, isStrided ? "byte" : node.Type.Name)}, {shifted}";
        return node.Op switch
        {
            Op.LoadField => $"`Simd{Bits}.LoadStrided<{node.Type.Name}>({at}, {Lanes}, {node.Text})",
            Op.StoreField => $"`Simd{Bits}.StoreStrided({values[0]}, {at}, {Lanes}, {node.Text})",
            Op.StoreWhere => $"`Simd{Bits}.StoreWhere({values[0]}, {values[1]}, {at}, {Lanes}{(isStrided ? ", " + node.Text : "")})",
            _ => Contiguous(node.Op, node.Type, at, values),
        };
    }
}
