using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.NetCdf;

/// <summary>The conventions for missing and packed values, as netCDF4-python applies them.</summary>
/// <typeparam name="TStored">The variable's type.</typeparam>
/// <typeparam name="TMeant">The type as which its bits are meant.</typeparam>
internal sealed class Unpacking<TStored, TMeant>(NetCdfVariable variable, TMeant? defaultFill)
    where TStored : unmanaged, INumber<TStored>
    where TMeant : unmanaged, INumber<TMeant>
{
    public NdArray<T> Apply<T>(NdArray<TMeant> values)
        where T : IFloatingPointIeee754<T>
    {
        (NdArray? scale, NdArray? offset) = (Factor("scale_factor"), Factor("add_offset"));

        // The attributes' type is that of the result, unless it is too narrow for the stored values.
        bool isSingle =
            (scale ?? offset) is not null
            && scale is null or NdArray<float>
            && offset is null or NdArray<float>
            && (Unsafe.SizeOf<TMeant>() <= 2 || typeof(TMeant) == typeof(float));
        NdArray<T> result =
            (scale ?? offset) is null ? values.Cast<T>()
            : isSingle ? UnpackKernels.Scale<TMeant, float, T>(values, scale?.GetFloat(0) ?? 1, offset?.GetFloat(0) ?? 0)
            : UnpackKernels.Scale<TMeant, double, T>(values, scale?.GetDouble(0) ?? 1, offset?.GetDouble(0) ?? 0);

        TMeant[] fills =
            Markers("_FillValue") is [var own, ..] ? [own]
            : defaultFill is { } usual ? [usual]
            : [];
        foreach (TMeant marker in fills.Union(Markers("missing_value")))
        {
            UnpackKernels.DropEqual(result, values, marker, T.NaN);
        }

        (TMeant[] lowest, TMeant[] highest) = Markers("valid_range") is [var low, var high]
            ? ([low], [high])
            : (Markers("valid_min"), Markers("valid_max"));
        if (lowest is [var least])
        {
            result.SetMasked(values < least, T.NaN);
        }

        if (highest is [var greatest])
        {
            result.SetMasked(values > greatest, T.NaN);
        }

        return result;
    }

    private NdArray? Numbers(string name) =>
        variable.Attributes.GetValueOrDefault(name)?.Values is { } values and not NdArray<string> ? values : null;

    private NdArray? Factor(string name) => Numbers(name) is { Count: 1 } factor ? factor : null;

    /// <summary>An attribute's values, if the variable's type holds them exactly. Otherwise it was meant for something else.</summary>
    private TMeant[] Markers(string name) =>
        Numbers(name) is { } given
        && given.Cast<TStored>() is var stored
        && stored.Cast<double>().ToArray().SequenceEqual(given.Cast<double>().ToArray())
            ? stored.Reinterpret<TMeant>().ToArray()
            : [];
}

/// <summary>The passes of <see cref="Unpacking{TStored, TMeant}"/>.</summary>
internal static partial class UnpackKernels
{
    [Kernel]
    public static T Scale<TStored, TWork, T>(TStored value, [Uniform] TWork scale, [Uniform] TWork offset)
        where TStored : INumber<TStored>
        where TWork : INumber<TWork>
        where T : INumber<T> => T.CreateTruncating((TWork.CreateTruncating(value) * scale) + offset);

    [Kernel]
    public static void DropEqual<T, TStored>(ref T result, TStored value, [Uniform] TStored marker, [Uniform] T missing)
        where TStored : INumber<TStored> => result = value == marker ? missing : result;
}
