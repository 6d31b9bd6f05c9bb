using System.Runtime.InteropServices;
using Rankwise;
using Rankwise.Compiler.Tests.Fuzzing;

// Compiling is apart from running, so that one set of kernels serves every width, and emulators too slow for a compiler.
const int KernelsPerSeed = 100;

switch (args)
{
    case ["write", var folder, var first, var count] when int.TryParse(first, out int firstSeed) && int.TryParse(count, out int seeds):
        return Write(folder, Enumerable.Range(firstSeed, seeds));
    case ["run", _, ..]:
        return Run(args[1..]);
    default:
        Console.Error.WriteLine($"Usage: Fuzz write FOLDER FIRST_SEED SEEDS    compiles {KernelsPerSeed} random kernels for each seed");
        Console.Error.WriteLine("       Fuzz run FILE...                       compares each with its scalar method");
        return 2;
}

static int Write(string folder, IEnumerable<int> seeds)
{
    Directory.CreateDirectory(folder);
    int failures = 0;
    foreach (int seed in seeds)
    {
        string path = Path.Combine(folder, $"{seed}.dll");
        if (
            Record.Exception(() =>
                File.WriteAllBytes(path, KernelSuite.Compile(RandomKernel.Batch(seed, KernelsPerSeed), RandomKernel.Helpers))
            ) is
            { } failure
        )
        {
            Console.WriteLine($"Seed {seed}: {failure.Message}");
            failures++;
        }
    }

    return failures == 0 ? 0 : 1;
}

static int Run(string[] files)
{
    int disagreements = 0;
    foreach (string file in files)
    {
        foreach (string report in KernelSuite.Run(File.ReadAllBytes(file)))
        {
            Console.WriteLine($"{file}: {report}");
            disagreements++;
        }
    }

    Console.WriteLine(
        $"{RuntimeInformation.ProcessArchitecture}, {KernelOptions.VectorBits} bits: {files.Length * KernelsPerSeed} kernels, {disagreements} disagree"
    );
    return disagreements == 0 ? 0 : 1;
}
