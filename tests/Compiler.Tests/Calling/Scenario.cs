using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Calling;

/// <summary>Compiles declarations and statements without a warning, and runs the statements, which may use xunit's assertions.</summary>
internal static class Scenario
{
    public static void Run(string declarations, string statements)
    {
        var project = new UserProject(
            $$"""
            using System.Collections.Generic;
            using System.Linq;
            using Xunit;
            {{declarations}}
            public static class Test
            {
                static Type StaticType<T>(T value) => typeof(T);

                static void Same<T>(IEnumerable<T> expected, NdArray<T> actual) => Assert.Equal(expected, actual.ToArray());

                static long Allocated(Action action)
                {
                    action();
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    action();
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }

                public static void Run()
                {
                    {{statements}}
                }
            }
            """
        )
        {
            References = [MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)],
        };

        // xunit was built for an older .NET, which every SDK project keeps quiet about too.
        var options = project.Options.WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]);
        (project with { Options = options }).Build().Run();
    }
}
