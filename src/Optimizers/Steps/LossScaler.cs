namespace Rankwise.Optimizers;

/// <summary>The state of loss scaling.</summary>
/// <param name="Scale">The scale for the next step.</param>
/// <param name="GoodSteps">The good steps since the scale last changed, or -1 before the first overflow.</param>
internal readonly record struct LossScaler(double Scale, long GoodSteps = -1)
{
    // Gradients that are all zero never overflow, and would drive the scale to infinity.
    private const double Greatest = 18446744073709551616.0;

    public LossScaler After(bool overflowed, LossScaling? settings) =>
        settings is not { IsDynamic: true } ? this
        : overflowed ? new(Math.Max(Scale / 2, 1), 0)
        : GoodSteps >= 0 && GoodSteps + 1 < settings.Interval ? new(Scale, GoodSteps + 1)
        : new(Scale < Greatest ? Scale * 2 : Scale, Math.Min(GoodSteps, 0));
}
