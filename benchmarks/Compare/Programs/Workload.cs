namespace Rankwise.Benchmarks.Programs;

/// <summary>One whole program in its three C# forms. All of them, and their peers in C and Python, work in place on the same arrays.</summary>
/// <param name="Name">Its name, here and in the peers.</param>
/// <param name="Steps">The number that it takes besides its arrays.</param>
/// <param name="Arrays">Makes its arrays, as they are at the start.</param>
/// <param name="Whole">Whole-array statements, specialized.</param>
/// <param name="Loops">Index loops, specialized.</param>
/// <param name="Spans">The same loops over flat spans, as plain C#.</param>
internal sealed record Workload(
    string Name,
    int Steps,
    Func<NdArray[]> Arrays,
    Workload.Form Whole,
    Workload.Form Loops,
    Workload.Form Spans
)
{
    public delegate void Form(Operands arrays, int steps);

    public double Tolerance { get; init; } = 1e-9;

    public static IEnumerable<Workload> All =>
        [
            Jacobi2D.Workload,
            Heat3D.Workload,
            Fdtd2D.Workload,
            HorizontalDiffusion.Workload,
            VerticalAdvection.Workload,
            CavityFlow.Workload,
            Softmax.Workload,
            ArcDistance.Workload,
            Mandelbrot.Workload,
            NBody.Workload,
            AzimuthalHistogram.Workload,
            FloydWarshall.Workload,
            Seidel2D.Workload,
            Nussinov.Workload,
            Syrk.Workload,
            Cholesky.Workload,
        ];

    /// <summary>Numbers between 0 and 1, the same in every run.</summary>
    public static ArrayDouble Noise(int seed, params int[] lengths) => ArrayDouble.RandomUniform(lengths, new Random(seed));
}

/// <summary>A program's arrays, by position.</summary>
internal sealed class Operands(NdArray[] arrays)
{
    public NdArray[] All => arrays;

    public TArray As<TArray>(int position)
        where TArray : NdArray => (TArray)arrays[position];

    public ArrayDouble.D1 D1(int position) => As<ArrayDouble.D1>(position);

    public ArrayDouble.D2 D2(int position) => As<ArrayDouble.D2>(position);

    public ArrayDouble.D3 D3(int position) => As<ArrayDouble.D3>(position);

    public Span<T> Flat<T>(int position) => As<NdArray<T>>(position).AsSpan();

    public Span<double> Flat(int position) => Flat<double>(position);

    public int Length(int position, int axis) => arrays[position].Shape[axis];
}
