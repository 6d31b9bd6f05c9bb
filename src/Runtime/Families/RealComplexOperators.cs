using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Rankwise;

/// <summary>
/// <c>+ - * /</c> of real arrays with complex numbers and arrays: <see cref="double"/> with <see cref="Complex"/>, and
/// <see cref="float"/> with <see cref="Complex32"/>. They broadcast, and compound assignment to a complex array is in place.
/// </summary>
[SuppressMessage("Naming", "CA1708", Justification = "The rule takes extension blocks for members of one name.")]
public static partial class RealComplexOperators
{
    // The build writes the operators, for every rank. As extensions they are tried only where no class has an operator that fits.

    /// <summary>Lends the vector loops to the operators that the classes of <see cref="Complex"/> get from their elements. Null if there is none.</summary>
    internal static NdArray? Apply(string operation, NdArray left, NdArray right, NdArray into) =>
        (left, right, into) switch
        {
            (NdArray<Complex> x, NdArray<double> y, NdArray<Complex> result) => operation switch
            {
                nameof(Kernels.Add) => Kernels.Add(x, y, result),
                nameof(Kernels.Subtract) => Kernels.Subtract(x, y, result),
                nameof(Kernels.Multiply) => Kernels.Multiply(x, y, result),
                nameof(Kernels.Divide) => Kernels.Divide(x, y, result),
                _ => null,
            },
            (NdArray<double> x, NdArray<Complex> y, NdArray<Complex> result) => operation switch
            {
                nameof(Kernels.Add) => Kernels.Add(x, y, result),
                nameof(Kernels.Subtract) => Kernels.Subtract(x, y, result),
                nameof(Kernels.Multiply) => Kernels.Multiply(x, y, result),
                nameof(Kernels.Divide) => Kernels.Divide(x, y, result),
                _ => null,
            },
            _ => null,
        };

    private static partial class Kernels
    {
        [Kernel]
        public static Complex Add(double left, Complex right) => left + right;

        [Kernel]
        public static Complex Add(Complex left, double right) => left + right;

        [Kernel]
        public static Complex32 Add(float left, Complex32 right) => left + right;

        [Kernel]
        public static Complex32 Add(Complex32 left, float right) => left + right;

        [Kernel]
        public static Complex Subtract(double left, Complex right) => left - right;

        [Kernel]
        public static Complex Subtract(Complex left, double right) => left - right;

        [Kernel]
        public static Complex32 Subtract(float left, Complex32 right) => left - right;

        [Kernel]
        public static Complex32 Subtract(Complex32 left, float right) => left - right;

        [Kernel]
        public static Complex Multiply(double left, Complex right) => left * right;

        [Kernel]
        public static Complex Multiply(Complex left, double right) => left * right;

        [Kernel]
        public static Complex32 Multiply(float left, Complex32 right) => left * right;

        [Kernel]
        public static Complex32 Multiply(Complex32 left, float right) => left * right;

        [Kernel]
        public static Complex Divide(double left, Complex right) => left / right;

        [Kernel]
        public static Complex Divide(Complex left, double right) => left / right;

        [Kernel]
        public static Complex32 Divide(float left, Complex32 right) => left / right;

        [Kernel]
        public static Complex32 Divide(Complex32 left, float right) => left / right;
    }
}
