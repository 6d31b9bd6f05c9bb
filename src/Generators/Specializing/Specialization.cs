using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>What the compiler did with one loop or array statement, or why it did nothing.</summary>
internal sealed record Note(Location Location, string Text);

/// <summary>One method while it is specialized, and then the outcome. The generator writes that, and the analyzer reports its notes.</summary>
internal sealed class Specialization
{
    private readonly Dictionary<ISymbol, Helper?> helpers = new(SymbolEqualityComparer.Default);
    private readonly NameAllocator userNames;
    private readonly IBlockOperation? body;

    public Specialization(IMethodSymbol method, Sources sources, CancellationToken token)
    {
        (Method, Sources, Token) = (method, sources, token);
        Syntax = (MethodDeclarationSyntax)method.DeclaringSyntaxReferences[0].GetSyntax(token);
        (Model, Text, Effects, body) = (
            sources.ModelOf(Syntax.SyntaxTree),
            new UserText(Syntax),
            new Effects(sources, token),
            sources.BodyOf(method, token)
        );
        SyntaxToken[] identifiers = [.. Syntax.DescendantTokens().Where(word => word.IsKind(SyntaxKind.IdentifierToken))];
        DeclaredNames =
        [
            .. identifiers.Where(word => word.Parent is not SimpleNameSyntax && word != Syntax.Identifier).Select(word => word.ValueText),
        ];
        Names = userNames = new NameAllocator(
            identifiers
                .Select(word => word.ValueText)
                .Concat(KernelNames.InScope(method))
                .Concat(method.ContainingType.InstanceConstructors.SelectMany(KernelNames.Own))
        );
        (Generics, Captures) = (KernelReader.GenericsOf(method), new Captures(body));
        Prefix = MemberPrefix(method);
    }

    public IMethodSymbol Method { get; }

    public MethodDeclarationSyntax Syntax { get; }

    public Sources Sources { get; }

    public SemanticModel Model { get; }

    public CancellationToken Token { get; }

    public UserText Text { get; }

    public Effects Effects { get; }

    public Captures Captures { get; }

    public Generics Generics { get; }

    /// <summary>The names of its parameters, its locals and its local functions.</summary>
    public HashSet<string> DeclaredNames { get; }

    /// <summary>How the names of the members that the twin calls begin.</summary>
    public string Prefix { get; }

    /// <summary>Hands out the twin's own locals.</summary>
    public NameAllocator Names { get; private set; }

    public LocalChoices Choices { get; } = new();

    public List<Pass> Passes { get; } = [];

    public List<NestModel> Nests { get; } = [];

    public List<Note> Notes { get; } = [];

    /// <summary>The twin's block.</summary>
    public string Body { get; private set; } = "";

    /// <summary>Where the twin stands among its overloads' twins.</summary>
    public int Priority { get; set; }

    public bool Gains { get; set; }

    public bool MayReassociate =>
        (
            Method.FindAttribute(Symbols.SpecializeAttribute) ?? Method.ContainingType.FindAttribute(Symbols.SpecializeAttribute)
        )?.NamedArguments
            is [{ Key: "Reassociate", Value.Value: true }];

    /// <summary>Rewrites the body. A first look is hopeful about each array local, and is taken back when a use proves it wrong.</summary>
    public Specialization Run()
    {
        try
        {
            while (body is not null && (!TryRewrite(body, withLoops: false) || !TryRewrite(body, withLoops: true))) { }
        }
        catch (InsufficientExecutionStackException)
        {
            Copy().Notes.Add(new Note(Syntax.Identifier.GetLocation(), "Left as written: it is nested too deeply"));
        }

        return this;
    }

    /// <summary>Takes the body as it stands.</summary>
    public Specialization Copy()
    {
        Forget();
        Body = BodyRewriter.AsBlock(Method, (SyntaxNode?)Syntax.Body ?? Syntax.ExpressionBody!.Expression, Text.Of);
        return this;
    }

    /// <summary>Returns an action that takes back all that is generated from here on.</summary>
    public Action Checkpoint()
    {
        (int passes, int nests, int notes, bool gains, NameAllocator names) = (Passes.Count, Nests.Count, Notes.Count, Gains, Names.Fork());
        return () =>
        {
            Passes.RemoveRange(passes, Passes.Count - passes);
            Nests.RemoveRange(nests, Nests.Count - nests);
            Notes.RemoveRange(notes, Notes.Count - notes);
            (Gains, Names) = (gains, names);
        };
    }

    /// <summary>Names for a member of its own, which holds some of the user's code.</summary>
    public NameAllocator NewNames() => userNames.Fork();

    /// <summary>The call with its helper's body in its place, or null if that cannot be.</summary>
    public Inlining? TryInline(Code code)
    {
        if (
            code.Operation
            is not IInvocationOperation { Instance: null or IInstanceReferenceOperation { Syntax: not BaseExpressionSyntax } } call
        )
        {
            return null;
        }

        IMethodSymbol method = call.PlainTarget();
        if (!helpers.TryGetValue(method, out Helper? helper))
        {
            helper = helpers[method] = method.IsSame(Method) ? null : Helper.Read(method, this);
        }

        if (helper is null || code.Within?.IsInside(helper) == true || Variables.CheckedKeyword(call.Syntax) is not null)
        {
            return null;
        }

        SyntaxNode declaration = method.DeclaringSyntaxReferences[0].GetSyntax(Token);
        bool IsInReach(ISymbol variable) => variable.IsDeclaredIn(declaration) || IsVisible(variable, code.Outermost.Syntax);
        IEnumerable<ISymbol> variables = helper.Body.Descendants().Select(use => use.Variable()).OfType<ISymbol>();
        return variables.All(IsInReach) ? new Inlining(helper, code) : null;
    }

    /// <summary>Whether a variable's name means that variable at a place in the method.</summary>
    public bool IsVisible(ISymbol variable, SyntaxNode place) =>
        Model.LookupSymbols(place.SpanStart, name: variable.Name) is [var found] && found.IsSame(variable);

    /// <summary>Whether generated code, which stands in the method's type but in another file, can use a symbol.</summary>
    public bool CanName(ISymbol symbol) =>
        symbol switch
        {
            IArrayTypeSymbol array => CanName(array.ElementType),
            ITypeParameterSymbol parameter => parameter.DeclaringMethod?.MethodKind != MethodKind.LocalFunction,
            INamedTypeSymbol type => type is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error }
                && IsAccessible(type)
                && type.SelfAndContainers().SelectMany(part => part.TypeArguments).All(CanName),
            ITypeSymbol other => other.TypeKind == TypeKind.Dynamic,
            _ => symbol is INamespaceSymbol || (IsAccessible(symbol) && symbol.ContainingType is not { IsFileLocal: true }),
        };

    private static string MemberPrefix(IMethodSymbol method)
    {
        INamedTypeSymbol type = method.ContainingType;
        int earlier = type.UserMembers().Where(member => member.Name == method.Name).TakeWhile(member => !member.IsSame(method)).Count();
        string prefix = $"{method.Name}{(earlier == 0 ? "" : $"_{earlier + 1}")}_";
        while (type.UserMembers().Any(member => member.Name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            prefix += "_";
        }

        return prefix;
    }

    private bool IsAccessible(ISymbol symbol) =>
        Sources.Compilation.IsSymbolAccessibleWithin(symbol.OriginalDefinition, Method.ContainingType);

    private bool TryRewrite(IBlockOperation block, bool withLoops)
    {
        Forget();
        int choices = Choices.Count;
        Body = new BodyRewriter(this, withLoops).Function(Method, block);
        return Choices.Count == choices;
    }

    private void Forget()
    {
        Passes.Clear();
        Nests.Clear();
        Notes.Clear();
        (Gains, Names) = (false, userNames.Fork());
    }
}
