namespace Rankwise.NetCdf;

/// <summary>What the reader and the writer of classic files both know.</summary>
internal static class ClassicLayout
{
    public const int DimensionsTag = 10;
    public const int VariablesTag = 11;
    public const int AttributesTag = 12;

    public static long Padded(long bytes) => (bytes + 3) & ~3L;

    /// <summary>The size of a record, from each record variable's bytes in it. A variable that is alone in its records is not padded.</summary>
    public static long RecordSize(IReadOnlyList<long> slabs) => slabs.Count == 1 ? slabs[0] : slabs.Sum(Padded);
}
