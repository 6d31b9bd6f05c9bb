using System.Reflection;
using System.Runtime.InteropServices;
using Rankwise;
using Xunit.Abstractions;
using Xunit.Sdk;

// Runs the Runtime's tests inside one process, for an emulator that 'dotnet test' cannot reach into.
if (args.Length == 0)
{
    Console.Error.WriteLine("Usage: RunTests NAME...\nRuns the tests of tests/Runtime.Tests whose full names contain one of the names.");
    return 2;
}

var tests = Assembly.Load("Rankwise.Tests");
using var framework = new XunitTestFramework(new NullMessageSink());
using var listener = new Listener();

framework.GetDiscoverer(new ReflectionAssemblyInfo(tests)).Find(includeSourceInformation: false, listener, new DefaultOptions());
listener.Wait();
if (args.FirstOrDefault(name => !listener.Found.Exists(test => Matches(test, name))) is { } unknown)
{
    Console.Error.WriteLine($"No test is called {unknown}.");
    return 2;
}

framework
    .GetExecutor(tests.GetName())
    .RunTests(listener.Found.Where(test => args.Any(name => Matches(test, name))), listener, new DefaultOptions());
listener.Wait();
Console.WriteLine(
    $"{RuntimeInformation.ProcessArchitecture}, {KernelOptions.VectorBits} bits: {listener.Passed} passed, {listener.Failed} failed"
);
return listener.Failed == 0 ? 0 : 1;

static bool Matches(ITestCase test, string name) => test.DisplayName.Contains(name, StringComparison.Ordinal);
