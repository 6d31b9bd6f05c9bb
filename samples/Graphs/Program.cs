using Graphs;

ShortestPaths.Show();
Console.WriteLine();
PageRank.Show();
