using System;
using Rankwise;

var map = Map.From(new float[,] { { 0, 1, 2 }, { 3, 4, 5 } });
Map loss = Loss.Huber(map, map.Flip(1), 1);
Console.WriteLine(loss);
Console.WriteLine(loss.Sum(axis: 0));
#if MISTAKES
Console.WriteLine(loss + new ArrayFloat.D1(2));
#endif

[ArrayOf<float>("lat lon")]
internal partial class Map;

internal static partial class Loss
{
    [Kernel]
    public static float Huber(float a, float b, [Uniform] float delta)
    {
        float d = MathF.Abs(a - b);
        return d <= delta ? 0.5f * d * d : delta * (d - (0.5f * delta));
    }

#if MISTAKES
    [Kernel]
    public static float Slow(float a) => MathF.Cbrt(a);
#endif
}
