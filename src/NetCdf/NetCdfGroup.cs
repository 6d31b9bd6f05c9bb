namespace Rankwise.NetCdf;

/// <summary>An axis that variables share.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Length">Its length; for an unlimited one, that at present.</param>
/// <param name="IsUnlimited">Whether the file can grow along it.</param>
public sealed record NetCdfDimension(string Name, int Length, bool IsUnlimited);

/// <summary>Dimensions, attributes and variables by their names. Only NetCDF-4 files have groups within their root.</summary>
public class NetCdfGroup
{
    internal NetCdfGroup(string name) => Name = name;

    /// <summary>The group's name, which is <c>/</c> for the root.</summary>
    public string Name { get; }

    /// <summary>The dimensions that this group defines. Its variables may also use those of the groups around it.</summary>
    public IReadOnlyDictionary<string, NetCdfDimension> Dimensions => OwnDimensions;

    /// <summary>The attributes. Those of the root are the global ones.</summary>
    public IReadOnlyDictionary<string, NetCdfAttribute> Attributes => OwnAttributes;

    /// <summary>The variables.</summary>
    public IReadOnlyDictionary<string, NetCdfVariable> Variables => OwnVariables;

    /// <summary>The groups within this one.</summary>
    public IReadOnlyDictionary<string, NetCdfGroup> Groups => OwnGroups;

    internal OrderedDictionary<string, NetCdfDimension> OwnDimensions { get; } = [];

    internal OrderedDictionary<string, NetCdfAttribute> OwnAttributes { get; set; } = [];

    internal OrderedDictionary<string, NetCdfVariable> OwnVariables { get; } = [];

    internal OrderedDictionary<string, NetCdfGroup> OwnGroups { get; } = [];
}
