using Rankwise.Algebra;

namespace Graphs;

/// <summary>In the min-plus semiring, the k-th power of a map holds the cheapest ways along at most k roads.</summary>
internal static class ShortestPaths
{
    private static readonly string[] Places = ["Harbour", "Mill", "Market", "Bridge", "Castle", "Island"];
    private static readonly (int From, int To, double Minutes)[] Roads =
    [
        (0, 1, 7),
        (0, 2, 9),
        (0, 4, 30),
        (1, 2, 1),
        (1, 3, 15),
        (2, 3, 11),
        (3, 4, 6),
    ];

    public static void Show()
    {
        ArrayMinPlus.D2 map = ArrayMinPlus.D2.Identity(Places.Length);
        foreach ((int from, int to, double minutes) in Roads)
        {
            map[from, to] = map[to, from] = minutes;
        }

        ArrayMinPlus.D2 shortest = map.MatrixPower(Places.Length - 1);
        Console.WriteLine($"Minutes between {string.Join(", ", Places)}:\n{shortest}");
        Console.WriteLine($"{Places[0]} to {Places[4]}: {map[0, 4]} directly, {shortest[0, 4]} at best");
    }
}
