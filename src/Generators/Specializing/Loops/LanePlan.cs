using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Specializing;

/// <summary>A loop's vector form, and how the scalar loop calls it.</summary>
/// <param name="Model">The methods.</param>
/// <param name="Arguments">Those of the call, behind the count.</param>
/// <param name="Limits">For indices that no check covers, the last arguments of <c>Loops.WhileInside</c>.</param>
/// <param name="Totals">The variables that it gathers into, each with the copy that stands in for it during the call.</param>
internal sealed record LanePlan(LanesModel Model, string[] Arguments, string[] Limits, (string Variable, string Copy)[] Totals)
{
    public bool AddsInOrder => Model.Accumulators.Any(total => total.Combine == Op.AddInOrder);
}

/// <summary>Chooses which loop of each branch of a nest runs across lanes.</summary>
internal static class LaneChoice
{
    /// <summary>A loop this short is unrolled inside the lanes of the one around it.</summary>
    private const int MostTurnsToUnroll = 7;

    /// <summary>The innermost loop comes first, then those around it. Adding lanes one by one is the last resort.</summary>
    public static void Choose(Nest nest)
    {
        foreach (bool addsInOrder in new[] { false, true })
        {
            Choose(nest, nest.Root, addsInOrder);
        }
    }

    private static void Choose(Nest nest, Loop loop, bool addsInOrder)
    {
        if (loop.Lanes is not null)
        {
            return;
        }

        loop.Children.ForEach(child => Choose(nest, child, addsInOrder));
        bool mayGain = !addsInOrder || loop.Obstacle?.Contains("must stay in order") == true;
        if (loop.SelfAndDescendants.All(inner => inner.Lanes is null) && mayGain)
        {
            string? obstacle = loop.Count switch
            {
                null => "it does not count an int toward a fixed end",
                { Turns: <= MostTurnsToUnroll } => "it is too short",
                _ => new LanePlanner(nest, loop, loop.Count, addsInOrder).Plan(),
            };
            loop.Obstacle = loop.Lanes is null ? loop.Obstacle ?? obstacle : null;
        }
    }
}
