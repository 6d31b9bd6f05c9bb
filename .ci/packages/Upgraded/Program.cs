using System.Reflection;
using System.Runtime.CompilerServices;
using Rankwise;
using Released;

// Runs a library that the release compiled on today's packages. The arguments are the two versions.
Assembly library = typeof(Uses).Assembly;
string? builtAgainst = library.GetReferencedAssemblies().Single(reference => reference.Name == "Rankwise").Version?.ToString(3);
string? runsOn = typeof(NdArray).Assembly.GetName().Version?.ToString(3);
Console.WriteLine($"Versions as stated: {builtAgainst == args[0] && runsOn == args[1] && builtAgainst != runsOn}");

// Compiling every method finds a missing member even in the loops of a width that this machine never runs.
const BindingFlags Declared =
    BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;
foreach (Type type in library.GetTypes().Where(type => !type.ContainsGenericParameters))
{
    foreach (
        MethodBase method in type.GetMethods(Declared)
            .Concat<MethodBase>(type.GetConstructors(Declared))
            .Where(method => !method.ContainsGenericParameters)
    )
    {
        RuntimeHelpers.PrepareMethod(method.MethodHandle);
    }
}

foreach (object? result in Uses.Results())
{
    Console.WriteLine(result);
}

// Today's generator builds on the old library's family.
ArrayMeters.D1 doubled = Today.Twice(ArrayMeters.D1.From([new(4)]));
Console.WriteLine(doubled[0].Value);

internal static partial class Today
{
    [Kernel(Vectorize = false)]
    public static Meters Twice(Meters length) => length + length;
}
