namespace Rankwise.Algebra.Tests;

/// <summary>Inputs and a plain reference.</summary>
internal static class Samples
{
    /// <summary>A copy in a random layout.</summary>
    public static NdArray<T> Scattered<T>(NdArray<T> values, Random random)
    {
        NdArray<T> view = RandomViews.Within(NdArray<T>.Zeros((8 * (int)values.Count) + 400), [.. values.Shape], random).Array;
        values.CopyTo(view);
        return view;
    }

    /// <summary>Small whole numbers, whose products are exact in every type, in a random layout.</summary>
    public static NdArray<T> Of<T>(Random random, Func<Random, T> draw, params int[] lengths) =>
        Scattered(NdArray<int>.Zeros(lengths).Map(_ => draw(random)), random);

    public static NdArray<T> NaiveProduct<T>(NdArray<T> left, NdArray<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        (T[] a, T[] b, int inner, int columns) = (left.ToArray(), right.ToArray(), left.Shape[1], right.Shape[1]);
        NdArray<T> product = NdArray<T>.Full([left.Shape[0], columns], T.AdditiveIdentity);
        Span<T> sums = product.AsSpan();
        for (int at = 0; at < sums.Length; at++)
        {
            for (int k = 0; k < inner; k++)
            {
                sums[at] += a[(at / columns * inner) + k] * b[(k * columns) + (at % columns)];
            }
        }

        return product;
    }

    public static void AssertSame<T>(NdArray<T> expected, NdArray<T> actual) =>
        Assert.True(expected.ContentEquals(actual), $"Expected {expected.Shape}:\n{expected}\nActual {actual.Shape}:\n{actual}");
}

/// <summary>A ring whose multiplication does not commute, and whose conjugate reverses products.</summary>
public readonly record struct Block(int A, int B, int C, int D)
    : IAdditionOperators<Block, Block, Block>,
        IMultiplyOperators<Block, Block, Block>,
        IAdditiveIdentity<Block, Block>,
        IMultiplicativeIdentity<Block, Block>,
        IConjugable<Block>
{
    public static Block AdditiveIdentity => default;

    public static Block MultiplicativeIdentity => new(1, 0, 0, 1);

    public static Block operator +(Block x, Block y) => new(x.A + y.A, x.B + y.B, x.C + y.C, x.D + y.D);

    public static Block operator *(Block x, Block y) =>
        new((x.A * y.A) + (x.B * y.C), (x.A * y.B) + (x.B * y.D), (x.C * y.A) + (x.D * y.C), (x.C * y.B) + (x.D * y.D));

    public static Block Draw(Random random) =>
        random.Next(2) == 0 ? default : new(random.Next(3), random.Next(3), random.Next(3), random.Next(3));

    public Block Conjugate() => new(A, C, B, D);
}

[ArrayOf<double>("3 3")]
public partial struct Matrix3;

[ArrayOf<float>("4 4")]
public partial struct Matrix4;

[ArrayOf<double>("lat lon")]
public partial class Map;
