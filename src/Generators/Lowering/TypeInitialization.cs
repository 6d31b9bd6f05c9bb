using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>Tells whether it can matter when, and on which thread, a type's initializer runs.</summary>
internal sealed class TypeInitialization(Compilation compilation, CancellationToken token)
{
    private readonly Dictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    /// <summary>Whether the initializer only does arithmetic that cannot throw, so that nothing can notice it.</summary>
    public bool IsInert(INamedTypeSymbol type)
    {
        type = type.OriginalDefinition;
        if (!answers.TryGetValue(type, out bool isInert))
        {
            // Types that wait for each other are not inert.
            answers[type] = false;
            isInert = answers[type] =
                SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly)
                && !HasStaticConstructor(type)
                && type.UserMembers()
                    .Where(member => member is { IsStatic: true } and (IFieldSymbol { IsConst: false } or IPropertySymbol or IEventSymbol))
                    .All(HasInertInitializer);
        }

        return isInert;
    }

    /// <summary>Whether any call into the type waits for its initializer, and not only a use of its fields.</summary>
    public static bool HasStaticConstructor(INamedTypeSymbol type) =>
        type.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);

    private bool HasInertInitializer(ISymbol member)
    {
        SyntaxNode? declaration = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(token);
        EqualsValueClauseSyntax? initializer = (declaration as VariableDeclaratorSyntax)?.Initializer
            ?? (declaration as PropertyDeclarationSyntax)?.Initializer;
        return initializer is null
            || (
                compilation.GetSemanticModel(initializer.SyntaxTree).GetOperation(initializer, token) is { } operation
                && operation.Descendants().All(step => IsInert(step, member.ContainingType))
            );
    }

    private bool IsInert(IOperation step, INamedTypeSymbol owner)
    {
        bool isFloat = step.Type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
        return step.ConstantValue.HasValue
            || step switch
            {
                IArgumentOperation or IArrayInitializerOperation or IArrayCreationOperation { Initializer: not null } => true,
                ICollectionExpressionOperation => step.Type is IArrayTypeSymbol,
                IConversionOperation { OperatorMethod: null } conversion => conversion.Conversion.IsImplicit
                    || (conversion.Conversion.IsNumeric && isFloat),
                IBinaryOperation { OperatorMethod: null } or IUnaryOperation { OperatorMethod: null } => isFloat,
                IInvocationOperation { TargetMethod: var method } => (
                    method.ContainingType.Is("System.Math") || method.ContainingType.Is("System.MathF")
                )
                    && isFloat
                    && method.Name is not ("Clamp" or "Round"),
                IFieldReferenceOperation { Field: { IsStatic: true } field } => SymbolEqualityComparer.Default.Equals(
                    field.ContainingType,
                    owner
                ) || IsInert(field.ContainingType),
                _ => false,
            };
    }
}
