namespace Rankwise.Tests.Support;

/// <summary>A view, and the model of which buffer positions it should show.</summary>
internal sealed record ModelledView<T>(NdArray<T> Array, Model Model);

/// <summary>Makes random views, each step applied to the array and to its model.</summary>
internal static class RandomViews
{
    public static int[] Lengths(Random random)
    {
        int rank = random.Next(10);
        int longest = rank switch
        {
            <= 1 => 150,
            2 => 40,
            3 => 10,
            <= 5 => 4,
            _ => 2,
        };
        return [.. Enumerable.Range(0, rank).Select(_ => random.Next(30) == 0 ? 0 : random.Next(1, longest + 1))];
    }

    public static ModelledView<T> Chain<T>(ModelledView<T> view, Random random)
    {
        for (int steps = random.Next(7); steps > 0; steps--)
        {
            view = Step(view, random);
        }

        return view;
    }

    /// <summary>A view of exactly these lengths into a flat array, at a random place, with gaps, flips and any order of axes.</summary>
    public static ModelledView<T> Within<T>(NdArray<T> flat, int[] lengths, Random random)
    {
        int[] order = Shuffled(lengths.Length, random.Next(2) == 0 ? null : random);
        int[] steps = [.. lengths.Select((_, axis) => axis < lengths.Length - 3 ? 1 : random.GetItems([1, 1, 1, -1, 2, -2], 1)[0])];
        int[] stored = [.. order.Select(axis => lengths[axis]).Select((length, axis) => length * Math.Abs(steps[axis]))];
        int count = Model.CountOf(stored);
        int start = random.Next(Math.Min((int)flat.Count - count, random.Next(2) == 0 ? 4 : 400) + 1);

        var view = new ModelledView<T>(
            flat.Slice(0, start..(start + count)).ReshapeView(stored),
            new Model(stored, [.. Enumerable.Range(start, count)])
        );
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            view = Stepped(view, axis, steps[axis]);
        }

        int[] back = [.. Enumerable.Range(0, lengths.Length).Select(axis => Array.IndexOf(order, axis))];
        return new ModelledView<T>(view.Array.Permute(back), view.Model.Permute(back));
    }

    /// <summary>Lengths that broadcast to the given ones.</summary>
    public static int[] BroadcastableTo(int[] lengths, Random random) =>
        random.Next(2) == 0
            ? lengths
            : [.. lengths.Skip(random.Next(lengths.Length + 1) / 2).Select(length => random.Next(3) == 0 ? 1 : length)];

    private static int[] Shuffled(int count, Random? random)
    {
        int[] items = [.. Enumerable.Range(0, count)];
        random?.Shuffle(items);
        return items;
    }

    private static ModelledView<T> Stepped<T>(ModelledView<T> view, int axis, int step)
    {
        IEnumerable<int> all = Enumerable.Range(0, view.Model.Lengths[axis]);
        return new(
            view.Array.Step(axis, step),
            view.Model.Take(axis, [.. (step < 0 ? all.Reverse() : all).Where((_, count) => count % step == 0)])
        );
    }

    private static ModelledView<T> Step<T>(ModelledView<T> view, Random random)
    {
        (NdArray<T> array, Model model) = view;
        int axis = random.Next(model.Rank);
        int length = model.Rank == 0 ? 0 : model.Lengths[axis];
        int spelledAxis = random.Next(2) == 0 ? axis : axis - model.Rank;
        int start = random.Next(length + 1) / 2;
        int end = length - (random.Next(length - start + 1) / 2);

        switch (random.Next(model.Rank == 0 ? 4 : 8))
        {
            case 0:
                return new(array.Transpose(), model.Permute([.. Enumerable.Range(0, model.Rank).Reverse()]));
            case 1:
                int[] axes = Shuffled(model.Rank, random);
                return new(array.Permute(axes), model.Permute(axes));
            case 2 when model.Positions.Length < 300:
                int[] stretched = [random.Next(1, 4), .. model.Lengths.Select(old => old == 1 ? random.Next(1, 3) : old)];
                return new(array.BroadcastTo(stretched), model.BroadcastTo(stretched));
            case 2 or 3:
                int[] factors = Factors(model.Positions.Length, random);
                return new(array.Reshape(factors), model with { Lengths = factors });
            case 4:
                return new(array.Flip(spelledAxis), model.Take(axis, [.. Enumerable.Range(0, length).Reverse()]));
            case 5:
                return Stepped(view, axis, random.GetItems([2, 3, -2, -3, 100], 1)[0]);
            case 6 when start < length:
                return new(array.Slice(spelledAxis, start), model.Slice(axis, start));
            default:
                return new(array.Slice(spelledAxis, start..end), model.Take(axis, [.. Enumerable.Range(start, end - start)]));
        }
    }

    private static int[] Factors(int count, Random random)
    {
        List<int> factors = [];
        for (int more = random.Next(4); more > 0; more--)
        {
            int[] divisors = count == 0 ? [1, 2] : [.. Enumerable.Range(1, count).Where(divisor => count % divisor == 0)];
            factors.Add(divisors[random.Next(divisors.Length)]);
            count /= factors[^1];
        }

        return [.. factors, count];
    }
}
