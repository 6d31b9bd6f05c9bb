namespace Rankwise.Benchmarks;

/// <summary>The command line: names of parts or kernels, numbers of elements, and switches.</summary>
internal sealed class Options(string[] arguments)
{
    private const string Report = "--report=";
    private const string CheckOnly = "--check";
    private const string NoManagedPeers = "--versus-c";

    private readonly string[] names = [.. arguments.Where(argument => char.IsLetter(argument.FirstOrDefault()))];
    private readonly int[] sizes =
    [
        .. arguments.Select(argument => int.TryParse(argument, out int size) ? size : 0).Where(size => size > 0),
    ];

    public string? ReportPath =>
        arguments.FirstOrDefault(argument => argument.StartsWith(Report, StringComparison.Ordinal))?[Report.Length..];

    public bool OnlyChecks => arguments.Contains(CheckOnly);

    public bool SkipsSlowPeers => arguments.Contains(NoManagedPeers);

    public bool AreValid(IEnumerable<string> knownNames) =>
        !names.Except(knownNames).Any()
        && arguments.Except([CheckOnly, NoManagedPeers, Report + ReportPath]).Count()
            == names.Distinct().Count() + sizes.Distinct().Count();

    public bool Includes(params string[] anyOf) => names.Length == 0 || names.Intersect(anyOf).Any();

    public bool IncludesSize(int size) => sizes.Length == 0 || sizes.Contains(size);

    public Outcome Time(Race race)
    {
        if (SkipsSlowPeers)
        {
            race = race with
            {
                Contestants =
                [
                    .. race.Contestants.Where(contestant =>
                        contestant.Name is not (Contestant.Scalar or Contestant.Tensor or Contestant.NumSharp)
                    ),
                ],
            };
        }

        // The last race's arrays may be gigabytes.
        GC.Collect();
        race.CheckAgreement();
        return OnlyChecks ? new Outcome(race.Name, race.Elements, new Dictionary<string, double>()) : Timing.Of(race);
    }
}
