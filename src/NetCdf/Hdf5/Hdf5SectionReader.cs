using System.Numerics;
using System.Runtime.InteropServices;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;
using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>Reads a section of an HDF5 dataset chunk by chunk, so that each is unpacked once and progress can be told.</summary>
internal sealed class Hdf5SectionReader(NativeDataset dataset, Section section, Reading reading) : IStoredVisitor
{
    public NdArray Read(NetCdfType type) =>
        type == NetCdfType.String
            ? Read(NdArray<string>.Full(section.Lengths, ""), (selection, _) =>
                Array.ConvertAll(dataset.Read<string?[]>(selection), text => text ?? "")
            )
            : type.Read(this);

    public NdArray Visit<TStored>(TStored defaultFill)
        where TStored : unmanaged, INumber<TStored>
    {
        TStored fill =
            dataset.FillValue.Value is { } bytes && bytes.Length == dataset.Type.Size ? MemoryMarshal.Read<TStored>(bytes) : defaultFill;
        return Read(NdArray<TStored>.Full(section.Lengths, fill), (selection, access) => dataset.Read<TStored[]>(access, selection));
    }

    private static ulong[] Unsigned(IEnumerable<int> numbers) => [.. numbers.Select(number => (ulong)number)];

    /// <summary>What lies beyond the dataset's own end along an unlimited dimension keeps the fill value.</summary>
    private NdArray<T> Read<T>(NdArray<T> result, Func<Selection?, H5DatasetAccess, T[]> readBlock)
    {
        long[] block = Hdf5Values.Guarded(reading, BlockLengths);
        Range[][] cuts = [.. block.Select((length, axis) => Cuts(axis, length).ToArray())];
        (double done, double total) = (0, Reading.CountOf(cuts.Select(ranges => (long)ranges.Length)));
        foreach (ReadOnlySpan<int> index in ArrayByte.Constant([.. cuts.Select(ranges => ranges.Length)], 0).Indices())
        {
            reading.Reached(done++ / total);
            Range[] ranges = [.. index.ToArray().Select((cut, axis) => cuts[axis][cut])];
            NdArray<T> target = result[ranges];
            Selection? selection = ranges.Length == 0 ? null : Select(ranges, target.Shape);

            // A cache that has room for the block's chunks, however large they are.
            T[] values = Hdf5Values.Guarded(reading, () =>
                readBlock(selection, new H5DatasetAccess(ChunkCache: new SimpleReadingChunkCache(ushort.MaxValue, ulong.MaxValue)))
            );
            NdArray<T> piece = target.IsContiguous ? target : NdArray<T>.Zeros(target.Shape);
            values.CopyTo(piece.AsSpan());
            piece.CopyTo(target);
        }

        return result;
    }

    /// <summary>PureHDF copies a block at a time, so an axis without gaps is one block.</summary>
    private HyperslabSelection Select(Range[] ranges, Shape lengths) =>
        new(
            ranges.Length,
            Unsigned(ranges.Select((range, axis) => section.Origin[axis] + (range.Start.Value * section.Steps[axis]))),
            Unsigned(section.Steps.Zip(lengths, (step, length) => step == 1 ? length : step)),
            Unsigned(section.Steps.Zip(lengths, (step, length) => step == 1 ? 1 : length)),
            Unsigned(section.Steps.Zip(lengths, (step, length) => step == 1 ? length : 1))
        );

    /// <summary>Whole chunks that make up about a megabyte.</summary>
    private long[] BlockLengths()
    {
        ulong[] lengths = dataset.Space.Dimensions;
        long[] block =
        [
            .. (
                dataset.Layout.Class == H5DataLayoutClass.Chunked ? dataset.Layout.Chunks.Take(lengths.Length) : lengths.Select(_ => 1ul)
            ).Select(length => Math.Max((long)length, 1)),
        ];
        reading.Claim(Reading.CountOf(block), dataset.Type.Size);
        for (int axis = block.Length - 1; axis >= 0; axis--)
        {
            block[axis] *= (long)
                Math.Max(
                    Math.Min(
                        Reading.ChunkBytes / Reading.CountOf(block) / dataset.Type.Size,
                        Math.Ceiling((double)lengths[axis] / block[axis])
                    ),
                    1
                );
        }

        return block;
    }

    /// <summary>The section's positions along an axis, cut where a block ends.</summary>
    private IEnumerable<Range> Cuts(int axis, long blockLength)
    {
        (long first, long step, long stored) = (section.Origin[axis], section.Steps[axis], (long)dataset.Space.Dimensions[axis]);
        for (long start = 0, end; start < section.Lengths[axis] && first + (start * step) < stored; start = end)
        {
            long limit = Math.Min((((first + (start * step)) / blockLength) + 1) * blockLength, stored);
            end = Math.Min((limit - first + step - 1) / step, section.Lengths[axis]);
            yield return (int)start..(int)end;
        }
    }
}
