using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>
/// Chooses, for each overload that takes single values, the parameters that are open to them. C# infers no type argument
/// through a conversion, and extends no receiver through one, so some parameters may have to stay arrays: the anchors.
/// </summary>
internal static class OpenParameters
{
    /// <summary>For a form that takes arrays of any class, or spans.</summary>
    /// <param name="kernel">The kernel.</param>
    /// <param name="inferred">A type that the form's destination lets C# infer.</param>
    public static IEnumerable<EquatableArray<ParameterModel>> OfAnyClass(KernelModel kernel, string? inferred = null)
    {
        ParameterModel[] candidates = [.. kernel.Arrays.Where(parameter => parameter.TakesScalar)];
        string?[] known = [inferred, .. kernel.Arrays.Except(candidates).SelectMany(parameter => parameter.TypeParameters)];
        bool TellsMore(ParameterModel parameter, IEnumerable<ParameterModel> anchors) =>
            parameter.TypeParameters.Except(known).Except(anchors.SelectMany(anchor => anchor.TypeParameters)).Any();

        List<List<ParameterModel>> choices = [];
        foreach (ParameterModel candidate in candidates)
        {
            bool isReceiver = kernel.ExtendsWithScalars && candidate == kernel.Parameters[0];
            if (isReceiver || TellsMore(candidate, []))
            {
                choices.Add(
                    candidates.Aggregate(new List<ParameterModel> { candidate }, (anchors, next) =>
                        TellsMore(next, anchors) ? [.. anchors, next] : anchors
                    )
                );
            }
        }

        // If each array can be the only anchor, every call has one.
        if (choices.Count(anchors => anchors.Count == 1) < kernel.Arrays.Count())
        {
            choices.Add([]);
        }

        return Without(candidates, choices);
    }

    /// <summary>For the form that returns the class of its arrays, which an anchor of the result's element type tells.</summary>
    public static IEnumerable<EquatableArray<ParameterModel>> OfResultClass(KernelModel kernel)
    {
        ParameterModel[] candidates = [.. kernel.Arrays.Where(parameter => parameter.TakesScalar)];
        ParameterModel[] alike = [.. kernel.Arrays.Where(kernel.HasResultType)];
        if (!kernel.Arrays.Except(alike).All(other => other is { TakesScalar: true, TypeParameters.Count: 0 }))
        {
            return [];
        }

        bool hasAnchor = alike.Any(parameter => !parameter.TakesScalar);
        return Without(
            candidates,
            hasAnchor
                ?
                [
                    [],
                ]
                : [.. alike.Select(anchor => new List<ParameterModel> { anchor })]
        );
    }

    private static IEnumerable<EquatableArray<ParameterModel>> Without(ParameterModel[] candidates, List<List<ParameterModel>> choices) =>
        choices.Select(anchors => candidates.Except(anchors).ToEquatableArray()).Where(open => open.Count != 0).Distinct();
}
