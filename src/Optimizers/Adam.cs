using System.Numerics;

namespace Rankwise.Optimizers;

/// <summary>Adam, and by its options AdamW, AMSGrad, AdaBound and AMSBound.</summary>
/// <typeparam name="T"><see cref="float"/>, <see cref="double"/> or <see cref="Half"/>.</typeparam>
public sealed class Adam<T> : Optimizer<T>, IUpdateRule
    where T : IFloatingPointIeee754<T>
{
    private (double Beta1, double Rate, double Epsilon, double Lowest, double Highest, double Kept) next;

    /// <summary>Creates an optimizer whose moments are zero.</summary>
    /// <param name="parameters">The arrays to update, of any rank and layout.</param>
    /// <param name="options">The settings, or null for the defaults.</param>
    /// <param name="names">The parameters' names in messages and checkpoints, or null for their positions.</param>
    /// <exception cref="ArgumentOutOfRangeException">A setting is out of range.</exception>
    public Adam(IEnumerable<NdArray<T>> parameters, AdamOptions? options = null, IEnumerable<string>? names = null)
        : base(
            parameters,
            names,
            options ??= AdamOptions.PyTorch,
            options.AmsGrad ? ["first_moment", "second_moment", "max_second_moment"] : ["first_moment", "second_moment"]
        ) => (Options, Eta) = (options, options.Eta);

    /// <summary>The settings.</summary>
    public AdamOptions Options { get; }

    /// <summary>The schedule multiplier, as for warm restarts. It starts as that of the options.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value set is negative or not finite.</exception>
    public double Eta
    {
        get => Multiplier;
        set => Multiplier = OptimizerOptions.NotNegative(nameof(Eta), value);
    }

    void IUpdateRule.Apply<TWork>(NdArray<TWork> values, NdArray<TWork> gradient, NdArray<TWork>[] slots, double scale)
    {
        static TWork Of(double number) => TWork.CreateTruncating(number);
        (TWork limit, TWork penalty) = (
            Of(Options.ClipValue ?? double.PositiveInfinity),
            Of(Options.DecoupledWeightDecay ? 0 : Options.WeightDecay)
        );
        (TWork meanShare, TWork squareShare) = (Of(1 - next.Beta1), Of(1 - Options.Beta2));
        if (Options.AmsGrad)
        {
            StepKernels.AmsGrad(
                values,
                gradient,
                slots[0],
                slots[1],
                slots[2],
                Of(scale),
                limit,
                penalty,
                meanShare,
                squareShare,
                Of(next.Rate),
                Of(next.Epsilon),
                Of(next.Lowest),
                Of(next.Highest),
                Of(next.Kept)
            );
        }
        else if (scale == 1 && TWork.IsZero(penalty) && Options is { ClipValue: null, AdaBound: false })
        {
            StepKernels.PlainAdam(
                values,
                gradient,
                slots[0],
                slots[1],
                meanShare,
                squareShare,
                Of(next.Rate),
                Of(next.Epsilon),
                Of(next.Kept)
            );
        }
        else
        {
            StepKernels.Adam(
                values,
                gradient,
                slots[0],
                slots[1],
                Of(scale),
                limit,
                penalty,
                meanShare,
                squareShare,
                Of(next.Rate),
                Of(next.Epsilon),
                Of(next.Lowest),
                Of(next.Highest),
                Of(next.Kept)
            );
        }
    }

    // Both bias corrections, and eta, move into the constants.
    private protected override IUpdateRule PrepareRule(double rate)
    {
        (double time, double beta1) = (State.Iteration + 1, ScheduledMomentum(Options.Beta1));
        double root = Math.Sqrt(1 - Math.Pow(Options.Beta2, time));
        double final = Eta * Options.FinalRate * rate / Options.LearningRate;
        next = (
            beta1,
            Eta * rate * root / (1 - Math.Pow(beta1, time)),
            Options.Epsilon * (Options.EpsilonPlacement == EpsilonPlacement.AfterBiasCorrection ? root : 1),
            Options.AdaBound ? final * (1 - (1 / ((Options.Gamma * time) + 1))) : 0,
            Options.AdaBound ? final * (1 + (1 / (Options.Gamma * time))) : double.PositiveInfinity,
            Options.DecoupledWeightDecay ? 1 - (Eta * Options.WeightDecay * (Options.DecayFollowsRate ? rate : 1)) : 1
        );
        return this;
    }
}
