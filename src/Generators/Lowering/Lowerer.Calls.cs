using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Calls. A method is a known operation, or is inlined, or else runs lane by lane.
internal sealed partial class Lowerer
{
    private bool IsInPrelude => Prelude.Declares(frame.Method);

    /// <summary>Whether the compiler leaves out a call to a <c>[Conditional]</c> method, together with its arguments.</summary>
    public static bool IsOmitted(IInvocationOperation call)
    {
        object?[] conditions =
        [
            .. call
                .TargetMethod.GetAttributes()
                .Where(attribute => attribute.AttributeClass.Is(Symbols.ConditionalAttribute))
                .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value),
        ];
        SyntaxTree tree = call.Syntax.SyntaxTree;
        bool IsDefined(object? symbol) =>
            tree.GetRoot()
                .GetLeadingTrivia()
                .Select(trivia => trivia.GetStructure())
                .Aggregate(tree.Options.PreprocessorSymbolNames.Contains(symbol), (isDefined, directive) => directive switch
                    {
                        DefineDirectiveTriviaSyntax { IsActive: true } define when define.Name.ValueText.Equals(symbol) => true,
                        UndefDirectiveTriviaSyntax { IsActive: true } undefine when undefine.Name.ValueText.Equals(symbol) => false,
                        _ => isDefined,
                    });
        return (conditions.Length != 0 && !conditions.Any(IsDefined))
            || call.TargetMethod
                is {
                    IsPartialDefinition: true,
                    PartialImplementationPart: null,
                    DeclaredAccessibility: Accessibility.Private,
                    ReturnsVoid: true
                };
    }

    /// <summary>The call's value, or null if the method returns nothing.</summary>
    private Value? EvaluateCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.PlainTarget();
        if (IsOmitted(call) || TryFail(call))
        {
            return method.ReturnsVoid ? null : Zero(method.ReturnType);
        }

        Place? receiver = method.MethodKind == MethodKind.LocalFunction || call.Instance is null ? null : StorageOf(call.Instance);
        return Invoke(
            new Call(call, method, receiver, Arguments(call.PlainArguments()))
            {
                ReceiverType = call.ConstrainedToType ?? call.Instance?.Type,
            }
        );
    }

    /// <summary>Assertions and methods that only throw. Their messages matter only to the scalar method.</summary>
    private bool TryFail(IInvocationOperation call)
    {
        (IMethodSymbol method, INamedTypeSymbol owner) = (call.TargetMethod, call.TargetMethod.ContainingType);
        IOperation? first = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;
        Value? fails = method.Name switch
        {
            "Assert" when owner.Is("System.Diagnostics.Debug") || owner.Is("System.Diagnostics.Trace") => graph.Not(Evaluate(first!)),
            "ThrowIfNull" when owner.Is("System.ArgumentNullException") && Evaluate(first!) is { Type.IsNumber: false } instance => IsNull(
                instance
            ),
            _ => method.FindAttribute("System.Diagnostics.CodeAnalysis.DoesNotReturnAttribute") is null ? null : graph.True,
        };
        if (fails is not null)
        {
            FailWhere(fails);
        }

        return fails is not null;
    }

    /// <summary>Evaluates arguments as they are written, and lists them as the parameters are.</summary>
    private Place[] Arguments(ImmutableArray<IArgumentOperation> arguments)
    {
        var places = new Place[arguments.Length];
        foreach (IArgumentOperation argument in arguments)
        {
            places[argument.Parameter!.Ordinal] =
                argument.Parameter.RefKind == RefKind.None ? Place.Of(Evaluate(argument.Value)) : StorageOf(argument.Value);
        }

        return places;
    }

    private Value? Invoke(Call call)
    {
        Action takeBack = Checkpoint();
        Call direct = call with { Method = Implementation(call) };
        try
        {
            return
                TryRunLibrary(direct, out Value? result)
                || TryRunSynthesized(direct, out result)
                || TryRunInlineArrayMember(direct, out result)
                ? result
                : Inline(direct, Structs.IsKnown(direct.Method.ContainingType) ? LibraryForms().Twin(direct.Method) : direct.Method);
        }
        catch (NotVectorizableException obstacle) when (!obstacle.IsFinal)
        {
            takeBack();
            if (TryCallByLane(direct, obstacle, out Value? result))
            {
                return result;
            }

            throw;
        }
    }

    /// <summary>The member of a struct that a call through a type parameter reaches.</summary>
    private IMethodSymbol Implementation(Call call)
    {
        IMethodSymbol method = call.Method;
        if (method.ContainingType.TypeKind != TypeKind.Interface || Resolve(call.ReceiverType) is not { } type || FieldsOf(type) is null)
        {
            return method;
        }

        ISymbol member = frame
            .Resolve(method.ContainingType)
            .GetMembers(method.Name)
            .First(candidate => SymbolEqualityComparer.Default.Equals(candidate.OriginalDefinition, method.OriginalDefinition));
        return type.FindImplementationForInterfaceMember(member) is not IMethodSymbol found ? method
            : found.Arity == 0 ? found
            : found.Construct([.. method.TypeArguments]);
    }

    private Value? Inline(Call call, IMethodSymbol? target)
    {
        IMethodSymbol? method = target?.OriginalDefinition.PartialImplementationPart ?? target?.OriginalDefinition;
        bool isOnStruct = method is { IsStatic: false, ContainingType.IsValueType: true } && call.Receiver?.Get().Op == Op.Struct;
        bool hasOneKnownBody =
            method is { IsAbstract: false, IsVirtual: false, RefKind: RefKind.None, IsAsync: false }
            && (
                isOnStruct
                || method.IsStatic
                || method.MethodKind == MethodKind.LocalFunction
                || (IsSelf(call.Receiver) && !method.IsOverride)
            );
        IOperation? body = hasOneKnownBody ? BodyOf(method!) : null;
        bool isConstructor =
            isOnStruct
            && method!.MethodKind == MethodKind.Constructor
            && method.DeclaringSyntaxReferences is [var part]
            && (body is not null || part.GetSyntax(token) is TypeDeclarationSyntax);
        if (body is null && !isConstructor)
        {
            throw Obstacle(call.Site, $"'{call.Method.ShortName()}' has no vector form");
        }

        if (frame.SelfAndCallers.Any(active => SymbolEqualityComparer.Default.Equals(active.Method, method)))
        {
            throw Obstacle(call.Site, $"'{method!.ShortName()}' is recursive");
        }

        Frame callee = Enter(call, method!, target!);
        findings = findings with
        {
            MeetsStaticConstructor = findings.MeetsStaticConstructor || TypeInitialization.HasStaticConstructor(method!.ContainingType),
        };
        frame = callee;
        RunBody(isConstructor ? () => RunConstructor(body as IConstructorBodyOperation, call.Site) : () => Execute(body));
        Value? result = method!.ReturnsVoid ? null : Get(Place.Of(Read(callee.Result)), call.Site);
        frame = callee.Caller!;

        // The callee's variables end with it, and would only be dragged through every later join.
        state = state! with { Variables = state.Variables.Remove(callee.Result) };
        return result;
    }

    private Frame Enter(Call call, IMethodSymbol method, IMethodSymbol constructed)
    {
        var callee = new Frame(method, frame, call.Site, NewVariable(null));
        BindTypeArguments(callee, method.TypeParameters, constructed.TypeArguments);
        foreach (INamedTypeSymbol container in constructed.ContainingType.SelfAndContainers())
        {
            BindTypeArguments(callee, container.OriginalDefinition.TypeParameters, container.TypeArguments);
        }

        // A method that may change a read-only struct gets a copy.
        callee.This =
            call.Receiver is not { } receiver ? null
            : method.IsReadOnly && method is { MethodKind: not MethodKind.Constructor, IsInitOnly: false }
                ? receiver with
                {
                    IsReadOnly = true,
                }
            : receiver.IsReadOnly ? NewPlace(null, receiver.Get())
            : receiver;
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            Place argument = call.Arguments[parameter.Ordinal];
            callee.Places[parameter] = parameter.RefKind switch
            {
                RefKind.None => NewPlace(parameter.Name, argument.Get()),
                RefKind.Ref or RefKind.Out => argument,
                _ => argument with { IsReadOnly = true },
            };
        }

        return callee;
    }

    private void BindTypeArguments(Frame callee, IEnumerable<ITypeParameterSymbol> parameters, ImmutableArray<ITypeSymbol> arguments)
    {
        foreach (ITypeParameterSymbol parameter in parameters)
        {
            callee.TypeArguments[parameter] = frame.Resolve(arguments[parameter.Ordinal]);
        }
    }

    /// <summary>A call of a method, an accessor, an operator or a constructor, with its arguments in the order of its parameters.</summary>
    private sealed record Call(IOperation Site, IMethodSymbol Method, Place? Receiver, Place[] Arguments)
    {
        /// <summary>The type that the method is called on, which may be a type parameter.</summary>
        public ITypeSymbol? ReceiverType { get; init; }
    }
}
