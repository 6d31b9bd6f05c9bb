namespace Rankwise.Algebra;

/// <summary>Gives an element type of your own a conjugate. Without it, and unless it is complex, an element is its own conjugate.</summary>
/// <typeparam name="TSelf">The element type.</typeparam>
public interface IConjugable<out TSelf>
{
    /// <summary>The conjugate.</summary>
    TSelf Conjugate();
}
