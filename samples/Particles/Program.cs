using System.Diagnostics;
using Particles;
using Rankwise;

const int Count = 200_000;
const int Steps = 500;

var random = new Random(1);
Particle[] structs =
[
    .. Enumerable
        .Range(0, Count)
        .Select(id => new Particle(
            random.NextSingle(),
            random.NextSingle(),
            random.NextSingle() - 0.5f,
            random.NextSingle() - 0.5f,
            1,
            id
        )),
];
Swarm.D1 swarm = Swarm.D1.From(structs);

// Each step turns the velocities and slows them a little.
Matrix2 turn = Physics.Rotation(0.02f).MatMul(new Matrix2(1, 0, 0, 1) * 0.999f);
Console.WriteLine($"{Count} particles, {Steps} steps, each multiplying the velocities by\n{turn}");
Console.WriteLine($"Energy at the start: {Physics.Energy(swarm.Mass, swarm.VelocityX, swarm.VelocityY):F1}");

KernelOptions.MaxThreads = 1;
double columns = BestStep(() => Physics.Step(swarm, turn));
double rows = BestStep(() => Physics.Step(structs, turn));

Console.WriteLine($"Energy at the end:   {Physics.Energy(swarm.Mass, swarm.VelocityX, swarm.VelocityY):F1}");
Console.WriteLine($"Columns:          {columns, 6:F0} µs per step, on one thread");
Console.WriteLine($"Array of structs: {rows, 6:F0} µs per step ({rows / columns:F1} times as long)");

bool agree = swarm.ToArray().SequenceEqual(structs);
Console.WriteLine(agree ? $"Both end with the same bits, such as {swarm[3]}" : "The two disagree.");
return agree ? 0 : 1;

static double BestStep(Action step) =>
    Enumerable
        .Range(0, Steps)
        .Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            step();
            return Stopwatch.GetElapsedTime(start).TotalMicroseconds;
        });
