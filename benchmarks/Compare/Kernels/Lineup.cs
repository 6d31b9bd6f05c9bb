using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.Intrinsics;
using NumSharp;
using NumSharp.Backends.Iteration;

namespace Rankwise.Benchmarks;

/// <summary>Gathers the contestants for one kernel.</summary>
/// <param name="name">The kernel's name.</param>
/// <param name="count">How many elements it computes.</param>
/// <param name="inputs">The arrays that it reads.</param>
/// <param name="outputs">The arrays that it writes.</param>
internal sealed class Lineup<T>(string name, int count, NdArray<T>[] inputs, params NdArray<T>[] outputs)
    where T : unmanaged, INumber<T>
{
    // Tensor<T> takes seconds per call beyond this.
    private const int MostForTensor = 1 << 18;

    private readonly List<Contestant> contestants = [];
    private readonly List<Action> resets = [.. outputs.Select(output => (Action)(() => output.Fill(T.Zero)))];

    public Lineup<T> Rankwise(Action run) =>
        Add(Contestant.Rankwise, run).Add(Contestant.TwoThreads, count > 4096 && Environment.ProcessorCount > 1 ? run : null);

    public Lineup<T> C(string function) => Add(Contestant.C, NativePeer.Bind(function, count, [.. inputs, .. outputs]));

    public Lineup<T> ByHand(Action run) => Add(Contestant.ByHand, Vector512.IsHardwareAccelerated ? run : null);

    public Lineup<T> Scalar(Action run) => Add(Contestant.Scalar, run);

    public Lineup<T> Primitives(Action run) => Add(Contestant.Primitives, run);

    /// <summary>Adds <c>Tensor&lt;T&gt;</c>, given its formula from the inputs and the outputs' old values to the outputs.</summary>
    public Lineup<T> Tensor(Func<Tensor<T>[], Tensor<T>[]> formula)
    {
        if (count <= MostForTensor)
        {
            Tensor<T>[] arguments = [.. inputs.Concat(outputs).Select(Data.ToTensor)];
            Tensor<T>[] results = [];
            contestants.Add(
                new Contestant(
                    Contestant.Tensor,
                    () => results = formula(arguments),
                    () => [.. results.SelectMany(result => Data.Sample<T>([.. result]))]
                )
            );
        }

        return this;
    }

    /// <summary>Adds NumSharp, given one expression per output over the inputs and the outputs.</summary>
    public Lineup<T> NumSharp(Func<NDExpr[], NDExpr[]> formula) =>
        NumSharp(arrays =>
        {
            NDExpr[] expressions = formula([.. arrays.Select(NDExpr.Arr)]);
            return [.. expressions.Zip(arrays[inputs.Length..])];
        });

    /// <summary>Adds NumSharp, given the expressions to evaluate and where each goes.</summary>
    public Lineup<T> NumSharp(Func<NDArray[], (NDExpr Expression, NDArray Into)[]> plan)
    {
        NDArray[] arrays = [.. inputs.Concat(outputs).Select(Data.ToNumSharp)];
        (NDExpr Expression, NDArray Into)[] steps = plan(arrays);
        void Run()
        {
            foreach ((NDExpr expression, NDArray into) in steps)
            {
                np.evaluate(expression, @out: into, casting: "unsafe");
            }
        }

        contestants.Add(
            new Contestant(Contestant.NumSharp, Run, () =>
                [.. arrays[inputs.Length..].SelectMany(result => Data.Sample<T>(result.ToArray<T>()))]
            )
        );
        return this;
    }

    public Race ToRace(double tolerance = 1e-4) =>
        new(name, count, contestants) { Reset = () => resets.ForEach(reset => reset()), Tolerance = tolerance };

    private Lineup<T> Add(string contestant, Action? run)
    {
        if (run is not null)
        {
            contestants.Add(new Contestant(contestant, run, () => [.. outputs.SelectMany(output => Data.Sample<T>(output.AsSpan()))]));
        }

        return this;
    }
}
