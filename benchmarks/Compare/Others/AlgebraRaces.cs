using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using MathNet.Numerics.LinearAlgebra;
using Rankwise.Algebra;

namespace Rankwise.Benchmarks;

/// <summary>Matrix products, complex arithmetic and sparse matrices.</summary>
internal static unsafe partial class AlgebraRaces
{
    private const string OpenBlas = "OpenBLAS";
    private const string MathNetName = "MathNet";

    private static readonly Lazy<nint> Blas = new(LoadBlas);

    public static void Run(Options options)
    {
        if (options.Includes("products"))
        {
            string[] columns = [Contestant.Rankwise, Contestant.TwoThreads, OpenBlas, Contestant.NumSharp, MathNetName];
            Table.Start("Matrix products: GFLOP/s", ["Matrices", .. columns, "Share of OpenBLAS"]);
            foreach (int side in options.OnlyChecks ? [64] : (int[])[64, 128, 256, 512, 1024, 2048])
            {
                foreach (Outcome outcome in new[] { Product<double>, Product<float> }.Select(create => options.Time(create(side))))
                {
                    Table.Row([
                        outcome.Name,
                        .. columns.Select(column => Table.Number(2.0 * side * side * side / outcome[column])),
                        Table.Number(outcome[OpenBlas] / outcome[Contestant.Rankwise]),
                    ]);
                }
            }
        }

        if (options.Includes("sparse") && !options.OnlyChecks)
        {
            Sparse(options);
        }
    }

    public static IEnumerable<(string Name, Func<Race> Create)> Complexes()
    {
        const int Count = 2048;
        (ArrayComplex.D1 x, ArrayComplex.D1 turn) = (
            ArrayComplex.D1.RandomNormal([Count], new Random(1)),
            ArrayComplex.D1.RandomWithMagnitude([Count], new Random(2), 1, 1)
        );
        (Complex[] xs, Complex[] turns, ArrayComplex.D1 result, Complex[] results) = (x.ToArray(), turn.ToArray(), x.Copy(), x.ToArray());
        (NdArray<double> sizes, double[] scalarSizes) = (x.Magnitude(), []);

        (string, Func<Race>) Of(string name, Action ours, Action loop) =>
            (name, () =>
                new Race(
                    name,
                    Count,
                    [
                        new Contestant(Contestant.Rankwise, ours, () => [.. result.Real().ToArray(), .. sizes.ToArray()]),
                        new Contestant(Contestant.Scalar, loop, () => [.. results.Select(number => number.Real), .. scalarSizes]),
                    ]
                )
                {
                    Reset = () => (result, results, scalarSizes) = (x.Copy(), x.ToArray(), x.Magnitude().ToArray()),
                }
            );

        return
        [
            Of("z *= w", () => result *= turn, () => Each(results, turns, results, default(Times))),
            Of("z /= w", () => result /= turn, () => Each(results, turns, results, default(Over))),
            Of("Conjugate", () => result = x.Conjugate(), () => Each(xs, xs, results = new Complex[Count], default(Conjugated))),
            Of("Magnitude", () => sizes = x.Magnitude(), () => scalarSizes = Array.ConvertAll(xs, Complex.Abs)),
        ];
    }

    private static void Each<TStep>(Complex[] left, Complex[] right, Complex[] results, TStep step)
        where TStep : IStep
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = step.Apply(left[i], right[i]);
        }
    }

    private static Race Product<T>(int side)
        where T : unmanaged, INumber<T>
    {
        (NdArray<T> a, NdArray<T> b, NdArray<T> c) = (
            Data.Random<T>(-1, 1, side, side),
            Data.Random<T>(-1, 1, side, side),
            Data.Zeros<T>(side, side)
        );
        (NumSharp.NDArray x, NumSharp.NDArray y) = (Data.ToNumSharp(a), Data.ToNumSharp(b));
        (Matrix<T> p, Matrix<T> q, Matrix<T> r) = (
            Matrix<T>.Build.DenseOfRowMajor(side, side, a.ToArray()),
            Matrix<T>.Build.DenseOfRowMajor(side, side, b.ToArray()),
            Matrix<T>.Build.Dense(side, side)
        );
        double[] Result() => Data.Sample<T>(c.AsSpan());
        double[] NumSharpResult()
        {
            using NumSharp.NDArray product = NumSharp.np.matmul(x, y);
            return Data.Sample<T>(product.ToArray<T>());
        }

        return new Race(
            $"{side} x {side} {(typeof(T) == typeof(float) ? "float" : "double")}",
            side * side,
            [
                new Contestant(Contestant.Rankwise, () => a.MatMul(b, into: c), Result),
                new Contestant(Contestant.TwoThreads, () => a.MatMul(b, into: c), Result),
                new Contestant(Contestant.NumSharp, () => NumSharp.np.matmul(x, y).Dispose(), NumSharpResult),
                new Contestant(MathNetName, () => p.Multiply(q, r), () => Data.Sample<T>(r.ToRowMajorArray())),
                .. Blas.Value == 0 ? [] : new[] { new Contestant(OpenBlas, Gemm(a, b, c), Result) },
            ]
        )
        {
            Reset = () => c.Fill(T.Zero),
            Tolerance = 1e-3,
        };
    }

    private static Action Gemm<T>(NdArray<T> a, NdArray<T> b, NdArray<T> c)
    {
        const int RowMajor = 101,
            AsIs = 111;
        (int n, nint gemm) = (a.Shape[0], NativeLibrary.GetExport(Blas.Value, typeof(T) == typeof(float) ? "cblas_sgemm" : "cblas_dgemm"));
        static void* At(NdArray<T> pinned) => Unsafe.AsPointer(ref pinned.AsSpan()[0]);
        return typeof(T) == typeof(float)
            ? () =>
                ((delegate* unmanaged<int, int, int, int, int, int, float, void*, int, void*, int, float, void*, int, void>)gemm)(
                    RowMajor,
                    AsIs,
                    AsIs,
                    n,
                    n,
                    n,
                    1,
                    At(a),
                    n,
                    At(b),
                    n,
                    0,
                    At(c),
                    n
                )
            : () =>
                ((delegate* unmanaged<int, int, int, int, int, int, double, void*, int, void*, int, double, void*, int, void>)gemm)(
                    RowMajor,
                    AsIs,
                    AsIs,
                    n,
                    n,
                    n,
                    1,
                    At(a),
                    n,
                    At(b),
                    n,
                    0,
                    At(c),
                    n
                );
    }

    private static nint LoadBlas()
    {
        // OpenBLAS reads these as it loads. Left alone, it takes a processor newer than itself for a very old one.
        if (
            OperatingSystem.IsLinux()
            && (SetVariable("OPENBLAS_NUM_THREADS", "1", 1) | (Avx512F.IsSupported ? SetVariable("OPENBLAS_CORETYPE", "SkylakeX", 1) : 0))
                == 0
            && NativeLibrary.TryLoad("libopenblas.so.0", out nint library)
        )
        {
            return library;
        }

        Console.Error.WriteLine("Skipping OpenBLAS: there is no libopenblas.so.0.");
        return 0;
    }

    private static void Sparse(Options options)
    {
        const int Side = 1_000_000,
            Count = 5_000_000;
        var random = new Random(1);
        (ArrayInt rows, ArrayInt columns) = (
            ArrayInt.RandomUniform([Count], random, 0, Side),
            ArrayInt.RandomUniform([Count], random, 0, Side)
        );
        (ArrayDouble values, ArrayDouble.D1 product) = (ArrayDouble.RandomUniform([Count], random), new(Side));
        CsrMatrix<double> Assemble() =>
            CooMatrix<double>.FromTriplets(Side, Side, rows.AsSpan(), columns.AsSpan(), values.AsSpan()).ToCsr();
        (CsrMatrix<double> matrix, NdArray<double> vector) = (Assemble(), values[..Side]);

        File.WriteAllBytes(Path.Combine(Scratch.Folder, "triplets.bin"), [.. rows.ToBytes(), .. columns.ToBytes(), .. values.ToBytes()]);
        double[] theirs = Scratch.TryPython("SciPy", "peers.py", "sparse", "triplets.bin") ?? [double.NaN, double.NaN, double.NaN];
        if (Math.Abs(matrix.MatMul(vector).Norm() - theirs[2]) > 1e-9 * theirs[2])
        {
            throw new InvalidOperationException(
                $"SciPy's sparse product has another norm, {theirs[2].ToString(CultureInfo.InvariantCulture)}."
            );
        }

        Table.Start(
            "Sparse, 1,000,000 x 1,000,000 with 5,000,000 random triplets: milliseconds",
            "Work",
            Contestant.Rankwise,
            Contestant.TwoThreads,
            "SciPy",
            "÷ SciPy"
        );
        foreach (
            (string name, Action work, double peer) in new (string, Action, double)[]
            {
                ("Triplets to CSR", () => Assemble(), theirs[0]),
                ("CSR times vector", () => matrix.MatMul(vector, into: product), theirs[1]),
            }
        )
        {
            Outcome outcome = options.Time(
                new Race(name, Count, [new(Contestant.Rankwise, work, null), new(Contestant.TwoThreads, work, null)])
            );
            Table.Row([
                name,
                .. new[]
                {
                    outcome[Contestant.Rankwise] / 1e6,
                    outcome[Contestant.TwoThreads] / 1e6,
                    peer,
                    outcome[Contestant.Rankwise] / 1e6 / peer,
                }.Select(Table.Number),
            ]);
        }
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);

    private interface IStep
    {
        Complex Apply(Complex left, Complex right);
    }

    private readonly struct Times : IStep
    {
        public Complex Apply(Complex left, Complex right) => left * right;
    }

    private readonly struct Over : IStep
    {
        public Complex Apply(Complex left, Complex right) => left / right;
    }

    private readonly struct Conjugated : IStep
    {
        public Complex Apply(Complex left, Complex right) => Complex.Conjugate(left);
    }
}
