using System.Diagnostics;
using Fluid;
using Rankwise;

const int TimedSteps = 500;
const int MostSteps = 200_000;
const double SettledChange = 1e-7;
const double Tolerance = 0.01;

// A call reaches the specialized method. A method group names the method as written, as if it had no attribute.
(var plain, var cavity) = (new Cavity(), new Cavity());
double without = MicrosecondsPerStep(plain.Step);
double with = MicrosecondsPerStep(() => cavity.Step());
bool agree = plain.Stream.ToArray().SequenceEqual(cavity.Stream.ToArray());
Console.WriteLine($"Without [Specialize]: {without, 6:F0} µs per step");
Console.WriteLine($"With [Specialize]:    {with, 6:F0} µs per step, {without / with:F1} times as fast");
Console.WriteLine(agree ? "Both give the same bits." : "The two disagree.");

var clock = Stopwatch.StartNew();
int steps = 0;
while (cavity.Step() > SettledChange && steps < MostSteps)
{
    steps++;
}

Console.WriteLine($"\n{steps:N0} more steps took {clock.Elapsed.TotalSeconds:F1} s. The horizontal velocity at x = 0.5:\n");
Console.WriteLine("     y  Computed  Published");
ArrayDouble.D1 computed = cavity.CentreLine().Take(Published.Rows);
foreach ((int index, int row) in Published.Rows.Index())
{
    Console.WriteLine($"{(double)row / Cavity.Cells:F4} {computed[index], 9:F5} {Published.Velocities[index], 10:F5}");
}

double error = (computed - Published.Velocities).Abs().Max();
Console.WriteLine($"\nThe greatest difference is {error:F4} of the lid's speed.");
Picture.Save(cavity, "fluid.png");
Console.WriteLine("Wrote fluid.png");
return agree && error < Tolerance ? 0 : 1;

// The best of four rounds, since the first ones also compile.
static double MicrosecondsPerStep(Func<double> step) =>
    Enumerable
        .Range(0, 4)
        .Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            for (int count = 0; count < TimedSteps; count++)
            {
                step();
            }

            return Stopwatch.GetElapsedTime(start).TotalMicroseconds / TimedSteps;
        });
