namespace Rankwise;

/// <summary>
/// Marks a static scalar method in a partial type. The build adds overloads that apply it to whole
/// arrays and spans in one fused, vectorized, multi-threaded pass.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class KernelAttribute : Attribute
{
    /// <summary>How the method's results are combined. By default they are not, and form an array.</summary>
    public Reduce Reduce { get; set; }

    /// <summary>Set this to <see langword="false"/> to run the method scalar, without warning RW2001.</summary>
    public bool Vectorize { get; set; } = true;
}
