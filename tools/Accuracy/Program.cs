using System.Numerics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Rankwise.Tests.Simd;

namespace Rankwise.Accuracy;

/// <summary>Measures the largest error of each vector math function. See docs/accuracy.md.</summary>
internal static class Program
{
    private const int BlockLength = 4096;
    private const int FloatSamples = 200_000_000;
    private const int DoubleSamples = 20_000_000;
    private const int QuickFloatSamples = 4_000_000;
    private const int QuickDoubleSamples = 1_000_000;
    private const string QuickOption = "--quick";
    private const double PromisedUlps = 4;

    private static readonly string[] TypeNames = ["float", "double"];

    private static int Main(string[] args)
    {
        if (args.Except([QuickOption, .. MathFunctions.Names, .. TypeNames]).Any())
        {
            Console.Error.WriteLine($"Usage: Accuracy [{string.Join("] [", [QuickOption, .. TypeNames, .. MathFunctions.Names])}]");
            return 2;
        }

        Console.WriteLine($"AVX-512: {Avx512F.VL.IsSupported}, FMA: {Fma.IsSupported || AdvSimd.Arm64.IsSupported}");
        bool quick = args.Contains(QuickOption);
        bool keptPromise = true;
        foreach (string type in Chosen(TypeNames, args))
        {
            foreach (string function in Chosen(MathFunctions.Names, args))
            {
                Worst worst = type == "float" ? MeasureFloat(function, quick) : MeasureDouble(function, quick);
                string arguments = MathFunctions.TakesTwoArguments(function) ? $"{worst.X}, {worst.Y}" : $"{worst.X}";
                Console.WriteLine($"{function, -6}{type, -7}{worst.Ulps, 7:F3} ULP at {arguments}");
                keptPromise &= worst.Ulps <= PromisedUlps;
            }
        }

        return keptPromise ? 0 : 1;
    }

    private static string[] Chosen(string[] all, string[] args) => all.Intersect(args).Any() ? [.. all.Intersect(args)] : all;

    private static Worst MeasureFloat(string function, bool quick) =>
        quick ? Measure<float>(function, QuickFloatSamples, FillRandomly)
        : MathFunctions.TakesTwoArguments(function) ? Measure<float>(function, FloatSamples, FillRandomly)
        : Measure<float>(function, 1L << 32, FillInOrder);

    private static Worst MeasureDouble(string function, bool quick) =>
        Measure<double>(function, quick ? QuickDoubleSamples : DoubleSamples, FillRandomly);

    private static Worst Measure<T>(string function, long count, Action<string, int, T[], T[]> fill)
        where T : INumber<T>
    {
        var error = UlpError.Meter<T>(function);
        return ParallelEnumerable
            .Range(0, (int)((count + BlockLength - 1) / BlockLength))
            .Select(block =>
            {
                T[] x = new T[BlockLength],
                    y = new T[BlockLength],
                    results = new T[BlockLength];
                fill(function, block, x, y);
                MathFunctions.Apply(function, 512, x, y, results);
                Worst worst = default;
                for (int i = 0; i < BlockLength; i++)
                {
                    double ulps = error(x[i], y[i], results[i]);
                    if (ulps > worst.Ulps || double.IsNaN(ulps))
                    {
                        worst = new(
                            double.IsNaN(ulps) ? double.PositiveInfinity : ulps,
                            double.CreateChecked(x[i]),
                            double.CreateChecked(y[i])
                        );
                    }
                }

                return worst;
            })
            .Aggregate((a, b) => b.Ulps > a.Ulps ? b : a);
    }

    private static void FillInOrder(string function, int block, float[] x, float[] y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = BitConverter.UInt32BitsToSingle(((uint)block * BlockLength) + (uint)i);
        }
    }

    private static void FillRandomly<T>(string function, int block, T[] x, T[] y)
        where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
    {
        var inputs = new MathInputs<T>(seed: block);
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = inputs.Next(function);
        }
    }

    private readonly record struct Worst(double Ulps, double X, double Y);
}
