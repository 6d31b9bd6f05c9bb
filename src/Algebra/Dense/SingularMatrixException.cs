namespace Rankwise.Algebra;

/// <summary>A matrix has no inverse, as far as its precision can tell.</summary>
public sealed class SingularMatrixException : ArithmeticException
{
    /// <summary>Creates the exception.</summary>
    public SingularMatrixException()
        : base("The matrix is singular.") { }

    /// <summary>Creates the exception with a message, and perhaps its cause.</summary>
    public SingularMatrixException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
