namespace Rankwise;

/// <summary>Marks a kernel parameter that takes one value for the whole pass, not an array.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class UniformAttribute : Attribute;
