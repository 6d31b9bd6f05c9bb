using System;
using Rankwise;

namespace Library;

/// <summary>A length.</summary>
public readonly record struct Meters(double Value);

/// <summary>Arrays of lengths.</summary>
[ArrayOf<Meters>]
public partial class ArrayMeters;

/// <summary>A field on the globe.</summary>
[ArrayOf<float>("lat lon")]
public partial class Map;

/// <summary>Kernels and specialized methods for other projects.</summary>
public static partial class Loss
{
    /// <summary>How much the neighbours in each row differ, all told.</summary>
    [Specialize]
    public static float Roughness(Map map) => (map[.., 1..] - map[.., ..^1]).Abs().Sum();

    /// <summary>Squared near zero, and linear beyond.</summary>
    [Kernel]
    public static float Huber(float a, float b, [Uniform] float delta)
    {
        float d = MathF.Abs(a - b);
        return d <= delta ? 0.5f * d * d : delta * (d - (0.5f * delta));
    }
}
