using Rankwise;

namespace Shapes;

/// <summary>Two layers of a neural network, whose annotations let the compiler check every caller.</summary>
internal static partial class Network
{
    [return: Shape("batch m")]
    public static ArrayFloat.D2 Dense([Shape("batch n")] ArrayFloat.D2 x, [Shape("n m")] ArrayFloat.D2 w) =>
        Dot(x.Reshape(x.Shape[0], x.Shape[1], 1), w, axis: 1);

    [Kernel]
    public static float Relu(float x) => MathF.Max(x, 0);

    [Kernel(Reduce = Reduce.Sum)]
    private static float Dot(float a, float b) => a * b;
}

/// <summary>A value for each cell of a grid.</summary>
[ArrayOf<float>("lat lon")]
internal sealed partial class Map;
