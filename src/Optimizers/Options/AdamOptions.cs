using System.Text.Json.Serialization;

namespace Rankwise.Optimizers;

/// <summary>Where Adam adds its epsilon.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<EpsilonPlacement>))]
public enum EpsilonPlacement
{
    /// <summary>To the root of the corrected second moment, as in the paper's algorithm and PyTorch.</summary>
    AfterBiasCorrection,

    /// <summary>To the root of the raw second moment, as in Keras, Chainer and MXNet.</summary>
    BeforeBiasCorrection,
}

/// <summary>The settings of <see cref="Adam{T}"/>. The defaults are the paper's and PyTorch's. Vary a preset with <c>with</c>.</summary>
public sealed record AdamOptions : OptimizerOptions
{
    /// <summary>The defaults and the arithmetic of PyTorch's Adam. With <see cref="DecoupledWeightDecay"/>, those of its AdamW, but for the default decay.</summary>
    public static AdamOptions PyTorch { get; } = new();

    /// <summary>The defaults and the arithmetic of Keras.</summary>
    public static AdamOptions Keras { get; } =
        new()
        {
            Epsilon = 1e-7,
            EpsilonPlacement = EpsilonPlacement.BeforeBiasCorrection,
            DecoupledWeightDecay = true,
        };

    /// <summary>The defaults and the arithmetic of Chainer.</summary>
    public static AdamOptions Chainer { get; } =
        new()
        {
            EpsilonPlacement = EpsilonPlacement.BeforeBiasCorrection,
            DecoupledWeightDecay = true,
            DecayFollowsRate = false,
        };

    /// <summary>The defaults and the arithmetic of MXNet.jl.</summary>
    public static AdamOptions MXNet { get; } = new() { EpsilonPlacement = EpsilonPlacement.BeforeBiasCorrection, WeightDecay = 1e-5 };

    /// <summary>How much of the gradients' running mean stays at each step.</summary>
    public double Beta1 { get; init; } = 0.9;

    /// <summary>How much of the squared gradients' running mean stays at each step.</summary>
    public double Beta2 { get; init; } = 0.999;

    /// <summary>What keeps the divisor from being zero.</summary>
    public double Epsilon { get; init; } = 1e-8;

    /// <summary>Where <see cref="Epsilon"/> is added.</summary>
    public EpsilonPlacement EpsilonPlacement { get; init; }

    /// <summary>Whether to divide by the greatest raw second moment so far.</summary>
    public bool AmsGrad { get; init; }

    /// <summary>Whether weight decay shrinks the parameters directly, as in AdamW, and stays out of the gradient.</summary>
    public bool DecoupledWeightDecay { get; init; }

    /// <summary>Whether decoupled weight decay is multiplied by the learning rate.</summary>
    public bool DecayFollowsRate { get; init; } = true;

    /// <summary>The schedule multiplier at the start. It multiplies the whole update, decoupled decay included.</summary>
    public double Eta { get; init; } = 1;

    /// <summary>Whether each element's rate is held between bounds that close in on <see cref="FinalRate"/>. With <see cref="AmsGrad"/> this is AMSBound.</summary>
    public bool AdaBound { get; init; }

    /// <summary>The rate of the SGD that AdaBound turns into. It follows the learning rate in proportion.</summary>
    public double FinalRate { get; init; } = 0.1;

    /// <summary>How fast AdaBound's bounds close in.</summary>
    public double Gamma { get; init; } = 0.001;

    internal override void Validate()
    {
        base.Validate();
        Fraction(nameof(Beta1), Beta1);
        Fraction(nameof(Beta2), Beta2);
        NotNegative(nameof(Epsilon), Epsilon);
        NotNegative(nameof(Eta), Eta);
        Positive(nameof(FinalRate), FinalRate);
        Positive(nameof(Gamma), Gamma);
        Check(nameof(LearningRate), LearningRate, !AdaBound || LearningRate > 0, "above 0 for AdaBound");
        Check(nameof(EpsilonPlacement), (int)EpsilonPlacement, Enum.IsDefined(EpsilonPlacement), "one of the named values");
    }
}
