using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;
using static Rankwise.Analyzers.Shapes.Declarations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The project's own members: which can be looked into, their bodies, and which fields never change.</summary>
internal sealed class SourceMembers(Compilation compilation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly ConcurrentDictionary<SyntaxNode, SourceBody?> bodies = new();
    private readonly ConcurrentDictionary<ISymbol, Callee?> callees = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> storages = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, ILookup<string, bool>> assignedNames = new(SymbolEqualityComparer.Default);

    public Compilation Compilation => compilation;

    public static bool ChainsToOwn(IMethodSymbol constructor) =>
        DeclarationOf(constructor) is ConstructorDeclarationSyntax { Initializer.RawKind: (int)SyntaxKind.ThisConstructorInitializer };

    /// <summary>What stands for a field in an object's contents. An automatic property stands for its own.</summary>
    public static ISymbol KeyOf(ISymbol member) => ((member as IFieldSymbol)?.AssociatedSymbol ?? member).OriginalDefinition;

    public static EqualsValueClauseSyntax? InitializerOf(ISymbol member) =>
        DeclarationOf(member) switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    /// <summary>The one constructor that every object of a class has run, and after which nothing else has set a lasting field.</summary>
    public static IMethodSymbol? OnlyConstructorOf(ITypeSymbol type)
    {
        IMethodSymbol[] all =
        [
            .. ((INamedTypeSymbol)type.OriginalDefinition).InstanceConstructors.Where(one =>
                !one.IsImplicitlyDeclared || one.Parameters.IsEmpty
            ),
        ];
        bool OnlyChains(IMethodSymbol one) =>
            ChainsToOwn(one) && DeclarationOf(one) is ConstructorDeclarationSyntax { Body.Statements: [] };
        return !type.IsValueType && !HasInitAccessorWithBody(type) && all.Where(one => !OnlyChains(one)).ToList() is [var only]
            ? only
            : null;
    }

    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, source => compilation.GetSemanticModel(source));

    /// <summary>Whether the user wrote it, in this project.</summary>
    public bool IsOwn(ISymbol member) =>
        SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly) && member.UserLocation().IsInSource;

    /// <summary>Whether a field or a property only keeps a value.</summary>
    public bool IsStorage(ISymbol member) => storages.GetOrAdd(member.OriginalDefinition, definition => IsOwn(definition)
            && definition switch
            {
                IFieldSymbol variable => variable is { RefKind: RefKind.None, IsVolatile: false },
                IPropertySymbol property => !CanBeReplaced(property) && IsAutomatic(DeclarationOf(property)),
                _ => IsPrimary(definition),
            });

    /// <summary>Whether only the construction of its object or its type can set a field.</summary>
    public bool IsLasting(ISymbol key) =>
        key switch
        {
            IFieldSymbol variable => variable.IsReadOnly,
            IPropertySymbol property => property.SetMethod is null or { IsInitOnly: true } && IsStorage(property),
            _ => !IsPrimary(key) || key.ContainingType.IsRecord || !IsAssigned(key, inMethods: true),
        };

    /// <summary>Whether nothing but its initializer can set a field. Reflection often sets those of objects, but hardly a private static one.</summary>
    public bool KeepsInitialValue(ISymbol member) =>
        IsStorage(member)
        && member switch
        {
            IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null } => !IsAssigned(member, inMethods: false),
            IFieldSymbol { IsStatic: true, DeclaredAccessibility: Accessibility.Private } => member.GetAttributes().IsEmpty
                && !IsAssigned(member, inMethods: true),
            _ => false,
        };

    /// <summary>The fields that a constructor's parameters become. That of an ordinary constructor serves a name in a field's annotation.</summary>
    public static IEnumerable<(ISymbol Member, int Position)> KeptParameters(IMethodSymbol constructor)
    {
        foreach (IParameterSymbol parameter in constructor.OriginalDefinition.Parameters.Where(one => one.RefKind == RefKind.None))
        {
            IEnumerable<ISymbol> members = constructor.ContainingType.OriginalDefinition.GetMembers();
            if (
                IsPrimary(parameter)
                || members.Any(member => member is not IMethodSymbol && Annotations.Of(member)?.Names.Contains(parameter.Name) == true)
            )
            {
                yield return (parameter, parameter.Ordinal);
            }

            if (
                members.FirstOrDefault(member => member.Name == parameter.Name) is IPropertySymbol positional
                && IsPrimary(parameter)
                && DeclarationOf(positional) is ParameterSyntax
            )
            {
                yield return (positional, parameter.Ordinal);
            }
        }
    }

    /// <summary>The initializers of a type's instance members, in their order.</summary>
    public IEnumerable<SourceBody> InitializersOf(INamedTypeSymbol type, CancellationToken token) =>
        from member in type.OriginalDefinition.GetMembers()
        where member is IFieldSymbol or IPropertySymbol or IEventSymbol && !member.IsStatic
        let body = BodyAt(InitializerOf(member), member, token)
        where body is not null
        select body;

    /// <summary>What a call of a method is certain to run, or what initializes a field; or null.</summary>
    public Callee? CalleeOf(ISymbol member, CancellationToken token) => callees.GetOrAdd(member.OriginalDefinition, definition =>
        {
            if (definition is not IMethodSymbol declared)
            {
                return BodyAt(InitializerOf(definition), definition, token) is { } initializer
                    ? new Callee(definition, initializer, initializer.Graph, [])
                    : null;
            }

            IMethodSymbol method = declared.PartialImplementationPart ?? declared;
            if (!IsOwn(method) || !RunsAtOnce(method) || method.ContainingType.ExtensionParameter is not null)
            {
                return null;
            }

            SourceBody? body = BodyAt(DeclarationOf(method), method, token);
            bool needsNoBody =
                method.MethodKind == MethodKind.Constructor
                && (method.IsImplicitlyDeclared ? method.Parameters.IsEmpty : DeclarationOf(method) is TypeDeclarationSyntax);
            return body is not null || needsNoBody ? new Callee(method, body, body?.Graph, [.. method.Parameters]) : null;
        });

    /// <summary>Whether a call runs the method's body, to its end, and no other.</summary>
    public static bool RunsAtOnce(IMethodSymbol method) =>
        method is { IsAsync: false, IsIterator: false, IsExtern: false } && !CanBeReplaced(method);

    /// <summary>The body that a declaration has, if any.</summary>
    public SourceBody? BodyAt(SyntaxNode? declaration, ISymbol owner, CancellationToken token) =>
        declaration is null || !compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            ? null
            : bodies.GetOrAdd(declaration, syntax => SourceBody.Of(ModelOf(syntax.SyntaxTree).GetOperation(syntax, token), owner, token));

    /// <summary>The body of an operation that the compiler has bound already.</summary>
    public SourceBody? BodyOf(IOperation root, ISymbol owner, CancellationToken token) =>
        bodies.GetOrAdd(root.Syntax, _ => SourceBody.Of(root, owner, token));

    /// <summary>Whether a subclass may run something else in a member's place.</summary>
    public static bool CanBeReplaced(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    private static bool IsAutomatic(SyntaxNode? property) =>
        property is ParameterSyntax
        || (
            property is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors, Modifiers: var modifiers }
            && !modifiers.Any(SyntaxKind.PartialKeyword)
            && accessors.All(accessor => accessor is { Body: null, ExpressionBody: null })
        );

    private static bool HasInitAccessorWithBody(ITypeSymbol? type) =>
        type is not null
        && (
            type.GetMembers().Any(member => member is IPropertySymbol { SetMethod.IsInitOnly: true } && !IsAutomatic(DeclarationOf(member)))
            || HasInitAccessorWithBody(type.BaseType)
        );

    private bool IsAssigned(ISymbol member, bool inMethods) =>
        assignedNames
            .GetOrAdd(member.ContainingType.OriginalDefinition, AssignedNames)[member.Name]
            .Any(isInMethod => inMethods || !isInMethod);

    /// <summary>Every name that the type's code may assign, whatever it refers to, and for each place whether that is in a method.</summary>
    private static ILookup<string, bool> AssignedNames(INamedTypeSymbol type) =>
        (
            from part in type.DeclaringSyntaxReferences
            where !Symbols.IsGenerated(part.SyntaxTree)
            from name in part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>()
            where MayBeWritten(name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name)
            select name
        ).ToLookup(name => name.Identifier.ValueText, name => name.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not null);

    private static bool MayBeWritten(SyntaxNode expression) =>
        expression.Parent switch
        {
            ParenthesizedExpressionSyntax parenthesized => MayBeWritten(parenthesized),
            MemberAccessExpressionSyntax part when part.Expression == expression => MayBeWritten(part),
            AssignmentExpressionSyntax assignment => assignment.Left == expression,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => MayBeWritten(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax => true,
            { } unary => unary.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.PostIncrementExpression
                    or SyntaxKind.PostDecrementExpression
                    or SyntaxKind.AddressOfExpression,
            null => false,
        };
}
