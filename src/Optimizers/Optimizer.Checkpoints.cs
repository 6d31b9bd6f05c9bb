using static System.FormattableString;

namespace Rankwise.Optimizers;

// The whole state as named arrays. docs/optimizers.md describes the format.
public abstract partial class Optimizer<T>
{
    private const string VersionKey = "format_version";
    private const long FormatVersion = 1;

    /// <summary>The schedule multiplier, which is 1 for optimizers that have none.</summary>
    private protected double Multiplier { get; set; } = 1;

    /// <summary>Copies of the parameters, their slots and the counters, ready for <c>Npz.Save</c>. The options and the hooks are not among them.</summary>
    public IReadOnlyDictionary<string, NdArray> ExportState()
    {
        Array.ForEach(parameters, static parameter => parameter.AdoptChanges());
        return Numbers().Concat(Arrays().Select(entry => (entry.Key, entry.Array.Copy()))).ToDictionary();
    }

    /// <summary>Overwrites the parameters, their slots and the counters, so that training goes on as if it had never stopped. Arrays of your own in the state are left alone.</summary>
    /// <exception cref="ArgumentException">An array is missing, is a slot that this optimizer lacks, or is of another type or shape. The message names it, and nothing has changed.</exception>
    public void ImportState(IReadOnlyDictionary<string, NdArray> state)
    {
        ArgumentNullException.ThrowIfNull(state);
        if (state.TryGetValue(VersionKey, out NdArray? version) && version is ArrayLong.D0 { Value: not FormatVersion and long other })
        {
            throw Misfit(Invariant($"it has format version {other}, and this Rankwise reads version {FormatVersion}"));
        }

        NdArray[] owned = [.. Arrays().Select(own => own.Array)];

        // Each array is fetched once, since a lazy dictionary may read it from a file.
        Dictionary<string, NdArray> given = Numbers()
            .Concat(Arrays())
            .ToDictionary(own => own.Key, own => Detached(Fetch(state, own.Key, own.Array), owned));
        if (
            state.Keys.FirstOrDefault(key =>
                !given.ContainsKey(key)
                && Path.GetExtension(key)
                    is ".values"
                        or ".first_moment"
                        or ".second_moment"
                        or ".max_second_moment"
                        or ".velocity"
                        or ".master"
            ) is
            { } extra
        )
        {
            throw Misfit($"this optimizer has no place for '{extra}'");
        }

        double Number(string key, double least = 0, double most = double.MaxValue) =>
            given[key].GetDouble(0) is var value && value >= least && value <= most
                ? value
                : throw Misfit(Invariant($"'{key}' cannot be {value}"));
        int Count(string key) => (int)Number(key, 0, int.MaxValue);
        var progress = new TrainingState(Count("epoch"), Count("batch"), (long)Number("iteration"), Count("batch_size"));
        var scaling = new LossScaler(Number("loss_scale", 1), (long)Number("good_steps", -1));
        (State, scaler, LearningRate, Multiplier) = (
            progress,
            options.LossScaling is { IsDynamic: true } ? scaling : scaler,
            Number("learning_rate"),
            Number("eta")
        );
        foreach ((string key, NdArray own) in Arrays())
        {
            own.Accept(new Overwriter(given[key]));
        }

        Array.ForEach(parameters, static parameter => parameter.Restored());
    }

    private static ArgumentException Misfit(string reason) => new($"ImportState: the state does not fit: {reason}.");

    private static NdArray Fetch(IReadOnlyDictionary<string, NdArray> state, string key, NdArray own) =>
        state.GetValueOrDefault(key) is not { } array ? throw Misfit($"it has no '{key}'")
        : array.ElementType != own.ElementType ? throw Misfit($"'{key}' holds {array.ElementType.Name}, not {own.ElementType.Name}")
        : array.Shape != own.Shape ? throw new ShapeException(Misfit($"'{key}' has shape {array.Shape}, not {own.Shape}").Message)
        : array;

    /// <summary>A state may hold this optimizer's own arrays under other names. They must be read before any is overwritten.</summary>
    private static NdArray Detached(NdArray array, NdArray[] owned)
    {
        bool IsOwn<TElement>() => array is NdArray<TElement> typed && owned.OfType<NdArray<TElement>>().Any(typed.MayOverlap);

        // The slots of Half parameters hold floats.
        return IsOwn<T>() || (typeof(T) == typeof(Half) && IsOwn<float>()) ? array.Copy() : array;
    }

    private IEnumerable<(string Key, NdArray Array)> Numbers() =>
        [
            (VersionKey, ArrayLong.D0.From(FormatVersion)),
            ("epoch", ArrayLong.D0.From(State.Epoch)),
            ("batch", ArrayLong.D0.From(State.Batch)),
            ("iteration", ArrayLong.D0.From(State.Iteration)),
            ("batch_size", ArrayLong.D0.From(State.BatchSize)),
            ("learning_rate", ArrayDouble.D0.From(LearningRate)),
            ("eta", ArrayDouble.D0.From(Multiplier)),
            ("loss_scale", ArrayDouble.D0.From(scaler.Scale)),
            ("good_steps", ArrayLong.D0.From(scaler.GoodSteps)),
        ];

    private IEnumerable<(string Key, NdArray Array)> Arrays() =>
        parameters.SelectMany(parameter =>
            parameter.Slots.Prepend(new("values", parameter.Values)).Select(slot => ($"{parameter.Name}.{slot.Key}", slot.Value))
        );

    private sealed class Overwriter(NdArray source) : IArrayVisitor<NdArray>
    {
        public NdArray Visit<TElement>(NdArray<TElement> array)
        {
            ((NdArray<TElement>)source).CopyTo(array);
            return array;
        }
    }
}
