using System.Numerics;
using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>An array in a file. A section gives for each axis where it starts, how many elements it takes, and the step between them (1 if left out).</summary>
public sealed class NetCdfVariable
{
    private readonly NetCdfGroup group;
    private readonly VariableReader reader;

    internal NetCdfVariable(NetCdfGroup group, VariableReader reader, NetCdfDimension[] dimensions) =>
        (this.group, this.reader, Dimensions) = (group, reader, dimensions.AsReadOnly());

    /// <summary>The name within its group.</summary>
    public string Name => reader.Name;

    /// <summary>One dimension per axis.</summary>
    public IReadOnlyList<NetCdfDimension> Dimensions { get; }

    /// <summary>The length of each axis.</summary>
    public Shape Shape => reader.Shape;

    /// <summary>The type of the stored values. NetCDF's <c>byte</c> is <see cref="sbyte"/>. It is <see cref="object"/> for compound and other types that cannot be read.</summary>
    public Type ElementType => reader.ElementType;

    /// <summary>The attributes.</summary>
    public IReadOnlyDictionary<string, NetCdfAttribute> Attributes => reader.Attributes;

    /// <summary>Reads the values as they are stored, into the class for their type and rank.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or the variable is too large or of a type that cannot be read.</exception>
    public NdArray Read(ReadOptions? options = null) => reader.Read(Section.Whole(Shape), options);

    /// <summary>Reads a section of the stored values, without loading the rest.</summary>
    /// <exception cref="ArgumentException">The section does not lie within the variable.</exception>
    /// <exception cref="InvalidDataException">The file is damaged, or the section is too large or of a type that cannot be read.</exception>
    public NdArray Read(
        ReadOnlySpan<int> origin,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<int> steps = default,
        ReadOptions? options = null
    ) => reader.Read(Section.Of(this, origin, lengths, steps), options);

    /// <summary>Reads the stored values, whose type is known. Nothing is converted.</summary>
    /// <exception cref="InvalidDataException">The variable has another type or is too large, or the file is damaged.</exception>
    public NdArray<T> Read<T>(ReadOptions? options = null) =>
        typeof(T) == ElementType
            ? (NdArray<T>)Read(options)
            : throw reader.Error($"holds {ElementType.Name}, not {typeof(T).Name}. Call Read without a type, or ReadUnpacked");

    /// <summary>
    /// Reads the values that the stored ones stand for. It applies <c>_Unsigned</c>, gives NaN for <c>_FillValue</c>, <c>missing_value</c>
    /// and what is outside <c>valid_range</c>, <c>valid_min</c> or <c>valid_max</c>, and applies <c>scale_factor</c> and <c>add_offset</c>.
    /// </summary>
    /// <exception cref="InvalidDataException">The variable holds no numbers or is too large, or the file is damaged.</exception>
    public NdArray<T> ReadUnpacked<T>(ReadOptions? options = null)
        where T : IFloatingPointIeee754<T> => reader.ReadUnpacked<T>(Section.Whole(Shape), options);

    /// <summary>Reads a section as <see cref="ReadUnpacked{T}(ReadOptions)"/> does, without loading the rest.</summary>
    /// <exception cref="ArgumentException">The section does not lie within the variable.</exception>
    /// <exception cref="InvalidDataException">The variable holds no numbers, the section is too large, or the file is damaged.</exception>
    public NdArray<T> ReadUnpacked<T>(
        ReadOnlySpan<int> origin,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<int> steps = default,
        ReadOptions? options = null
    )
        where T : IFloatingPointIeee754<T> => reader.ReadUnpacked<T>(Section.Of(this, origin, lengths, steps), options);

    /// <summary>
    /// Reads times in UTC, by the CF conventions' <c>units</c> (such as <c>days since 1800-01-01</c>) and <c>calendar</c>.
    /// What <see cref="ReadUnpacked{T}(ReadOptions)"/> gives as NaN is <see cref="DateTime.MinValue"/>.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The variable holds no times, its calendar or one of its dates is not Gregorian, it is too large, or the file is damaged.
    /// </exception>
    public NdArray<DateTime> ReadDates(ReadOptions? options = null) => reader.ReadDates(Section.Whole(Shape), options, Bounded());

    /// <summary>Reads a section as <see cref="ReadDates(ReadOptions)"/> does, without loading the rest.</summary>
    /// <exception cref="ArgumentException">The section does not lie within the variable.</exception>
    /// <inheritdoc cref="ReadDates(ReadOptions)" path="/exception"/>
    public NdArray<DateTime> ReadDates(
        ReadOnlySpan<int> origin,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<int> steps = default,
        ReadOptions? options = null
    ) => reader.ReadDates(Section.Of(this, origin, lengths, steps), options, Bounded());

    /// <summary>Reads text. In a variable of characters, each run along the last axis is one string in UTF-8.</summary>
    /// <exception cref="InvalidDataException">The variable holds no text or is too large, or the file is damaged.</exception>
    public ArrayString ReadStrings(ReadOptions? options = null)
    {
        if (ElementType != typeof(char))
        {
            return ArrayString.Wrap(Read<string>(options));
        }

        NdArray<byte> bytes = reader.Read(Section.Whole(Shape), options, 1 + (32.0 / Math.Max(Shape.LastOrDefault(1), 1))).Cast<byte>();
        (int width, int next) = (Shape.LastOrDefault(1), 0);
        return width == 0
            ? ArrayString.Constant(Shape.AsSpan()[..^1], "")
            : ArrayString.Wrap(
                (Shape.Rank == 0 ? bytes : bytes.Slice(-1, 0)).Map(_ => Binary.Text(bytes.AsSpan().Slice(next++ * width, width)))
            );
    }

    /// <summary>The type, the name and the dimensions.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{ElementType.Name} {Name}({string.Join(", ", Dimensions.Select(dimension => $"{dimension.Name} = {dimension.Length}"))})"
        );

    /// <summary>The coordinate for whose cells this variable has the bounds. Bounds need not repeat its units and calendar.</summary>
    private VariableReader? Bounded() =>
        group.Variables.Values.FirstOrDefault(other => other.Names("bounds", Name) || other.Names("climatology", Name))?.reader;

    private bool Names(string attribute, string variable) => Attributes.GetValueOrDefault(attribute)?.Text == variable;
}
