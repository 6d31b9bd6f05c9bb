namespace Rankwise.Optimizers;

/// <summary>Parameters are updated one after the other. This keeps a gradient from being overwritten before its turn.</summary>
/// <param name="earlier">The arrays that a step writes before it reads this gradient.</param>
internal sealed class GradientGuard<T>(ArraySegment<NdArray<T>> earlier)
{
    // An array's memory never changes, so one that is passed at every step is checked only once.
    private readonly WeakReference<NdArray<T>?> lastSafe = new(null);
    private NdArray<T>? copy;

    /// <summary>One guard for each parameter, in the order of their updates.</summary>
    public static GradientGuard<T>[] ForEach(Parameter<T>[] parameters)
    {
        NdArray<T>[][] own = Array.ConvertAll(parameters, parameter =>
            parameter.Slots.Values.OfType<NdArray<T>>().Append(parameter.Values).ToArray()
        );
        NdArray<T>[] all = [.. own.SelectMany(arrays => arrays)];
        var guards = new GradientGuard<T>[parameters.Length];
        for (int index = 0, count = 0; index < guards.Length; count += own[index++].Length)
        {
            guards[index] = new(new(all, 0, count));
        }

        return guards;
    }

    /// <summary>The gradient itself, or a copy if an earlier update may change it.</summary>
    public NdArray<T> Protect(NdArray<T> gradient)
    {
        if (lastSafe.TryGetTarget(out NdArray<T>? safe) && safe == gradient)
        {
            return gradient;
        }

        foreach (NdArray<T> written in earlier.AsSpan())
        {
            if (written.MayOverlap(gradient))
            {
                copy ??= NdArray<T>.Zeros(gradient.Shape);
                gradient.CopyTo(copy);
                return copy;
            }
        }

        lastSafe.SetTarget(gradient);
        return gradient;
    }
}
