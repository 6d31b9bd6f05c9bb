using PureHDF;
using PureHDF.VOL.Native;
using Rankwise.IO;
using static System.FormattableString;

namespace Rankwise.NetCdf;

/// <summary>Finds NetCDF's groups, dimensions and variables in an HDF5 file, where a dimension is a dataset that is marked as a scale.</summary>
internal sealed class Hdf5Reader(NativeFile file, Origin origin, Reading reading)
{
    private const int DeepestGroup = 64;
    private const string NoVariable = "This is a netCDF dimension but not a netCDF variable";
    private const string NoCoordinate = "_nc4_non_coord_";

    private readonly List<Axis> axes = [];
    private readonly List<(NetCdfGroup Group, NativeDataset Dataset, Axis[] Axes)> variables = [];

    public static IDisposable Describe(NetCdfGroup root, Origin origin, Reading reading) => Hdf5Values.Guarded(reading, () =>
        {
            origin.Stream.Position = 0;
            NativeFile file = H5File.Open(origin.Stream, leaveOpen: true);
            var reader = new Hdf5Reader(file, origin, reading);
            reader.Visit(file, root, [], depth: 0);
            reader.Publish();
            return file;
        });

    private static long[] LengthsOf(NativeDataset dataset) => [.. dataset.Space.Dimensions.Select(length => (long)length)];

    private static int[]? Numbers(NativeDataset owner, string name) =>
        owner.AttributeExists(name) ? owner.Attribute(name).Read<int[]>() : null;

    private string? Text(NativeDataset owner, string name) =>
        owner.AttributeExists(name) ? Hdf5Values.Read(owner.Attribute(name), NetCdfType.String, reading).Text : null;

    private void Visit(IH5Group source, NetCdfGroup group, List<Axis> outer, int depth)
    {
        reading.Reached(null);
        IH5Object[] children =
            depth < DeepestGroup ? [.. source.Children()] : throw reading.Error($"is damaged: its groups contain themselves");
        group.OwnAttributes = Hdf5Values.AttributesOf(source, reading);
        Dictionary<NativeDataset, Axis> scales = children
            .OfType<NativeDataset>()
            .Where(dataset => dataset.Space.Rank > 0 && Text(dataset, "CLASS") == "DIMENSION_SCALE")
            .ToDictionary(
                dataset => dataset,
                dataset => new Axis(
                    group,
                    dataset.Name,
                    Numbers(dataset, "_Netcdf4Dimid")?[0],
                    dataset.Space.MaxDimensions[0] == ulong.MaxValue
                )
                {
                    Length = LengthsOf(dataset)[0],
                }
            );
        axes.AddRange(scales.Values.OrderBy(axis => axis.Id));
        List<Axis> visible = [.. scales.Values, .. outer];

        foreach (
            NativeDataset dataset in children
                .OfType<NativeDataset>()
                .Where(dataset =>
                    !scales.ContainsKey(dataset) || Text(dataset, "NAME")?.StartsWith(NoVariable, StringComparison.Ordinal) != true
                )
        )
        {
            Axis[] used = AxesOf(dataset, scales.GetValueOrDefault(dataset), group, visible);
            variables.Add((group, dataset, used));

            // Each variable grows on its own, and an unlimited dimension is as long as the longest.
            foreach ((Axis axis, long length) in used.Zip(LengthsOf(dataset)).Where(pair => pair.First.IsUnlimited))
            {
                axis.Length = Math.Max(axis.Length, length);
            }
        }

        foreach (IH5Group child in children.OfType<IH5Group>())
        {
            Visit(child, group.OwnGroups[child.Name] = new NetCdfGroup(child.Name), visible, depth + 1);
        }
    }

    /// <summary>Newer files number a variable's dimensions, older ones refer to them, and plain HDF5 has none.</summary>
    private Axis[] AxesOf(NativeDataset dataset, Axis? own, NetCdfGroup group, List<Axis> visible)
    {
        int[]? ids = Numbers(dataset, "_Netcdf4Coordinates");
        NativeObjectReference1[][]? references =
            ids is null && dataset.AttributeExists("DIMENSION_LIST")
                ? dataset.Attribute("DIMENSION_LIST").Read<NativeObjectReference1[][]>()
                : null;
        return
        [
            .. LengthsOf(dataset)
                .Select(
                    (length, position) =>
                    {
                        string? name = references?[position] is [var reference, ..] ? file.Get(reference).Name : null;
                        bool Fits(Axis axis) => axis.IsUnlimited || axis.Length == length;
                        return (position == 0 ? own : null)
                            ?? visible.Find(axis => (ids is null ? axis.Name == name : axis.Id == ids[position]) && Fits(axis))
                            ?? Unnamed(group, length);
                    }
                ),
        ];
    }

    private Axis Unnamed(NetCdfGroup group, long length)
    {
        axes.Add(new Axis(group, Invariant($"phony_dim_{axes.Count}"), null, isUnlimited: false) { Length = length });
        return axes[^1];
    }

    private void Publish()
    {
        Dictionary<Axis, NetCdfDimension> dimensions = axes.ToDictionary(
            axis => axis,
            axis => axis.Group.OwnDimensions[axis.Name] = new(axis.Name, reading.ShapeOf([axis.Length])[0], axis.IsUnlimited)
        );
        foreach ((NetCdfGroup group, NativeDataset dataset, Axis[] used) in variables)
        {
            string name = dataset.Name.StartsWith(NoCoordinate, StringComparison.Ordinal)
                ? dataset.Name[NoCoordinate.Length..]
                : dataset.Name;
            NetCdfType? type = Hdf5Values.TypeOf(dataset.Type);
            group.OwnVariables[name] = new(
                origin,
                name,
                type,
                Array.ConvertAll(used, axis => dimensions[axis]),
                Hdf5Values.AttributesOf(dataset, reading),
                (section, read) => new Hdf5SectionReader(dataset, section, read).Read(type!)
            )
            {
                IsPrefilled = dataset.FillValue.Value is { Length: > 0 },
            };
        }
    }

    private sealed class Axis(NetCdfGroup group, string name, int? id, bool isUnlimited)
    {
        public NetCdfGroup Group => group;

        public string Name => name;

        public int? Id => id;

        public bool IsUnlimited => isUnlimited;

        public long Length { get; set; }
    }
}
