namespace Rankwise.Algebra;

/// <summary>Marks a class that is written for <c>Complex</c>. The build derives its twin for <see cref="Complex32"/>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class AllComplexTypesAttribute : Attribute;
