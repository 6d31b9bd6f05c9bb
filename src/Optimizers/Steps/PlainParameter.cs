using System.Numerics;

namespace Rankwise.Optimizers;

/// <summary>A parameter that is updated in its own precision.</summary>
internal sealed class PlainParameter<T> : Parameter<T>
    where T : IFloatingPointIeee754<T>
{
    private readonly NdArray<T>[] slots;

    public PlainParameter(string name, NdArray<T> values, string[] slotNames)
        : base(name, values)
    {
        slots = Array.ConvertAll(slotNames, _ => NdArray<T>.Zeros(values.Shape));
        Slots = slotNames.Zip(slots).ToDictionary(slot => slot.First, NdArray (slot) => slot.Second).AsReadOnly();
    }

    public override IReadOnlyDictionary<string, NdArray> Slots { get; }

    internal override double GradientNorm()
    {
        // Only doubles can overflow here, and those are the gradients most in need of clipping.
        const double Shrink = 1e-200;
        double squares = StepKernels.Squares(Gradient, 1);
        return double.IsInfinity(squares) ? Math.Sqrt(StepKernels.Squares(Gradient, Shrink)) / Shrink : Math.Sqrt(squares);
    }

    internal override bool HasFiniteGradient() => StepKernels.AreFinite(Gradient);

    internal override void Update(IUpdateRule rule) => rule.Apply(Values, Gradient, slots, Scale);
}
