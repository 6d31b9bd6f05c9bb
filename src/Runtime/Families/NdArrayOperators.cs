using System.Numerics;

namespace Rankwise;

/// <summary>Arithmetic on arrays whose class is known only as <see cref="NdArray{T}"/>. It broadcasts, and compound assignment is in place.</summary>
public static class NdArrayOperators
{
    extension<T>(NdArray<T> array)
        where T : IAdditionOperators<T, T, T>
    {
        /// <summary>Element-wise <c>+</c>.</summary>
        public static NdArray<T> operator +(NdArray<T> left, NdArray<T> right) => Operators.Add(left, right);

        /// <summary>Element-wise <c>+</c>.</summary>
        public static NdArray<T> operator +(NdArray<T> left, T right) => Operators.AddScalar(left, right);

        /// <summary>Element-wise <c>+</c>.</summary>
        public static NdArray<T> operator +(T left, NdArray<T> right) => Operators.ScalarAdd(left, right);

        /// <summary>Element-wise <c>+</c>, in place.</summary>
        public void operator +=(NdArray<T> right) => Operators.Add(array, right, into: array);

        /// <summary>Element-wise <c>+</c>, in place.</summary>
        public void operator +=(T right) => Operators.AddScalar(array, right, into: array);
    }

    extension<T>(NdArray<T> array)
        where T : ISubtractionOperators<T, T, T>
    {
        /// <summary>Element-wise <c>-</c>.</summary>
        public static NdArray<T> operator -(NdArray<T> left, NdArray<T> right) => Operators.Subtract(left, right);

        /// <summary>Element-wise <c>-</c>.</summary>
        public static NdArray<T> operator -(NdArray<T> left, T right) => Operators.SubtractScalar(left, right);

        /// <summary>Element-wise <c>-</c>.</summary>
        public static NdArray<T> operator -(T left, NdArray<T> right) => Operators.ScalarSubtract(left, right);

        /// <summary>Element-wise <c>-</c>, in place.</summary>
        public void operator -=(NdArray<T> right) => Operators.Subtract(array, right, into: array);

        /// <summary>Element-wise <c>-</c>, in place.</summary>
        public void operator -=(T right) => Operators.SubtractScalar(array, right, into: array);
    }

    extension<T>(NdArray<T> array)
        where T : IMultiplyOperators<T, T, T>
    {
        /// <summary>Element-wise <c>*</c>.</summary>
        public static NdArray<T> operator *(NdArray<T> left, NdArray<T> right) =>
            ComplexArithmetic.IsComplex<T>() ? ComplexArithmetic.Multiply(left, right) : Operators.Multiply(left, right);

        /// <summary>Element-wise <c>*</c>.</summary>
        public static NdArray<T> operator *(NdArray<T> left, T right) => Operators.MultiplyScalar(left, right);

        /// <summary>Element-wise <c>*</c>.</summary>
        public static NdArray<T> operator *(T left, NdArray<T> right) => Operators.ScalarMultiply(left, right);

        /// <summary>Element-wise <c>*</c>, in place.</summary>
        public void operator *=(NdArray<T> right) =>
            _ = ComplexArithmetic.IsComplex<T>()
                ? ComplexArithmetic.Multiply(array, right, array)
                : Operators.Multiply(array, right, into: array);

        /// <summary>Element-wise <c>*</c>, in place.</summary>
        public void operator *=(T right) => Operators.MultiplyScalar(array, right, into: array);
    }

    extension<T>(NdArray<T> array)
        where T : IDivisionOperators<T, T, T>
    {
        /// <summary>Element-wise <c>/</c>.</summary>
        public static NdArray<T> operator /(NdArray<T> left, NdArray<T> right) =>
            ComplexArithmetic.IsComplex<T>() ? ComplexArithmetic.Divide(left, right) : Operators.Divide(left, right);

        /// <summary>Element-wise <c>/</c>.</summary>
        public static NdArray<T> operator /(NdArray<T> left, T right) => Operators.DivideScalar(left, right);

        /// <summary>Element-wise <c>/</c>.</summary>
        public static NdArray<T> operator /(T left, NdArray<T> right) => Operators.ScalarDivide(left, right);

        /// <summary>Element-wise <c>/</c>, in place.</summary>
        public void operator /=(NdArray<T> right) =>
            _ = ComplexArithmetic.IsComplex<T>()
                ? ComplexArithmetic.Divide(array, right, array)
                : Operators.Divide(array, right, into: array);

        /// <summary>Element-wise <c>/</c>, in place.</summary>
        public void operator /=(T right) => Operators.DivideScalar(array, right, into: array);
    }

    extension<T>(NdArray<T> array)
        where T : IModulusOperators<T, T, T>
    {
        /// <summary>Element-wise <c>%</c>.</summary>
        public static NdArray<T> operator %(NdArray<T> left, NdArray<T> right) => Operators.Remainder(left, right);

        /// <summary>Element-wise <c>%</c>.</summary>
        public static NdArray<T> operator %(NdArray<T> left, T right) => Operators.RemainderScalar(left, right);

        /// <summary>Element-wise <c>%</c>.</summary>
        public static NdArray<T> operator %(T left, NdArray<T> right) => Operators.ScalarRemainder(left, right);

        /// <summary>Element-wise <c>%</c>, in place.</summary>
        public void operator %=(NdArray<T> right) => Operators.Remainder(array, right, into: array);

        /// <summary>Element-wise <c>%</c>, in place.</summary>
        public void operator %=(T right) => Operators.RemainderScalar(array, right, into: array);
    }

    extension<T>(NdArray<T>)
        where T : IUnaryNegationOperators<T, T>
    {
        /// <summary>Element-wise negation.</summary>
        public static NdArray<T> operator -(NdArray<T> array) => Operators.Negate(array);
    }

    extension<T>(NdArray<T>)
        where T : IComparisonOperators<T, T, bool>
    {
        /// <summary>Element-wise <c>&lt;</c>.</summary>
        public static ArrayBool operator <(NdArray<T> left, NdArray<T> right) => Operators.LessThan(left, right);

        /// <summary>Element-wise <c>&lt;</c>.</summary>
        public static ArrayBool operator <(NdArray<T> left, T right) => Operators.LessThanScalar(left, right);

        /// <summary>Element-wise <c>&lt;</c>.</summary>
        public static ArrayBool operator <(T left, NdArray<T> right) => Operators.GreaterThanScalar(right, left);

        /// <summary>Element-wise <c>&gt;</c>.</summary>
        public static ArrayBool operator >(NdArray<T> left, NdArray<T> right) => Operators.GreaterThan(left, right);

        /// <summary>Element-wise <c>&gt;</c>.</summary>
        public static ArrayBool operator >(NdArray<T> left, T right) => Operators.GreaterThanScalar(left, right);

        /// <summary>Element-wise <c>&gt;</c>.</summary>
        public static ArrayBool operator >(T left, NdArray<T> right) => Operators.LessThanScalar(right, left);

        /// <summary>Element-wise <c>&lt;=</c>.</summary>
        public static ArrayBool operator <=(NdArray<T> left, NdArray<T> right) => Operators.LessThanOrEqual(left, right);

        /// <summary>Element-wise <c>&lt;=</c>.</summary>
        public static ArrayBool operator <=(NdArray<T> left, T right) => Operators.LessThanOrEqualScalar(left, right);

        /// <summary>Element-wise <c>&lt;=</c>.</summary>
        public static ArrayBool operator <=(T left, NdArray<T> right) => Operators.GreaterThanOrEqualScalar(right, left);

        /// <summary>Element-wise <c>&gt;=</c>.</summary>
        public static ArrayBool operator >=(NdArray<T> left, NdArray<T> right) => Operators.GreaterThanOrEqual(left, right);

        /// <summary>Element-wise <c>&gt;=</c>.</summary>
        public static ArrayBool operator >=(NdArray<T> left, T right) => Operators.GreaterThanOrEqualScalar(left, right);

        /// <summary>Element-wise <c>&gt;=</c>.</summary>
        public static ArrayBool operator >=(T left, NdArray<T> right) => Operators.LessThanOrEqualScalar(right, left);
    }
}
