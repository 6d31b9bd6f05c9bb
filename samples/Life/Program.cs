using Life;
using Rankwise;

// A block of 3^10 cells still fits the counters.
const int MostDimensions = 10;
int[] numbers = [.. args.Select(argument => int.TryParse(argument, out int number) ? number : -1)];
(int dimensions, int generations) = (numbers.Length > 0 ? numbers[0] : 2, numbers.Length > 1 ? numbers[1] : 20);
if (numbers.Length > 2 || dimensions is < 1 or > MostDimensions || generations < 0)
{
    Console.Error.WriteLine($"Usage: Life [DIMENSIONS, 1 to {MostDimensions}] [GENERATIONS]");
    return 2;
}

int side = Math.Clamp((int)Math.Pow(200_000, 1.0 / dimensions), 3, 60);
ArrayBool cells = ArrayFloat.RandomUniform([.. Enumerable.Repeat(side, dimensions)], new Random(1)) < 0.3f;
Console.WriteLine($"Shape {cells.Shape}, held by the class {cells.GetType().FullName!.Replace('+', '.')}");
for (int generation = 1; generation <= generations; generation++)
{
    cells = Automaton.Step(cells);
    Console.WriteLine($"Generation {generation, 3}: {cells.Sum(), 7} alive");
}

Console.WriteLine("The first rows:");
foreach (ArrayRow<bool> row in cells.Reshape(-1, side)[..(int)Math.Min(20, cells.Count / side)].Rows())
{
    Console.WriteLine(string.Concat(row.ToArray().Select(alive => alive ? '#' : '.')));
}

return 0;
