namespace Rankwise.Optimizers;

/// <summary>The settings of <see cref="Sgd{T}"/>. The defaults are PyTorch's. Vary a preset with <c>with</c>.</summary>
public sealed record SgdOptions : OptimizerOptions
{
    /// <summary>The defaults and the arithmetic of PyTorch.</summary>
    public static SgdOptions PyTorch { get; } = new();

    /// <summary>The defaults and the arithmetic of MXNet.jl.</summary>
    public static SgdOptions MXNet { get; } =
        new()
        {
            LearningRate = 0.01,
            WeightDecay = 1e-4,
            VelocityIncludesRate = true,
        };

    /// <summary>How much of the velocity stays at each step. At 0, and without a schedule for it, there is no velocity.</summary>
    public double Momentum { get; init; }

    /// <summary>Whether the update looks one step ahead along the velocity.</summary>
    public bool Nesterov { get; init; }

    /// <summary>Whether the velocity adds up gradients times the rate, and not the plain gradients. It matters only if the rate changes.</summary>
    public bool VelocityIncludesRate { get; init; }

    internal bool HasVelocity => Momentum != 0 || MomentumSchedule != Schedule.Fixed;

    internal override void Validate()
    {
        base.Validate();
        Fraction(nameof(Momentum), Momentum);
        Check(nameof(Momentum), Momentum, !Nesterov || HasVelocity, "above 0 for Nesterov");
    }
}
