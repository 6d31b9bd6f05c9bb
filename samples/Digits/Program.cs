using Digits;
using Rankwise;
using Rankwise.Optimizers;

const int Epochs = 60;
const int BatchSize = 32;

Examples all = Examples.Load(Path.Combine(AppContext.BaseDirectory, "digits.csv"));
(Examples training, Examples heldOut) = (all.Where(row => row % 5 != 0), all.Where(row => row % 5 == 0));
Console.WriteLine($"Training on {training.Count} images, with {heldOut.Count} held out.");

(string Name, Func<NdArray<float>[], Optimizer<float>> Create)[] contestants =
[
    ("SGD", parameters => new Sgd<float>(parameters, new SgdOptions { LearningRate = 0.1 })),
    ("Nesterov", parameters => new Sgd<float>(
        parameters,
        new SgdOptions
        {
            LearningRate = 0.05,
            Momentum = 0.9,
            Nesterov = true,
        }
    )),
    ("Adam", parameters => new Adam<float>(parameters)),
    ("AdamW", parameters => new Adam<float>(
        parameters,
        new AdamOptions
        {
            LearningRate = 0.01,
            WeightDecay = 0.05,
            DecoupledWeightDecay = true,
            RateSchedule = Schedule.Exponential(0.95),
        }
    )),
    ("AMSBound", parameters => new Adam<float>(
        parameters,
        new AdamOptions
        {
            LearningRate = 0.005,
            AdaBound = true,
            AmsGrad = true,
        }
    )),
];

using var plot = new ScottPlot.Plot();
foreach ((string name, Func<NdArray<float>[], Optimizer<float>> create) in contestants)
{
    // All start from the same weights, and see the same batches.
    var random = new Random(1);
    var network = new Network(random);
    Optimizer<float> optimizer = create(network.Parameters);
    (int[] order, double[] losses) = (ArrayInt.Range(training.Count).ToArray(), new double[Epochs]);

    Console.Write($"{name, -9}");
    for (int epoch = 0; epoch < Epochs; epoch++)
    {
        random.Shuffle(order);
        losses[epoch] = order
            .Chunk(BatchSize)
            .Average(rows => optimizer.Minimize(gradients => network.LossAndGradients(training.Take(rows), gradients)));
        optimizer.NextEpoch();
        Console.Write(epoch % 2 == 0 ? "." : "");
    }

    Console.WriteLine($" loss {losses[^1]:F4}, held out {100 * network.Accuracy(heldOut):F1}% right");
    plot.Add.Signal(ArrayDouble.D1.Wrap(losses).Log10().ToArray()).LegendText = name;
}

plot.XLabel("Epoch");
plot.YLabel("Training loss");
plot.Axes.Left.SetTicks([0, -1, -2, -3], ["1", "0.1", "0.01", "0.001"]);
plot.ShowLegend(ScottPlot.Alignment.UpperRight);
Console.WriteLine($"The loss curves are in {plot.SavePng("digits.png", 800, 480).Path}");
