using Rankwise;
using Rankwise.Algebra;
using Rankwise.IO;
using Rankwise.NetCdf;
using Rankwise.Optimizers;

namespace Released;

public static class Uses
{
    public static IEnumerable<object?> Results()
    {
        Map map = Map.Wrap([0, 1, 2, 3, 4, 5], lat: 2, lon: 3);
        yield return Kernels.Huber(map, map.Flip(axis: 1)).Sum(axis: 0);
        yield return Kernels.Huber(new ArrayFloat.D1(1_000_000) + 3, ArrayFloat.D0.From(2)).Sum();
        yield return Kernels.Wave(ArrayDouble.D1.From([0, 1]));
        yield return Kernels.Ratio(ArrayByte.D1.From([9, 9]), ArrayByte.D1.From([0, 4]), shifts: true);
        yield return Kernels.Lerp(ArrayLong.D1.From([1, 2]), ArrayLong.D1.From([2, 3]), 5);
        yield return Kernels.Squares(ArrayInt.D1.From([1, 2, 3, 4]).Reshape(2, 2), axis: 1);
        yield return Kernels.Longest(ArrayDouble.D1.From([4, 8])).Value;

        ArrayString.D1 labels = Kernels.Label(ArrayInt.D1.From([1]), ["no", "yes"]);
        yield return labels[0].Length;

        var large = new ArrayBool.D2(2, 3);
        Kernels.Decay(map.Copy(), ArrayFloat.D0.From(0), large);
        yield return large.Sum();

        yield return ArrayMeters.D1.From([new(1), new(2)]).Mean().Value;
        yield return (new Rgb(height: 1, width: 2) + 7).AtWidth(1);
        yield return new Matrix2(1, 2, 3, 4).MatMul(new Matrix2(0, 1, 1, 0))[1, 0];

        Particles.D1 swarm = Particles.D1.From([new(1, 2, "first")]);
        swarm.X += swarm.Velocity;
        yield return swarm[0];

        yield return map.MatMul(map.Transpose()).Trace();
        new Sgd<float>([map], new SgdOptions { LearningRate = 0.5 }).Step(map.Copy());
        yield return map.AtLat(1);
        yield return ThroughFiles(map);
    }

    private static NdArray ThroughFiles(Map map)
    {
        string path = Path.GetTempFileName();
        Npy.Save(path, map);
        var builder = new NetCdfBuilder();
        builder.AddVariable("map", ["lat", "lon"], Npy.Load(path));
        builder.Save(path, NetCdfFormat.Classic);
        using NetCdfFile file = NetCdfFile.Open(path);
        File.Delete(path);
        return file.Variables["map"].Read().Slice(0, 0);
    }
}
