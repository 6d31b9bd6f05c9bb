using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Rankwise.Optimizers;

/// <summary>What a schedule counts as time.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ScheduleUnit>))]
public enum ScheduleUnit
{
    /// <summary>The finished epochs.</summary>
    Epoch,

    /// <summary>The updates made.</summary>
    Iteration,
}

/// <summary>How a learning rate or a momentum changes with a time <c>t</c> that starts at 0.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "Kind")]
[JsonDerivedType(typeof(FixedSchedule), "Fixed")]
[JsonDerivedType(typeof(ExponentialSchedule), "Exponential")]
[JsonDerivedType(typeof(InversePowerSchedule), "InversePower")]
public abstract record Schedule
{
    private protected Schedule() { }

    /// <summary>The initial value throughout.</summary>
    public static Schedule Fixed { get; } = new FixedSchedule();

    /// <summary>The initial value times <c>gamma^t</c>.</summary>
    public static Schedule Exponential(double gamma, ScheduleUnit unit = ScheduleUnit.Epoch) => new ExponentialSchedule(gamma, unit);

    /// <summary>The initial value times <c>(1 + gamma t)^-power</c>.</summary>
    public static Schedule InversePower(double gamma, double power, ScheduleUnit unit = ScheduleUnit.Epoch) =>
        new InversePowerSchedule(gamma, power, unit);

    /// <summary>The initial value over <c>1 + decay t</c>.</summary>
    public static Schedule InverseTime(double decay, ScheduleUnit unit = ScheduleUnit.Epoch) => InversePower(decay, 1, unit);

    /// <summary>Whatever a function returns; the initial value plays no part. Writing it as JSON is a <see cref="NotSupportedException"/>.</summary>
    public static Schedule From(Func<TrainingState, double> function) =>
        new DelegateSchedule(function ?? throw new ArgumentNullException(nameof(function)));

    /// <summary>The value for the next step.</summary>
    public abstract double ValueAt(double initial, TrainingState state);

    internal virtual void Validate() { }

    private protected static long Time(TrainingState state, ScheduleUnit unit) =>
        unit == ScheduleUnit.Epoch ? state.Epoch : state.Iteration;

    private sealed record DelegateSchedule(Func<TrainingState, double> Function) : Schedule
    {
        public override double ValueAt(double initial, TrainingState state) => Function(state);
    }
}

/// <summary>What <see cref="Schedule.Fixed"/> gives.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record FixedSchedule : Schedule
{
    /// <inheritdoc/>
    public override double ValueAt(double initial, TrainingState state) => initial;
}

/// <summary>What <see cref="Schedule.Exponential"/> gives.</summary>
/// <param name="Gamma">The factor per unit of time.</param>
/// <param name="Unit">What counts as time.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record ExponentialSchedule(double Gamma, ScheduleUnit Unit) : Schedule
{
    /// <inheritdoc/>
    public override double ValueAt(double initial, TrainingState state) => initial * Math.Pow(Gamma, Time(state, Unit));

    internal override void Validate() => OptimizerOptions.Check(nameof(Gamma), Gamma, Gamma is > 0 and <= 1, "above 0 and at most 1");
}

/// <summary>What <see cref="Schedule.InversePower"/> and <see cref="Schedule.InverseTime"/> give.</summary>
/// <param name="Gamma">The factor of the time.</param>
/// <param name="Power">The power of the divisor.</param>
/// <param name="Unit">What counts as time.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record InversePowerSchedule(double Gamma, double Power, ScheduleUnit Unit) : Schedule
{
    /// <inheritdoc/>
    public override double ValueAt(double initial, TrainingState state) => initial / Math.Pow(1 + (Gamma * Time(state, Unit)), Power);

    internal override void Validate()
    {
        OptimizerOptions.NotNegative(nameof(Gamma), Gamma);
        OptimizerOptions.NotNegative(nameof(Power), Power);
    }
}
