namespace Rankwise;

/// <summary>
/// Compiles a method's array expressions and index loops into fused, SIMD, multi-threaded code, and changes only its speed.
/// On a type, it stands for each of that type's methods that gains. The type must be partial.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SpecializeAttribute : Attribute
{
    /// <summary>Whether a loop's floating-point sums and products may be grouped in any way. That is faster, and changes their last bits.</summary>
    public bool Reassociate { get; set; }
}
