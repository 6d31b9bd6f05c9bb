using System.Numerics;
using System.Text.Json;
using Rankwise.Optimizers;

namespace Rankwise.IO.Tests;

/// <summary>Release 0.1.0 wrote these options and states, by .ci/packages/Checkpoints. Training goes on from them as it did there.</summary>
public class ReleasedCheckpointTests
{
    [Fact]
    public void Adam_with_half_parameters() =>
        Resume("adam", new Adam<Half>(Zeros<Half>(), Options<AdamOptions>("adam"), names: ["w", "bias"]));

    [Fact]
    public void Sgd_with_momentum() => Resume("sgd", new Sgd<double>(Zeros<double>(), Options<SgdOptions>("sgd"), names: ["w", "bias"]));

    private static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", "released_" + name);

    private static T Options<T>(string name) => JsonSerializer.Deserialize<T>(File.ReadAllText(PathOf(name + ".json")))!;

    private static NdArray<T>[] Zeros<T>() => [(NdArray<T>)NdArray.Zeros(typeof(T), 2, 3), (NdArray<T>)NdArray.Zeros(typeof(T), 2)];

    private static void Resume<T>(string name, Optimizer<T> optimizer)
        where T : IFloatingPointIeee754<T>
    {
        optimizer.ImportState(Npz.Load(PathOf(name + "_saved.npz")));
        for (int step = 0; step < 4; step++)
        {
            optimizer.Step(optimizer["w"].Values.Copy(), optimizer["bias"].Values.Copy());
            optimizer.NextEpoch();
        }

        IReadOnlyDictionary<string, NdArray> state = optimizer.ExportState();
        Assert.All(Npz.Load(PathOf(name + "_resumed.npz")), expected =>
            Assert.Equal(expected.Value.Cast<double>().ToArray(), state[expected.Key].Cast<double>().ToArray())
        );
    }
}
