namespace Rankwise.Analyzers.Shapes;

/// <summary>The rules of members that take a list of lengths or of axes.</summary>
internal static class Reshaping
{
    /// <summary>A new array.</summary>
    public static ArrayShape? Create(Call call, ArrayShape lengths) =>
        lengths.Axes.FirstOrDefault(axis => axis.Length?.IsNegative == true) is { } negative
            ? call.Report(ShapeRules.WrongCount, call.Syntax, $"The shape {lengths} has a negative length", [negative])
            : lengths;

    /// <summary>A new array from a list of lengths, which must suit the class that it is made in.</summary>
    public static ArrayShape? CreateInClass(Call call, int position)
    {
        (ArrayShape lengths, ArrayShape? own) = (call.ListAt(position), call.Operation.Type is { } type ? ArrayTypes.ShapeOf(type) : null);
        return
            own?.Rank is { } rank
            && lengths.Rank is { } given
            && (rank != given || own.Axes.Zip(lengths.Axes, (axis, length) => Length.Differ(axis.Length, length.Length)).Contains(true))
            ? call.Report(
                ShapeRules.WrongClass,
                call.Syntax,
                $"The shape {lengths} does not suit this class, whose axes are {own}",
                lengths.Axes
            )
            : Create(call, lengths);
    }

    /// <summary>An array made of all the values in the first argument.</summary>
    public static ArrayShape? Fill(Call call) =>
        Create(call, call.Numbers(1)) is { } lengths ? WithSameCount(call, call.Arguments[0], lengths) : null;

    public static ArrayShape? Reshape(Call call)
    {
        ArrayShape lengths = call.Numbers();
        Axis[] inferred = [.. lengths.Axes.Where(axis => axis.Length?.Constant == -1)];
        ArrayShape given = lengths.Select((axis, _) => axis.Length?.Constant == -1 ? new Axis(1) : axis);
        if (inferred.Length > 1 || given.Axes.Any(axis => axis.Length?.IsNegative == true))
        {
            return call.Report(ShapeRules.WrongCount, call.Syntax, $"The shape {lengths} has a negative length other than one -1", []);
        }

        if (inferred.Length == 0)
        {
            return WithoutInference(call, lengths);
        }

        Length? count = call.Shape.Count;
        bool cannotDivide = given.Count?.Constant is { } others && (others == 0 || Length.Differ(count, (Length)others * Atom.Placeholder));
        if (!cannotDivide)
        {
            return lengths.Select((axis, _) => axis.Length?.Constant == -1 ? Remaining(call, given) : axis);
        }

        string elements = $"{count?.ToString() ?? "number of"} elements";
        FormattableString message =
            $"{call.Receiver!.Described}, and no one length in place of -1 gives its {elements} the shape {lengths}";
        return call.Report(ShapeRules.WrongCount, call.Syntax, message, call.Shape.Axes);
    }

    public static ArrayShape? BroadcastTo(Call call) =>
        Create(call, call.Numbers()) is { } lengths
            ? Broadcasting.Into(
                call,
                [call.Receiver!],
                new Operand(call.Syntax, new ArrayFact(lengths), "result"),
                rule: ShapeRules.CannotBroadcast
            )
            : null;

    public static ArrayShape? Permute(Call call)
    {
        ArrayShape axes = call.Numbers();
        if (axes.Rank is not { } rank)
        {
            return call.Shape.Rank is { } unchanged ? ArrayShape.OfRank(unchanged) : null;
        }

        int[] known = [.. axes.Axes.Select(axis => axis.Length?.Constant).OfType<int>().Select(axis => axis < 0 ? axis + rank : axis)];
        if (!call.Shape.AllowsRank(rank) || known.Any(axis => axis < 0 || axis >= rank) || known.Distinct().Count() != known.Length)
        {
            return call.Report(
                ShapeRules.NotAPermutation,
                call.Syntax,
                $"{call.Receiver!.Described}, and {axes} does not name each of its axes once",
                []
            );
        }

        return axes.Select((axis, _) => axis.Length?.Constant is { } from ? call.Shape.WithRank(rank)[from] : Axis.Unknown);
    }

    /// <summary>The inferred length. If it is just one of the old axes, it keeps that axis's name.</summary>
    private static Axis Remaining(Call call, ArrayShape given) =>
        call.Shape.Count?.DivideExactly(given.Count) is var length && given.Count?.Constant == 1 && call.Shape.Rank == 1
            ? call.Shape[0]
            : new Axis(length, call.Syntax);

    /// <summary>A variable may still hold -1 at run time, and then its axis has another length than the variable says.</summary>
    private static ArrayShape? WithoutInference(Call call, ArrayShape lengths)
    {
        Length?[] own = [.. call.Shape.Axes.Select(axis => axis.Length), call.Shape.Count];
        bool IsLength(Axis axis) => Length.Differ(axis.Length, -1) || axis.Length?.IsNeverNegative(own) == true;
        return lengths.Axes.All(IsLength) || lengths.Count?.Equals(call.Shape.Count) == true
            ? WithSameCount(call, call.Receiver!, lengths)
            : lengths.Select((axis, _) => IsLength(axis) ? axis : axis with { Length = null });
    }

    private static ArrayShape? WithSameCount(Call call, Operand source, ArrayShape lengths) =>
        Length.Differ(source.Shape.Count, lengths.Count)
            ? call.Report(
                ShapeRules.WrongCount,
                call.Syntax,
                $"{source.Described} with {source.Shape.Count} elements, but {lengths} has {lengths.Count}",
                source.Shape.Axes
            )
            : lengths;
}
