using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Rankwise;
using Rankwise.Compiler.Tests.Fuzzing;
using Rankwise.Compiler.Tests.Support;

// Compiling is apart from running, so that one set of cases serves every width, and emulators too slow for a compiler.
const int CasesPerSeed = 100;

// Of this many seeds, one is compiled with overflow checks.
const int CheckedEvery = 7;

switch (args)
{
    case ["write" or "write-methods", var folder, var first, var count]
        when int.TryParse(first, out int firstSeed) && int.TryParse(count, out int seeds):
        return Write(folder, Enumerable.Range(firstSeed, seeds), args[0] == "write" ? Kernels : Methods);
    case ["run", _, ..]:
        return Run(args[1..]);
    default:
        Console.Error.WriteLine(
            $"Usage: Fuzz write FOLDER FIRST_SEED SEEDS            compiles {CasesPerSeed} random kernels for each seed"
        );
        Console.Error.WriteLine(
            "       Fuzz write-methods FOLDER FIRST_SEED SEEDS    compiles as many random methods, with and without [Specialize]"
        );
        Console.Error.WriteLine("       Fuzz run FILE...                              compares each with its plain C#");
        return 2;
}

static byte[] Kernels(int seed) => KernelSuite.Compile(RandomKernel.Batch(seed, CasesPerSeed), RandomKernel.Helpers);

static byte[] Methods(int seed) =>
    Build.Emit(
        MethodSuite.Generate(RandomMethod.Batch(seed, CasesPerSeed), seed, seed % CheckedEvery == CheckedEvery - 1).Compilation,
        DiagnosticSeverity.Error
    );

static int Write(string folder, IEnumerable<int> seeds, Func<int, byte[]> compile)
{
    Directory.CreateDirectory(folder);
    int failures = 0;
    foreach (int seed in seeds)
    {
        if (Record.Exception(() => File.WriteAllBytes(Path.Combine(folder, $"{seed}.dll"), compile(seed))) is { } failure)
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
        $"{RuntimeInformation.ProcessArchitecture}, {KernelOptions.VectorBits} bits: {files.Length * CasesPerSeed} cases, {disagreements} disagree"
    );
    return disagreements == 0 ? 0 : 1;
}
