namespace Rankwise.Generators.Models;

/// <summary>The generated overload of one method, which direct calls bind to, and the members that its body calls.</summary>
/// <param name="Scope">Its containing type.</param>
/// <param name="Namespaces">The file and the namespaces around that type, outermost first, each with the user's usings.</param>
/// <param name="Declaration">Its attributes and its signature.</param>
/// <param name="Body">Its block, as <see cref="MarkedText"/>.</param>
/// <param name="SourcePath">The file that those marks count lines in.</param>
internal sealed record TwinModel(
    ScopeModel Scope,
    EquatableArray<NamespaceModel> Namespaces,
    EquatableArray<string> Declaration,
    string Body,
    string SourcePath
)
{
    /// <summary>The <c>#define</c> and <c>#undef</c> lines of the user's file, which decide on calls of conditional methods.</summary>
    public EquatableArray<string> Definitions { get; init; }

    public EquatableArray<PassModel> Passes { get; init; }

    public EquatableArray<NestModel> Nests { get; init; }
}

/// <summary>A namespace declaration, or the file itself if it has no name.</summary>
internal sealed record NamespaceModel(string? Name, EquatableArray<string> Usings);

/// <summary>One fused pass: a kernel that the compiler wrote itself.</summary>
/// <param name="Kernel">The kernel.</param>
/// <param name="Methods">The overload that the twin calls, and the scalar method.</param>
internal sealed record PassModel(KernelModel Kernel, string Methods);

/// <summary>One loop with all the loops inside it.</summary>
/// <param name="Members">The method that runs it, and the struct that threads share.</param>
/// <param name="VectorLoops">The vector forms of some of its loops.</param>
internal sealed record NestModel(string Members, EquatableArray<LanesModel> VectorLoops);
