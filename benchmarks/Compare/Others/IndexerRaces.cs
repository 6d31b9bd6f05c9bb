using System.Numerics.Tensors;

namespace Rankwise.Benchmarks;

/// <summary>Loops that compute <c>y = 2 x + 1</c> element by element, at ranks 1 to 4.</summary>
internal static class IndexerRaces
{
    public const string Rectangular = "float[,]";
    public const string RowSpans = "Row spans";
    public const string Flat = "Flat array";

    private const int Count = 65536;

    public static IEnumerable<(string Name, Func<Race> Create)> All() =>
        Enumerable.Range(1, 4).Select(rank => ($"indexer, rank {rank}", (Func<Race>)(() => Create(rank))));

    private static Race Create(int rank)
    {
        int[] lengths = rank switch
        {
            1 => [Count],
            2 => [256, 256],
            3 => [16, 16, 256],
            _ => [4, 8, 8, 256],
        };
        (float[] flatX, float[] flatY) = (Data.Random<float>(0, 1, Count).ToArray(), new float[Count]);
        (ArrayFloat x, ArrayFloat y) = (ArrayFloat.Wrap(flatX, lengths), ArrayFloat.Wrap(flatY, lengths));
        (Array plainX, Array plainY) = (Array.CreateInstance(typeof(float), lengths), Array.CreateInstance(typeof(float), lengths));
        Buffer.BlockCopy(flatX, 0, plainX, 0, Count * sizeof(float));
        (Tensor<float> tensorX, Tensor<float> tensorY) = (Data.ToTensor(x), Data.ToTensor(y));
        (ArrayFloat.D2 rowsX, ArrayFloat.D2 rowsY) = (x.Reshape(-1, lengths[^1]), y.Reshape(-1, lengths[^1]));

        (Action ours, Action theirs) = rank switch
        {
            1 => (() => Loop((ArrayFloat.D1)x, (ArrayFloat.D1)y), () => Loop((float[])plainX, (float[])plainY)),
            2 => (() => Loop((ArrayFloat.D2)x, (ArrayFloat.D2)y), () => Loop((float[,])plainX, (float[,])plainY)),
            3 => (() => Loop((ArrayFloat.D3)x, (ArrayFloat.D3)y), () => Loop((float[,,])plainX, (float[,,])plainY)),
            _ => ((Action)(() => Loop((ArrayFloat.D4)x, (ArrayFloat.D4)y)), (Action)(() => Loop((float[,,,])plainX, (float[,,,])plainY))),
        };

        double[] Ours() => Data.Sample<float>(flatY);
        return new Race(
            $"indexer, rank {rank}",
            Count,
            [
                new Contestant(Contestant.Rankwise, ours, Ours),
                new Contestant(Rectangular, theirs, () => Data.Sample<float>([.. plainY.Cast<float>()])),
                new Contestant(Contestant.Tensor, () => Loop(tensorX, tensorY), () => Data.Sample<float>([.. tensorY])),
                new Contestant(RowSpans, () => LoopRows(rowsX, rowsY), Ours),
                new Contestant(Flat, () => Loop(flatX, flatY), Ours),
            ]
        )
        {
            Reset = () => y.Fill(0),
        };
    }

    private static void LoopRows(ArrayFloat.D2 x, ArrayFloat.D2 y)
    {
        for (int row = 0, rows = x.Shape[0]; row < rows; row++)
        {
            Span<float> from = x.RowSpan(row),
                to = y.RowSpan(row);
            for (int i = 0; i < from.Length; i++)
            {
                to[i] = (2 * from[i]) + 1;
            }
        }
    }

    private static void Loop(Tensor<float> x, Tensor<float> y)
    {
        Span<nint> index = stackalloc nint[x.Rank];
        for (int axis = 0; axis >= 0; )
        {
            y[index] = (2 * x[index]) + 1;
            for (axis = index.Length - 1; axis >= 0 && ++index[axis] == x.Lengths[axis]; axis--)
            {
                index[axis] = 0;
            }
        }
    }

    private static void Loop(ArrayFloat.D1 x, ArrayFloat.D1 y)
    {
        int n0 = x.Shape[0];
        for (int i = 0; i < n0; i++)
        {
            y[i] = (2 * x[i]) + 1;
        }
    }

    private static void Loop(float[] x, float[] y)
    {
        int n0 = x.Length;
        for (int i = 0; i < n0; i++)
        {
            y[i] = (2 * x[i]) + 1;
        }
    }

    private static void Loop(ArrayFloat.D2 x, ArrayFloat.D2 y)
    {
        int n0 = x.Shape[0],
            n1 = x.Shape[1];
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                y[i, j] = (2 * x[i, j]) + 1;
            }
        }
    }

    private static void Loop(float[,] x, float[,] y)
    {
        int n0 = x.GetLength(0),
            n1 = x.GetLength(1);
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                y[i, j] = (2 * x[i, j]) + 1;
            }
        }
    }

    private static void Loop(ArrayFloat.D3 x, ArrayFloat.D3 y)
    {
        int n0 = x.Shape[0],
            n1 = x.Shape[1],
            n2 = x.Shape[2];
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                for (int k = 0; k < n2; k++)
                {
                    y[i, j, k] = (2 * x[i, j, k]) + 1;
                }
            }
        }
    }

    private static void Loop(float[,,] x, float[,,] y)
    {
        int n0 = x.GetLength(0),
            n1 = x.GetLength(1),
            n2 = x.GetLength(2);
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                for (int k = 0; k < n2; k++)
                {
                    y[i, j, k] = (2 * x[i, j, k]) + 1;
                }
            }
        }
    }

    private static void Loop(ArrayFloat.D4 x, ArrayFloat.D4 y)
    {
        int n0 = x.Shape[0],
            n1 = x.Shape[1],
            n2 = x.Shape[2],
            n3 = x.Shape[3];
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                for (int k = 0; k < n2; k++)
                {
                    for (int l = 0; l < n3; l++)
                    {
                        y[i, j, k, l] = (2 * x[i, j, k, l]) + 1;
                    }
                }
            }
        }
    }

    private static void Loop(float[,,,] x, float[,,,] y)
    {
        int n0 = x.GetLength(0),
            n1 = x.GetLength(1),
            n2 = x.GetLength(2),
            n3 = x.GetLength(3);
        for (int i = 0; i < n0; i++)
        {
            for (int j = 0; j < n1; j++)
            {
                for (int k = 0; k < n2; k++)
                {
                    for (int l = 0; l < n3; l++)
                    {
                        y[i, j, k, l] = (2 * x[i, j, k, l]) + 1;
                    }
                }
            }
        }
    }
}
