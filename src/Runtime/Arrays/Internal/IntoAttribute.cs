namespace Rankwise.Internal;

/// <summary>
/// Gives an operation of the library an overload that writes to an existing array. That passes it to the kernel which the body
/// calls, or in place of the body's <c>into: null</c>. With any other body it copies the result.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class IntoAttribute : Attribute;
