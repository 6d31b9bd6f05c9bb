namespace Rankwise.Internal;

/// <summary>An associative and commutative operation.</summary>
internal interface ICombiner<T> : IVectorForm
{
    static abstract T Combine(T left, T right);
}

/// <summary>Names the vector instruction that does the same as a combiner, if there is one.</summary>
internal interface IVectorForm
{
    static abstract Reduce VectorForm { get; }
}
