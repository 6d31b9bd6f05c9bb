using System.Numerics;
using System.Text.Json;
using Rankwise;
using Rankwise.IO;
using Rankwise.Optimizers;

// Has release 0.1.0 write the checkpoints that ReleasedCheckpointTests resumes from:
//   .ci/release artifacts/released
//   RestoreAdditionalProjectSources=$PWD/artifacts/released dotnet run --project .ci/packages/Checkpoints tests/IO.Tests/Fixtures
var adam = new AdamOptions
{
    LearningRate = 0.05,
    AmsGrad = true,
    WeightDecay = 0.01,
    DecoupledWeightDecay = true,
    RateSchedule = Schedule.Exponential(0.9),
    LossScaling = LossScaling.Dynamic(interval: 3),
};
Write("adam", adam, new Adam<Half>(Start<Half>(), adam, names: ["w", "bias"]));

var sgd = new SgdOptions
{
    LearningRate = 0.1,
    Momentum = 0.9,
    Nesterov = true,
    WeightDecay = 0.001,
    ClipValue = 1.5,
};
Write("sgd", sgd, new Sgd<double>(Start<double>(), sgd, names: ["w", "bias"]));

static NdArray<T>[] Start<T>()
    where T : INumber<T> =>
    [
        ArrayDouble
            .D2.From(
                new[,]
                {
                    { 1, -2, 0.5 },
                    { 0.25, 3, -1 },
                }
            )
            .Cast<T>(),
        ArrayDouble.D1.From([0.75, -0.5]).Cast<T>(),
    ];

void Write<TOptions, T>(string name, TOptions options, Optimizer<T> optimizer)
    where T : IFloatingPointIeee754<T>
{
    string path = Path.Combine(args[0], $"released_{name}");
    File.WriteAllText($"{path}.json", JsonSerializer.Serialize(options) + "\n");
    foreach (string stage in (string[])["saved", "resumed"])
    {
        // Each parameter is its own gradient.
        for (int step = 0; step < 4; step++)
        {
            optimizer.Step(optimizer["w"].Values.Copy(), optimizer["bias"].Values.Copy());
            optimizer.NextEpoch();
        }

        Npz.Save($"{path}_{stage}.npz", optimizer.ExportState(), compress: true);
    }
}
