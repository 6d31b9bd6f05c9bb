using System.Numerics;
using System.Runtime.CompilerServices;
using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>Carries out a variable's reads: it claims their memory, waits for the file, and applies the conventions.</summary>
internal sealed class VariableReader(Origin origin, string name, Shape shape, VariableStorage storage, Members<NetCdfAttribute> attributes)
{
    public string Name => name;

    public Shape Shape => shape;

    public Type ElementType => storage.Type?.Type ?? typeof(object);

    public Members<NetCdfAttribute> Attributes => attributes;

    private NetCdfType NumberType =>
        storage.Type is { IsNumber: true } type ? type : throw Error($"holds {ElementType.Name}, and no numbers to unpack");

    public InvalidDataException Error(FormattableString fault) => origin.About("variable", name).Error(fault);

    public NdArray Read(Section section, ReadOptions? options, double furtherBytesEach = 0)
    {
        NetCdfType type = storage.Type ?? throw Error($"has {storage.TypeDescription}, which cannot be read");
        Budget budget = Claim(section, options, type.SizeInMemory + furtherBytesEach);
        bool isTooLarge = type.IsNumber && Reading.CountOf(section.Lengths) * type.Size > storage.LargestRead;
        NdArray ReadStored() =>
            isTooLarge ? type.Read(new PiecewiseReader(storage, type, shape, section, budget)) : storage.Read(type, section, budget);
        return budget.Reading.Finish(origin.InTurn(ReadStored));
    }

    public NdArray<T> ReadUnpacked<T>(Section section, ReadOptions? options)
        where T : IFloatingPointIeee754<T>
    {
        NetCdfType type = NumberType;
        Action<NdArray, NdArray<T>> unpack = type.Unpacker<T>(attributes, storage.IsPrefilled);
        if (type.Type == typeof(T))
        {
            var values = (NdArray<T>)Read(section, options);
            unpack(values, values);
            return values;
        }

        Budget budget = Claim(section, options, type.Size + Unsafe.SizeOf<T>());
        return budget.Reading.Finish(origin.InTurn(() => new PiecewiseReader(storage, type, shape, section, budget).Read(unpack)));
    }

    public NdArray<DateTime> ReadDates(Section section, ReadOptions? options, VariableReader? bounded)
    {
        string? Text(string attribute) => (attributes.Find(attribute) ?? bounded?.Attributes.Find(attribute))?.Text;
        var scale = new TimeScale(Text("units"), Text("calendar"), origin.About("variable", name));
        NdArray stored = Read(section, options, sizeof(double) + Unsafe.SizeOf<DateTime>());
        NdArray<double> counts = NdArray<double>.Zeros(stored.Shape);
        NumberType.Unpacker<double>(attributes, storage.IsPrefilled)(stored, counts);

        // A double rounds a large 64-bit count, so the stored one is used wherever unpacking has not changed it.
        NdArray<DateTime> times = NdArray<DateTime>.Zeros(stored.Shape);
        for (int index = 0; index < times.Count; index++)
        {
            double count = counts.AsSpan()[index];
            times.AsSpan()[index] = stored switch
            {
                NdArray<long> signed when signed.AsSpan()[index] is var exact && exact == count => scale.At((Int128)exact),
                NdArray<ulong> unsigned when unsigned.AsSpan()[index] is var exact && exact == count => scale.At((Int128)exact),
                _ => scale.At(count),
            };
        }

        return times;
    }

    private Budget Claim(Section section, ReadOptions? options, double bytesEach)
    {
        Budget budget = origin.Begin(name, options);
        budget.Claim(Reading.CountOf(section.Lengths), bytesEach);
        return budget;
    }
}
