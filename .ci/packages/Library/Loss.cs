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

/// <summary>Kernels for other projects.</summary>
public static partial class Loss
{
    /// <summary>Squared near zero, and linear beyond.</summary>
    [Kernel]
    public static float Huber(float a, float b, [Uniform] float delta)
    {
        float d = MathF.Abs(a - b);
        return d <= delta ? 0.5f * d * d : delta * (d - (0.5f * delta));
    }
}
