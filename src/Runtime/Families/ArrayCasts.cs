namespace Rankwise;

/// <summary>Casts that name their result in full, such as <c>CastToFloat</c>. C# cannot infer a class from the type argument of <see cref="NdArray.Cast{TTo}()"/>.</summary>
public static partial class ArrayCasts;
