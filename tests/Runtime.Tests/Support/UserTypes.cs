namespace Rankwise.Tests.Support;

public readonly record struct Meters(double Value)
{
    public static Meters operator +(Meters left, Meters right) => new(left.Value + right.Value);

    public static Meters operator -(Meters value) => new(-value.Value);

    public static Meters operator *(double left, Meters right) => new(left * right.Value);

    public static Meters operator /(Meters left, double right) => new(left.Value / right);

    public static double operator /(Meters left, Meters right) => left.Value / right.Value;

    public static bool operator <(Meters left, Meters right) => left.Value < right.Value;

    public static bool operator >(Meters left, Meters right) => left.Value > right.Value;
}

[Flags]
public enum Sides : byte
{
    None = 0,
    Left = 1,
    Right = 2,
}

[ArrayOf<Meters>]
public partial class ArrayMeters;

[ArrayOf<Meters>("north east")]
public partial class Terrain;

[ArrayOf<Sides>]
public partial class ArraySides;

[ArrayOf<int[]>]
public partial class ArrayOfLists;

[ArrayOf<Guid>("row column")]
public partial class GuidTable;

[ArrayOf<float>("time lat lon")]
public partial class Field;

[ArrayOf<byte>("height width 3")]
public partial class Rgb;

[ArrayOf<double>("n n")]
public partial class Square;

[ArrayOf<double>("n 1")]
public partial class Column;
