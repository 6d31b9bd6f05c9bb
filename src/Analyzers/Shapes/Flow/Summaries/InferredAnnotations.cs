using System.Globalization;
using Microsoft.CodeAnalysis;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What a method demands of its arguments and what it gives, in the notation of <c>[Shape]</c>.</summary>
/// <param name="Parameters">One per parameter, and null where there is nothing to say.</param>
/// <param name="Result">That of the return value.</param>
internal sealed record InferredAnnotations(string?[] Parameters, string? Result)
{
    private static readonly string[] Letters = ["n", "m", "k", "p", "q", "r", "s", "t"];

    /// <summary>Whether other assemblies can call a method that takes or gives arrays, and has no annotation.</summary>
    public static bool MayServe(IMethodSymbol method, Knowledge knowledge) =>
        method
            is {
                MethodKind: MethodKind.Ordinary,
                DeclaredAccessibility: Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
            }
        && (knowledge.IsNdArray(method.ReturnType) || method.Parameters.Any(parameter => knowledge.IsNdArray(parameter.Type)))
        && SourceMembers.RunsAtOnce(method)
        && knowledge.AnnotationsOf(method) is null;

    /// <summary>What holds whenever the method returns, or null if that is no more than the types say.</summary>
    public static InferredAnnotations? Of(IMethodSymbol method, Compilation compilation, CancellationToken token)
    {
        var knowledge = new Knowledge(compilation);
        if (
            knowledge.Sources.CalleeOf(method, token)?.Body is not { } body
            || new BodyAnalysis(body, knowledge, token, keepsDemands: true) is not { End: { } end } analysis
        )
        {
            return null;
        }

        ArrayShape? ShapeOf(Fact? value, ITypeSymbol type) =>
            knowledge.IsNdArray(type) && end.Equations.Apply(value) is ArrayFact array ? array.Shape : null;
        ArrayShape?[] given = [.. method.Parameters.Select(parameter => ShapeOf(analysis.ValueOf(parameter), parameter.Type))];
        ArrayShape?[] shapes = [.. given, ShapeOf(end.Result, method.ReturnType)];

        // Only a length that a caller supplies gets a name, and only if it occurs again.
        var names = new Dictionary<Atom, Atom>();
        foreach (IParameterSymbol parameter in method.Parameters.Where(parameter => parameter.Type.SpecialType == SpecialType.System_Int32))
        {
            if (
                Fact.NumberOf(end.Equations.Apply(analysis.ValueOf(parameter))).Length is { IsAtom: true } number
                && !names.ContainsKey(number.Atoms.First())
            )
            {
                names[number.Atoms.First()] = new Atom(names.Count, parameter.Name, isNeverNegative: false);
            }
        }

        ILookup<Atom, Atom> uses = shapes
            .SelectMany(shape => shape?.Axes ?? [])
            .SelectMany(axis => axis.Length?.Atoms ?? [])
            .ToLookup(atom => atom);
        var unused = new Queue<string>(
            Letters
                .Concat(Enumerable.Range(1, uses.Count).Select(number => "n" + number.ToString(CultureInfo.InvariantCulture)))
                .Except(method.Parameters.Select(parameter => parameter.Name))
        );
        foreach (Axis axis in given.SelectMany(shape => shape?.Axes ?? []).Where(axis => axis.Length is { IsAtom: true }))
        {
            if (axis.Length!.Atoms.First() is var atom && uses[atom].Count() > 1 && !names.ContainsKey(atom))
            {
                names[atom] = new Atom(names.Count, unused.Dequeue(), isNeverNegative: false);
            }
        }

        string?[] texts =
        [
            .. shapes.Zip(method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType), (shape, type) =>
                Write(shape, knowledge.ShapeOf(type), names)
            ),
        ];
        return texts.All(text => text is null) ? null : new InferredAnnotations([.. texts.Take(given.Length)], texts[given.Length]);
    }

    /// <summary>A shape's notation, or null if its type says as much.</summary>
    private static string? Write(ArrayShape? shape, ArrayShape? ofType, Dictionary<Atom, Atom> names)
    {
        if (shape is null)
        {
            return null;
        }

        string Text(Axis axis) =>
            axis.Length?.Substitute(atom => names.TryGetValue(atom, out Atom? named) ? named : null as Length)?.ToString() is { } text
            && ShapePattern.Parse(text, out _) is not null
                ? text
                : "_";

        List<string> axes = [.. shape.Axes.Select(Text)];
        bool saysMore = shape.Rank != ofType?.Rank || axes.Where((text, axis) => text != "_" && ofType?[axis].Length is null).Any();
        axes.InsertRange(shape.Gap ?? 0, shape.Gap is null ? [] : ["..."]);
        return saysMore ? string.Join(" ", axes) : null;
    }
}
