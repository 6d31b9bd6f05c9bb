using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>Tells other assemblies that the generator wrote a member which a user might have declared instead. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
public sealed class GeneratedMemberAttribute : Attribute;
