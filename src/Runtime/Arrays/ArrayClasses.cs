using System.ComponentModel;

namespace Rankwise;

/// <summary>A generated array class, as a constraint. Only generated classes implement it.</summary>
/// <typeparam name="TSelf">The class.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IArrayClass<TSelf, T>
    where TSelf : NdArray<T>
{
    /// <summary>An array as this class, without a copy.</summary>
    static abstract TSelf Wrap(NdArray<T> array);
}

/// <summary>Tells type inference an array's family. Only generated classes implement it.</summary>
/// <typeparam name="TFamily">The family's class.</typeparam>
/// <typeparam name="TVector">Its class of rank 1.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFamilyArray<TFamily, TVector, T>;

/// <summary>Tells type inference the plain classes of an array's rank and of its neighbours. Only generated classes implement it.</summary>
/// <typeparam name="TLower">The class with one axis less.</typeparam>
/// <typeparam name="TPlain">The class of the same rank.</typeparam>
/// <typeparam name="THigher">The class with one axis more.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRankedArray<TLower, TPlain, THigher, T>;

/// <summary>Tells type inference that an array has rank 1. Only generated classes implement it.</summary>
/// <typeparam name="TVector">Its family's class of rank 1.</typeparam>
/// <typeparam name="TMatrix">Its family's class of rank 2.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IVectorArray<TVector, TMatrix, T>;

/// <summary>Tells type inference that an array has rank 2. Only generated classes implement it.</summary>
/// <typeparam name="TVector">Its family's class of rank 1.</typeparam>
/// <typeparam name="TMatrix">Its family's class of rank 2.</typeparam>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMatrixArray<TVector, TMatrix, T>;
