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
        // Only the squares of doubles can overflow or underflow here.
        double squares = StepKernels.Squares(Gradient, 1);
        double scale =
            double.IsInfinity(squares) ? 1e-200
            : squares < 1e-280 && typeof(T) == typeof(double) ? 1e200
            : 1;
        return Math.Sqrt(scale == 1 ? squares : StepKernels.Squares(Gradient, scale)) / scale;
    }

    internal override bool HasFiniteGradient() => StepKernels.AreFinite(Gradient);

    internal override void Update(IUpdateRule rule) => rule.Apply(Values, Gradient, slots, Scale);
}
