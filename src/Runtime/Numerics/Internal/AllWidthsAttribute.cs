namespace Rankwise.Internal;

/// <summary>
/// Marks a file written for 512-bit vectors. The build compiles it twice more, with 256 and 128 in
/// place of 512 in the names that start with Vector, Simd, Fold or Mover.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class AllWidthsAttribute : Attribute;
