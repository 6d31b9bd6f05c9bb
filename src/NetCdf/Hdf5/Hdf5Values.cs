using System.Numerics;
using PureHDF;
using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>HDF5's types and attributes as NetCDF's.</summary>
internal static class Hdf5Values
{
    /// <summary>What the NetCDF library writes for its own use.</summary>
    private static readonly string[] Hidden =
    [
        "CLASS",
        "NAME",
        "DIMENSION_LIST",
        "REFERENCE_LIST",
        "_Netcdf4Dimid",
        "_Netcdf4Coordinates",
        "_NCProperties",
        "_nc3_strict",
    ];

    public static NetCdfType? TypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FixedPoint => NetCdfType.All.FirstOrDefault(known =>
                known.IsNumber
                && known.Size == type.Size
                && known.Code is not (5 or 6)
                && known.Type.Name[0] is 'U' or 'B' != type.FixedPoint.IsSigned
            ),
            H5DataTypeClass.FloatingPoint => NetCdfType.All.FirstOrDefault(known => known.Code is 5 or 6 && known.Size == type.Size),
            H5DataTypeClass.Enumerated => TypeOf(type.Enumeration.BaseType),
            H5DataTypeClass.String => type.Size == 1 ? NetCdfType.Char : NetCdfType.String,

            // PureHDF does not tell a string from a list of bytes.
            H5DataTypeClass.VariableLength when type.VariableLength.BaseType.Size == 1 => NetCdfType.String,
            _ => null,
        };

    /// <summary>The attributes that a user wrote, but for those of types that cannot be read.</summary>
    public static OrderedDictionary<string, NetCdfAttribute> AttributesOf(IH5Object owner, Reading reading) =>
        new(
            from attribute in owner.Attributes()
            let type = TypeOf(attribute.Type)
            where type is not null && !Hidden.Contains(attribute.Name)
            select KeyValuePair.Create(attribute.Name, Read(attribute, type, reading))
        );

    public static NetCdfAttribute Read(IH5Attribute attribute, NetCdfType type, Reading reading)
    {
        bool isEmpty = attribute.Space.Type == H5DataspaceType.Null;
        reading.Claim(Reading.CountOf(attribute.Space.Dimensions.Select(length => (long)length)), attribute.Type.Size);
        return type.IsNumber ? new(type.Read(new AttributeReader(attribute, isEmpty)))
            : isEmpty ? ""
            : type == NetCdfType.Char ? Binary.Text(attribute.Read<byte[]>())
            : new NetCdfAttribute(ArrayString.D1.Wrap(Array.ConvertAll(attribute.Read<string?[]>(), text => text ?? "")));
    }

    /// <summary>Runs PureHDF, which throws all kinds of exception at a damaged file.</summary>
    public static TResult Guarded<TResult>(Reading reading, Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is not OperationCanceledException && !error.Message.StartsWith(reading.Source, StringComparison.Ordinal))
        {
            throw reading.Error(
                $"is damaged or cut short, or uses a part of HDF5 that cannot be read: {error.GetBaseException().Message.TrimEnd('.')}",
                error
            );
        }
    }

    private sealed class AttributeReader(IH5Attribute attribute, bool isEmpty) : IStoredVisitor
    {
        public NdArray Visit<TStored>(TStored defaultFill)
            where TStored : unmanaged, INumber<TStored> => NdArray.From(isEmpty ? Array.Empty<TStored>() : attribute.Read<TStored[]>());
    }
}
