namespace Rankwise.Optimizers;

/// <summary>
/// With loss scaling you compute the gradients of the loss times <see cref="Optimizer{T}.LossScale"/>,
/// and the optimizer divides again. A gradient that is not finite makes it skip the whole step.
/// </summary>
public sealed record LossScaling
{
    /// <summary>The scale at the start.</summary>
    public double InitialScale { get; init; } = 1;

    /// <summary>
    /// Whether the scale adapts. A skipped step then halves it, but not below 1. It doubles at
    /// every step until the first skipped one, and after that once per <see cref="Interval"/>.
    /// </summary>
    public bool IsDynamic { get; init; } = true;

    /// <summary>After how many good steps in a row the scale doubles.</summary>
    public int Interval { get; init; } = 1000;

    /// <summary>A scale that never changes.</summary>
    public static LossScaling Static(double scale) => new() { InitialScale = scale, IsDynamic = false };

    /// <summary>A scale that adapts, starting from 1.</summary>
    public static LossScaling Dynamic(int interval = 1000) => new() { Interval = interval };

    internal void Validate()
    {
        OptimizerOptions.Check(nameof(InitialScale), InitialScale, InitialScale >= 1, "at least 1");
        OptimizerOptions.Positive(nameof(Interval), Interval);
    }
}
