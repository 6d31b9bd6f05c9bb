using System.Numerics;
using System.Runtime.InteropServices;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>
/// The arguments of a random method. Their axes are mostly <see cref="N"/> long, and now and then not; they have any layout, and may
/// share memory. Two worlds from one seed are alike in every bit, and share nothing.
/// </summary>
/// <typeparam name="T">The element type of most arrays.</typeparam>
public sealed class World<T>
    where T : unmanaged, INumberBase<T>
{
    private const int Rooms = 12;

    private readonly Random random;
    private readonly bool isRagged;
    private readonly bool isStrided;
    private readonly bool isAliased;
    private readonly T[] memory;
    private readonly NdArray<T> whole;
    private readonly int[] integers;
    private readonly int room;
    private readonly List<NdArray<T>> made = [];
    private readonly List<(NdArray? Array, int[] Values)> kept = [];
    private int nextRoom;

    /// <summary>Makes the world of a seed.</summary>
    public World(int seed, bool isLarge)
    {
        random = new Random(seed);
        N =
            isLarge ? random.Next(330, 400)
            : random.Next(8) == 0 ? random.Next(4)
            : random.Next(4, random.Next(3) == 0 ? 80 : 24);
        (isRagged, isStrided, isAliased) = (random.Next(5) == 0, random.Next(4) == 0, random.Next(3) == 0);
        room = ((isStrided ? 2 : 1) * (N + 3) * (N + 3) * (isLarge ? 1 : 3)) + 80;
        memory = new T[Rooms * room];
        whole = NdArray<T>.Wrap(System.Numerics.Tensors.Tensor.Create(memory));
        bool hasSpecials = random.Next(3) == 0;
        T[] values = [.. Enumerable.Range(0, 1021).Select(_ => Value(hasSpecials))];
        for (int index = 0; index < memory.Length; index++)
        {
            memory[index] = values[(index + (index / 1021 * 7)) % 1021];
        }

        (A, B, C, X, Y) = (Make(N, N), Make(N, N), Make(N, N), Make(N), Make(N));
        Cube = Make(isLarge ? 1 : 3, N, N);
        (First, Second) = (Make(N), Make(N));
        integers = [.. Enumerable.Range(0, N + 2).Select(_ => isRagged && random.Next(40) == 0 ? random.Next(-1, N + 2) : random.Next(N))];
        Places = ArrayInt.D1.Wrap(integers)[..Length(N)];
        Flat = isAliased && random.Next(2) == 0 ? memory : memory[..(Length(N) * N)];
        Grid = new T[Length(N), Length(N)];
        memory.AsSpan(0, Grid.Length).CopyTo(Cells);
        SpanStart = Start();
        Number = Value(hasSpecials);
        B = isRagged && random.Next(20) == 0 ? null! : B;
        Rows = new T[Length(N)][];
        for (int row = 0; row < Rows.Length; row++)
        {
            Rows[row] = isAliased && random.Next(4) == 0 ? (row == 0 ? Flat : Rows[row - 1]) : memory[row..(row + Length(N))];
        }
    }

    /// <summary>The usual length.</summary>
    public int N { get; }

    /// <summary>A matrix.</summary>
    public NdArray<T> A { get; }

    /// <summary>A matrix, or seldom null.</summary>
    public NdArray<T> B { get; }

    /// <summary>A matrix.</summary>
    public NdArray<T> C { get; }

    /// <summary>A vector.</summary>
    public NdArray<T> X { get; }

    /// <summary>A vector.</summary>
    public NdArray<T> Y { get; }

    /// <summary>A few matrices.</summary>
    public NdArray<T> Cube { get; }

    /// <summary>A vector of the usual length, or a column that goes with <see cref="Second"/>.</summary>
    public NdArray<T> First { get; }

    /// <summary>The other.</summary>
    public NdArray<T> Second { get; }

    /// <summary>Indices, which are seldom out of range.</summary>
    public ArrayInt.D1 Places { get; }

    /// <summary>A matrix's worth of elements, which may be the memory of all the others.</summary>
    public T[] Flat { get; }

    /// <summary>A .NET matrix.</summary>
    public T[,] Grid { get; }

    /// <summary>A jagged matrix, some of whose rows may be one array.</summary>
    public T[][] Rows { get; }

    /// <summary>A single value.</summary>
    public T Number { get; }

    /// <summary>A span, which may share memory with the arrays.</summary>
    public Span<T> Span => memory.AsSpan(SpanStart, N);

    private int SpanStart { get; }

    private Span<T> Cells =>
        MemoryMarshal.CreateSpan(
            ref System.Runtime.CompilerServices.Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(Grid)),
            Grid.Length
        );

    /// <summary>Lets an array escape. It is compared at the end, with its class.</summary>
    public void Keep(NdArray array) => kept.Add((array, []));

    /// <summary>Records a value as it is now.</summary>
    public void Log<TValue>(TValue value)
        where TValue : INumberBase<TValue> => kept.Add((null, Bits([value])));

    /// <summary>The first thing in which another world differs, or null.</summary>
    public string? Difference(World<T> other)
    {
        static string Describe(NdArray? array) => $"{array?.GetType().Name} {array?.Shape} {array?.IsContiguous}";
        static int[] Contents((NdArray? Array, int[] Values) entry) =>
            entry.Array is NdArray<T> own ? Bits<T>(own.ToArray())
            : entry.Array is null ? entry.Values
            : Bits<double>(entry.Array.Cast<double>().ToArray());

        return !AreSame(memory, other.memory)
                ? $"the memory at {memory.Zip(other.memory).Index().Where(pair => !AreSame([pair.Item.First], [pair.Item.Second])).Select(pair => $"{pair.Index / room}:{pair.Index % room} {pair.Item}").First()}"
            : !AreSame(Flat, other.Flat) || !AreSame(Cells, other.Cells) || !integers.SequenceEqual(other.integers) ? "a .NET array"
            : !Rows.Zip(other.Rows).All(pair => pair.First == Flat || AreSame(pair.First, pair.Second)) ? "a jagged row"
            : kept.Count != other.kept.Count ? "the number of kept values"
            : kept.Zip(other.kept)
                .Index()
                .Where(pair =>
                    Describe(pair.Item.First.Array) != Describe(pair.Item.Second.Array)
                    || !Contents(pair.Item.First).SequenceEqual(Contents(pair.Item.Second))
                )
                .Select(pair => $"kept value {pair.Index}")
                .FirstOrDefault();
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"n = {N}{(isRagged ? ", ragged" : "")}{(isStrided ? ", strided" : "")}{(isAliased ? ", aliased" : "")}";

    private static bool AreSame(ReadOnlySpan<T> one, ReadOnlySpan<T> other) =>
        MemoryMarshal.AsBytes(one).SequenceEqual(MemoryMarshal.AsBytes(other)) || Bits(one).AsSpan().SequenceEqual(Bits(other));

    /// <summary>All NaNs count as one.</summary>
    private static int[] Bits<TValue>(ReadOnlySpan<TValue> values)
        where TValue : INumberBase<TValue>
    {
        static long OfReal(double real) => BitConverter.DoubleToInt64Bits(double.IsNaN(real) ? double.NaN : real);
        var bits = new long[2 * values.Length];
        for (int index = 0; index < values.Length; index++)
        {
            (bits[2 * index], bits[(2 * index) + 1]) = values[index] is Complex complex
                ? (OfReal(complex.Real), OfReal(complex.Imaginary))
                : (OfReal(double.CreateTruncating(values[index])), long.CreateTruncating(values[index]));
        }

        return MemoryMarshal.Cast<long, int>(bits).ToArray();
    }

    private T Value(bool maySurprise)
    {
        double[] specials = [0, -0.0, 0, -0.0, double.NaN, double.PositiveInfinity, 1e30, -1e30];
        double real = maySurprise && random.Next(12) == 0 ? specials[random.Next(specials.Length)] : random.Next(-90, 90) / 7.0;
        return typeof(T) == typeof(Complex) ? T.CreateTruncating(new Complex(real, random.Next(-9, 9) / 3.0))
            : T.IsZero(T.CreateTruncating(0.5)) ? T.CreateTruncating((long)real)
            : T.CreateTruncating(real);
    }

    private int Length(int usual) =>
        isRagged && random.Next(6) == 0 ? (random.Next(4) == 0 ? 1 : Math.Max(0, usual + random.Next(-1, 3))) : usual;

    /// <summary>An array has a room to itself, unless it moves in with the first, a few elements or a row away.</summary>
    private int Start() =>
        isAliased && random.Next(2) == 0
            ? (random.Next(3) == 0 ? Math.Min(N, 40) : 0) + random.Next(random.Next(2) == 0 ? 3 : 36)
            : (nextRoom++ * room) + random.Next(4);

    private NdArray<T> Make(params int[] usual)
    {
        if (isAliased && random.Next(5) == 0 && made.Find(array => array.Rank == usual.Length) is { } same)
        {
            return same;
        }

        int[] lengths = [.. usual.Select(Length)];
        int layout = isStrided ? random.Next(7) : -1;
        int[] stored =
            layout == 0
                ? [.. lengths.Reverse()]
                :
                [
                    .. lengths[..^1],
                    layout == 1 ? 2 * lengths[^1]
                    : layout == 2 ? lengths[^1] + 1
                    : lengths[^1],
                ];
        NdArray<T> part = whole.Slice(0, Start()..).Slice(0, ..stored.Aggregate((one, other) => one * other)).ReshapeView(stored);
        made.Add(
            layout switch
            {
                0 => part.Transpose(),
                1 => part.Step(-1, 2),
                2 => part.Slice(-1, 1..),
                3 => part.Flip(random.Next(lengths.Length)),
                4 when part.Count != 0 && random.Next(2) == 0 => part.Slice(random.Next(lengths.Length), ..1).BroadcastTo(lengths),
                _ => part,
            }
        );
        return made[^1];
    }
}
