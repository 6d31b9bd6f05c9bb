using System.Diagnostics;
using Rankwise;
using Rankwise.Benchmarks;

// Measures what needs a process of its own. Each line of output is a name, a tab and nanoseconds.
KernelOptions.MaxThreads = 1;
bool isFirstCall = args is ["start"];
int count = isFirstCall ? 1 << 24 : 1 << 16;
var random = new Random(1);

ArrayFloat.D1 a = Filled(new ArrayFloat.D1(count)),
    b = Filled(new ArrayFloat.D1(count)),
    c = Filled(new ArrayFloat.D1(count)),
    r = Filled(new ArrayFloat.D1(count));
if (isFirstCall)
{
    Console.WriteLine($"first\t{Once(() => Formulas.Silu(a, into: r))}");
    Console.WriteLine($"warm\t{Best(() => Formulas.Silu(a, into: r))}");
    return;
}

ArrayDouble.D1 x = Filled(new ArrayDouble.D1(count)),
    y = Filled(new ArrayDouble.D1(count)),
    z = new(count);
ArrayByte.D1 channel = Filled(new ArrayByte.D1(count)),
    grey = new(count);
ArrayFloat.D2 square = a.Reshape(256, 256),
    transposed = b.Reshape(256, 256).Transpose(),
    sum = r.Reshape(256, 256);
(string Name, Action Run)[] kernels =
[
    ("poly", () => Formulas.Poly(a, b, c, into: r)),
    ("huber", () => Formulas.Huber(a, b, into: r)),
    ("weighted distance", () => Formulas.Distance(a, b, c)),
    ("RGB to grey (byte)", () => Formulas.Grey(channel, channel, channel, into: grey)),
    ("silu", () => Formulas.Silu(a, into: r)),
    ("Black-Scholes (double)", () => Formulas.BlackScholes(x, y, y, into: z)),
    ("a + b.T", () => Formulas.Add(square, transposed, into: sum)),
];
foreach ((string name, Action run) in kernels)
{
    Console.WriteLine($"{name}\t{Best(run) / count}");
}

TArray Filled<TArray>(TArray array)
    where TArray : NdArray
{
    // Plain loops touch every page, and leave the engine cold.
    for (int i = 0; i < count; i++)
    {
        double value = 1 + random.NextDouble();
        _ = array switch
        {
            ArrayFloat.D1 floats => floats[i] = (float)value,
            ArrayDouble.D1 doubles => doubles[i] = value,
            _ => ((ArrayByte.D1)(NdArray)array)[i] = (byte)i,
        };
    }

    return array;
}

static double Once(Action run)
{
    long start = Stopwatch.GetTimestamp();
    run();
    return (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;
}

static double Best(Action run)
{
    double best = double.MaxValue;
    for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 300; )
    {
        best = Math.Min(best, Once(run));
    }

    return best;
}
