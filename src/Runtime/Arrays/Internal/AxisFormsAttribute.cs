namespace Rankwise.Internal;

/// <summary>
/// Marks a reduction of the library that takes an <c>AxisChoice</c> and then a destination or null. The build adds the overloads
/// that users call, with <c>axis</c> or <c>axes</c>, <c>keepDims</c> and <c>into</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AxisFormsAttribute : Attribute;
