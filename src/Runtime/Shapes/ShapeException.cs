namespace Rankwise;

/// <summary>An array's shape does not suit an operation. It is thrown before anything is written.</summary>
public class ShapeException : ArgumentException
{
    /// <summary>Creates the exception with a default message.</summary>
    public ShapeException() { }

    /// <summary>Creates the exception.</summary>
    /// <param name="message">Names the operation and the shapes.</param>
    public ShapeException(string? message)
        : base(message) { }

    /// <summary>Creates the exception with its cause.</summary>
    /// <param name="message">Names the operation and the shapes.</param>
    /// <param name="innerException">The cause.</param>
    public ShapeException(string? message, Exception? innerException)
        : base(message, innerException) { }
}
