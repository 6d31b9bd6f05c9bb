using System.Numerics;

namespace Rankwise;

/// <summary>Arrays of <see cref="bool"/>.</summary>
[ArrayOf<bool>]
public partial class ArrayBool;

/// <summary>Arrays of <see cref="char"/>.</summary>
[ArrayOf<char>]
public partial class ArrayChar;

/// <summary>Arrays of <see cref="sbyte"/>.</summary>
[ArrayOf<sbyte>]
public partial class ArraySByte;

/// <summary>Arrays of <see cref="byte"/>.</summary>
[ArrayOf<byte>]
public partial class ArrayByte;

/// <summary>Arrays of <see cref="short"/>.</summary>
[ArrayOf<short>]
public partial class ArrayShort;

/// <summary>Arrays of <see cref="ushort"/>.</summary>
[ArrayOf<ushort>]
public partial class ArrayUShort;

/// <summary>Arrays of <see cref="int"/>.</summary>
[ArrayOf<int>]
public partial class ArrayInt;

/// <summary>Arrays of <see cref="uint"/>.</summary>
[ArrayOf<uint>]
public partial class ArrayUInt;

/// <summary>Arrays of <see cref="long"/>.</summary>
[ArrayOf<long>]
public partial class ArrayLong;

/// <summary>Arrays of <see cref="ulong"/>.</summary>
[ArrayOf<ulong>]
public partial class ArrayULong;

/// <summary>Arrays of <see cref="Half"/>.</summary>
[ArrayOf<Half>]
public partial class ArrayHalf;

/// <summary>Arrays of <see cref="float"/>.</summary>
[ArrayOf<float>]
public partial class ArrayFloat;

/// <summary>Arrays of <see cref="double"/>.</summary>
[ArrayOf<double>]
public partial class ArrayDouble;

/// <summary>Arrays of <see cref="decimal"/>.</summary>
[ArrayOf<decimal>]
public partial class ArrayDecimal;

/// <summary>Arrays of <see cref="Complex"/>.</summary>
[ArrayOf<Complex>]
public partial class ArrayComplex;

/// <summary>Arrays of <see cref="Complex32"/>.</summary>
[ArrayOf<Complex32>]
public partial class ArrayComplex32;

/// <summary>Arrays of <see cref="DateTime"/>.</summary>
[ArrayOf<DateTime>]
public partial class ArrayDate;

/// <summary>Arrays of <see cref="string"/>.</summary>
[ArrayOf<string>]
public partial class ArrayString;

/// <summary>Arrays of <see cref="object"/>.</summary>
[ArrayOf<object>]
public partial class ArrayObject;
