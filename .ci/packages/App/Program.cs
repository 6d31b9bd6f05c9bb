using System;
using System.Numerics;
using Library;
using Rankwise;
using Rankwise.Algebra;
using Rankwise.Optimizers;

var map = Map.From(
    new float[,]
    {
        { 0, 1, 2 },
        { 3, 4, 5 },
    }
);
Map loss = Loss.Huber(map, map.Flip(1), 1);
Console.WriteLine(Own.Twice(loss));
Console.WriteLine(loss.Sum(axis: 0));

var track = Track.From([1, 2]);
ArrayMeters.D1 lengths = Own.ToMeters(ArrayDouble.D1.Wrap(track.Cast<double>()));
Console.WriteLine($"{lengths[1]} {NdArray.Zeros(typeof(Meters), 2, 2).GetType()} {ArrayFloat.D1.Wrap(track.AsTensor()).GetObject(1)}");

ArrayDouble.D2 matrix = ArrayDouble.D2.Identity(40) + 1;
Console.WriteLine(
    $"{matrix.MatMul(matrix.Inverse()).IsCloseToIdentity()} {CsrMatrix<double>.FromDense(matrix).MatMul(matrix).Trace()} {ArrayComplex.D1.From([new Complex(3, 4)]).Magnitude()}"
);

new Adam<float>([track], new AdamOptions { LearningRate = 0.5 }).Step(Track.From([1, -1]));
Console.WriteLine((track * 100).Round());
Console.WriteLine($"{Loss.Roughness(map)} {Own.RunningTotal(ArrayInt.Range(100))}");
#if MISTAKES
Console.WriteLine(loss + new ArrayFloat.D1(2));
Console.WriteLine(map.MatMul(new ArrayFloat.D1(3)).Dot(new ArrayFloat.D1(3)));
#endif

[ArrayOf<float>("time")]
internal partial class Track;

internal static partial class Own
{
    [Kernel]
    public static float Twice(float x) => 2 * x;

    [Specialize]
    public static int RunningTotal(ArrayInt.D1 values)
    {
        for (int i = 1; i < values.Shape[0]; i++)
        {
            values[i] += values[i - 1];
        }

        return values[^1];
    }

    [Kernel(Vectorize = false)]
    public static Meters ToMeters(double feet) => new(feet * 0.3048);

#if MISTAKES
    [Kernel]
    public static float Slow(float a) => MathF.BitIncrement(a);
#endif
}
