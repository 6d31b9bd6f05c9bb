namespace Rankwise.Benchmarks.Programs;

/// <summary>The softmax along the last axis of an attention layer's scores.</summary>
internal static partial class Softmax
{
    public static Workload Workload { get; } =
        new(
            "softmax",
            0,
            () => [Workload.Noise(1, 8, 8, 128, 128).CastToFloat(), new ArrayFloat.D4(8, 8, 128, 128)],
            (x, _) => Whole(x.As<ArrayFloat.D4>(0), x.As<ArrayFloat.D4>(1)),
            (x, _) => ByIndex(x.As<ArrayFloat.D4>(0), x.As<ArrayFloat.D4>(1)),
            (x, _) => Spans(x.Flat<float>(0), x.Flat<float>(1), x.Length(0, 3))
        )
        {
            Tolerance = 1e-6,
        };

    [Specialize]
    private static void Whole(ArrayFloat.D4 x, ArrayFloat.D4 y)
    {
        var powers = (x - x.Max(3).Unsqueeze(3)).Exp();
        y[..] = powers / powers.Sum(3).Unsqueeze(3);
    }

    [Specialize]
    private static void ByIndex(ArrayFloat.D4 x, ArrayFloat.D4 y)
    {
        (int batches, int heads, int rows, int columns) = x.Shape;
        for (int b = 0; b < batches; b++)
        for (int h = 0; h < heads; h++)
        for (int i = 0; i < rows; i++)
        {
            float most = float.NegativeInfinity;
            for (int j = 0; j < columns; j++)
                if (x[b, h, i, j] > most)
                    most = x[b, h, i, j];
            float sum = 0;
            for (int j = 0; j < columns; j++)
            {
                y[b, h, i, j] = MathF.Exp(x[b, h, i, j] - most);
                sum += y[b, h, i, j];
            }

            for (int j = 0; j < columns; j++)
                y[b, h, i, j] /= sum;
        }
    }

    private static void Spans(Span<float> x, Span<float> y, int columns)
    {
        for (int start = 0; start < x.Length; start += columns)
        {
            float most = float.NegativeInfinity;
            for (int c = start; c < start + columns; c++)
                if (x[c] > most)
                    most = x[c];
            float sum = 0;
            for (int c = start; c < start + columns; c++)
                sum += y[c] = MathF.Exp(x[c] - most);
            for (int c = start; c < start + columns; c++)
                y[c] /= sum;
        }
    }
}
