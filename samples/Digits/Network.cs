using Rankwise;
using Rankwise.Algebra;

namespace Digits;

/// <summary>Two dense layers with a ReLU between them, and their gradients worked out by hand.</summary>
internal sealed partial class Network(Random random)
{
    private readonly ArrayFloat.D2 hiddenWeights = ArrayFloat.D2.RandomNormal([64, 64], random, standardDeviation: 0.18);
    private readonly ArrayFloat.D1 hiddenBias = new(64);
    private readonly ArrayFloat.D2 outputWeights = ArrayFloat.D2.RandomNormal([64, 10], random, standardDeviation: 0.18);
    private readonly ArrayFloat.D1 outputBias = new(10);

    public NdArray<float>[] Parameters => [hiddenWeights, hiddenBias, outputWeights, outputBias];

    public double Accuracy(Examples examples) =>
        Dense(Hidden(examples.Images), outputWeights, outputBias).ArgMax(axis: 1).EqualTo(examples.Labels).Mean();

    /// <summary>The mean cross-entropy of a batch.</summary>
    public double LossAndGradients(Examples batch, IReadOnlyList<NdArray<float>> gradients)
    {
        ArrayFloat.D2 hidden = Hidden(batch.Images);
        ArrayFloat.D2 chances = Softmax(Dense(hidden, outputWeights, outputBias));
        ArrayBool.D2 isRight = batch.Labels.Unsqueeze(1).EqualTo(ArrayLong.Range(10));

        ArrayFloat.D2 outputError = Error(chances, isRight, batch.Count);
        hidden.Transpose().MatMul(outputError, into: gradients[2]);
        outputError.Sum(axis: 0).CopyTo(gradients[3]);

        ArrayFloat.D2 hiddenError = ThroughRelu(outputError.MatMul(outputWeights.Transpose()), hidden);
        batch.Images.Transpose().MatMul(hiddenError, into: gradients[0]);
        hiddenError.Sum(axis: 0).CopyTo(gradients[1]);
        return Surprise(chances, isRight) / batch.Count;
    }

    [return: Shape("batch outputs")]
    private static ArrayFloat.D2 Dense(
        [Shape("batch inputs")] ArrayFloat.D2 x,
        [Shape("inputs outputs")] ArrayFloat.D2 weights,
        [Shape("outputs")] ArrayFloat.D1 bias
    ) => x.MatMul(weights) + bias;

    [Specialize]
    [return: Shape("batch classes")]
    private static ArrayFloat.D2 Softmax([Shape("batch classes")] ArrayFloat.D2 scores)
    {
        ArrayFloat.D2 weights = (scores - scores.Max(axis: 1).Unsqueeze(1)).Exp();
        return weights / weights.Sum(axis: 1).Unsqueeze(1);
    }

    [Kernel]
    private static float Relu(float x) => x > 0 ? x : 0;

    [Kernel]
    private static float ThroughRelu(float error, float output) => output > 0 ? error : 0;

    [Kernel]
    private static float Error(float chance, bool isRight, [Uniform] int batchSize) => (chance - (isRight ? 1 : 0)) / batchSize;

    [Kernel(Reduce = Reduce.Sum)]
    private static float Surprise(float chance, bool isRight) => isRight ? -MathF.Log(chance) : 0;

    [return: Shape("batch 64")]
    private ArrayFloat.D2 Hidden([Shape("batch 64")] ArrayFloat.D2 images) => Relu(Dense(images, hiddenWeights, hiddenBias));
}
