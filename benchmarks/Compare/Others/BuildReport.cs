namespace Rankwise.Benchmarks;
internal static class BuildReport { public static void Run(Options options) { } }
