namespace Rankwise.Internal;

/// <summary>How a result's shape follows from that of the first array, or of the class that a factory is called on.</summary>
internal enum Result
{
    SameShape,
    SameRank,
    LowerRank,
    HigherRank,
    Vector,
    AnyRank,
    NoArray,
}

/// <summary>
/// Marks an operation of the library that is written once, for the base classes. The build adds overloads
/// that give each array class its most exact result, and that take integer constants for any integer elements.
/// A method whose first parameter is no array is a factory,
/// and becomes a static member of the classes.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ExactResultAttribute(Result result) : Attribute
{
    public Result Result { get; } = result;

    /// <summary>Whether every <c>NdArray&lt;T&gt;</c> parameter has a say in the result's shape.</summary>
    public bool Broadcasts { get; set; }
}
