using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The <c>[Shape]</c> annotations of one member, whose names share a scope.</summary>
/// <param name="Parameters">One per parameter.</param>
/// <param name="Result">That of the return value, the field or the property.</param>
internal sealed record Annotations(Annotation?[] Parameters, Annotation? Result)
{
    public const string Attribute = "Rankwise.ShapeAttribute";

    public IEnumerable<string> Names =>
        Parameters.Append(Result).OfType<Annotation>().SelectMany(annotation => annotation.Pattern.Axes).SelectMany(axis => axis.Names);

    /// <summary>The member's annotations, or null if it has none. An accessor has those of its property.</summary>
    public static Annotations? Of(ISymbol member)
    {
        Annotation?[] parameters = [.. member.Parameters().Select(parameter => Read(parameter.GetAttributes(), parameter.Type))];
        Annotation? result = member switch
        {
            IMethodSymbol method => Read(method.GetReturnTypeAttributes(), method.ReturnType),
            IPropertySymbol property => Read(property.GetAttributes(), property.Type),
            IFieldSymbol field => Read(field.GetAttributes(), field.Type),
            IParameterSymbol parameter => Read(parameter.GetAttributes(), parameter.Type),
            _ => null,
        };

        if (member is IMethodSymbol { AssociatedSymbol: IPropertySymbol owner } accessor && Of(owner)?.Result is { } ofProperty)
        {
            (accessor.ReturnsVoid ? ref parameters[parameters.Length - 1] : ref result) ??= ofProperty;
        }

        return result is null && parameters.All(annotation => annotation is null) ? null : new Annotations(parameters, result);
    }

    /// <summary>Why a pattern cannot describe any array of a type, or null if it can.</summary>
    public static string? Contradiction(ShapePattern pattern, ITypeSymbol type)
    {
        if (ArrayTypes.ShapeOf(type) is not { Rank: { } rank } shape)
        {
            return null;
        }

        if (!pattern.AllowsRank(rank))
        {
            return $"has rank {rank}";
        }

        ArrayShape stated = new ArrayShape(
            [.. pattern.Axes.Select(axis => new Axis(new PatternBinding().Evaluate(axis)))],
            pattern.Gap
        ).WithRank(rank);
        int wrong = Enumerable.Range(0, rank).ToList().FindIndex(axis => Length.Differ(stated[axis].Length, shape[axis].Length));
        return wrong < 0 ? null : $"fixes axis {wrong} at {shape[wrong].Length}";
    }

    /// <summary>Starts a call's binding with its int arguments.</summary>
    public static PatternBinding BindNumbers(Call call)
    {
        var binding = new PatternBinding();
        foreach (
            IParameterSymbol parameter in call
                .Member.Parameters()
                .Where(parameter => parameter.Type.SpecialType == SpecialType.System_Int32 && parameter.RefKind != RefKind.Out)
        )
        {
            binding.Bind(parameter.Name, call.Arguments[parameter.Ordinal].Number, call.Arguments[parameter.Ordinal]);
        }

        return binding;
    }

    /// <summary>Checks a call's arguments. Returns what the names stand for, or null after an error.</summary>
    public PatternBinding? Check(Call call)
    {
        PatternBinding binding = BindNumbers(call);
        bool isFactory = call.Member is { IsStatic: true, Name: "Wrap" or "From" } && ArrayTypes.IsLibraryMember(call.Member);
        var check = new PatternCheck(call, binding)
        {
            Rule =
                !isFactory ? null
                : call.Arguments.Count == 1 ? ShapeRules.WrongClass
                : ShapeRules.WrongCount,
            IsAssertion = isFactory || ArrayTypes.IsInLibrary(call.Member),
        };
        return check.Run([
            .. call
                .Member.Parameters()
                .Where(parameter => Parameters[parameter.Ordinal] is not null && parameter.RefKind != RefKind.Out)
                .Select(parameter =>
                    (
                        Parameters[parameter.Ordinal]!,
                        isFactory ? call.Arguments[parameter.Ordinal] with { Name = null } : call.Arguments[parameter.Ordinal]
                    )
                ),
        ])
            ? binding
            : null;
    }

    // A malformed or contradictory annotation gets its own diagnostic, and must not cause others.
    private static Annotation? Read(ImmutableArray<AttributeData> attributes, ITypeSymbol type) =>
        attributes.FirstOrDefault(attribute => attribute.AttributeClass.Is(Attribute))
            is { ConstructorArguments: [{ Value: string text }] } found
        && ShapePattern.Parse(text, out _) is { } pattern
        && Contradiction(pattern, type) is null
            ? new Annotation(
                pattern,
                found.ApplicationSyntaxReference is { } source && !Symbols.IsGenerated(source.SyntaxTree) ? source.GetSyntax() : null
            )
            : null;
}
