using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

// Several reductions in one pass. Those of one tuple are all of one kind.
public static partial class Reduction
{
    /// <summary>Combines tuples of two items, item by item.</summary>
    public static Reduction<(T1, T2)> PerItem<T1, T2>(Reduction<T1> first, Reduction<T2> second)
    {
        (T1, T2) identity = (first.Identity, second.Identity);
        return OfTuple(first, identity, [Item(ref identity, ref identity.Item1, first), Item(ref identity, ref identity.Item2, second)]);
    }

    /// <summary>Combines tuples of three items, item by item.</summary>
    public static Reduction<(T1, T2, T3)> PerItem<T1, T2, T3>(Reduction<T1> first, Reduction<T2> second, Reduction<T3> third)
    {
        (T1, T2, T3) identity = (first.Identity, second.Identity, third.Identity);
        return OfTuple(
            first,
            identity,
            [
                Item(ref identity, ref identity.Item1, first),
                Item(ref identity, ref identity.Item2, second),
                Item(ref identity, ref identity.Item3, third),
            ]
        );
    }

    /// <summary>Combines tuples of four items, item by item.</summary>
    public static Reduction<(T1, T2, T3, T4)> PerItem<T1, T2, T3, T4>(
        Reduction<T1> first,
        Reduction<T2> second,
        Reduction<T3> third,
        Reduction<T4> fourth
    )
    {
        (T1, T2, T3, T4) identity = (first.Identity, second.Identity, third.Identity, fourth.Identity);
        return OfTuple(
            first,
            identity,
            [
                Item(ref identity, ref identity.Item1, first),
                Item(ref identity, ref identity.Item2, second),
                Item(ref identity, ref identity.Item3, third),
                Item(ref identity, ref identity.Item4, fourth),
            ]
        );
    }

    /// <summary>Combines tuples of five items, item by item.</summary>
    public static Reduction<(T1, T2, T3, T4, T5)> PerItem<T1, T2, T3, T4, T5>(
        Reduction<T1> first,
        Reduction<T2> second,
        Reduction<T3> third,
        Reduction<T4> fourth,
        Reduction<T5> fifth
    )
    {
        (T1, T2, T3, T4, T5) identity = (first.Identity, second.Identity, third.Identity, fourth.Identity, fifth.Identity);
        return OfTuple(
            first,
            identity,
            [
                Item(ref identity, ref identity.Item1, first),
                Item(ref identity, ref identity.Item2, second),
                Item(ref identity, ref identity.Item3, third),
                Item(ref identity, ref identity.Item4, fourth),
                Item(ref identity, ref identity.Item5, fifth),
            ]
        );
    }

    /// <summary>Combines tuples of six items, item by item.</summary>
    public static Reduction<(T1, T2, T3, T4, T5, T6)> PerItem<T1, T2, T3, T4, T5, T6>(
        Reduction<T1> first,
        Reduction<T2> second,
        Reduction<T3> third,
        Reduction<T4> fourth,
        Reduction<T5> fifth,
        Reduction<T6> sixth
    )
    {
        (T1, T2, T3, T4, T5, T6) identity = (
            first.Identity,
            second.Identity,
            third.Identity,
            fourth.Identity,
            fifth.Identity,
            sixth.Identity
        );
        return OfTuple(
            first,
            identity,
            [
                Item(ref identity, ref identity.Item1, first),
                Item(ref identity, ref identity.Item2, second),
                Item(ref identity, ref identity.Item3, third),
                Item(ref identity, ref identity.Item4, fourth),
                Item(ref identity, ref identity.Item5, fifth),
                Item(ref identity, ref identity.Item6, sixth),
            ]
        );
    }

    /// <summary>Combines tuples of seven items, item by item.</summary>
    public static Reduction<(T1, T2, T3, T4, T5, T6, T7)> PerItem<T1, T2, T3, T4, T5, T6, T7>(
        Reduction<T1> first,
        Reduction<T2> second,
        Reduction<T3> third,
        Reduction<T4> fourth,
        Reduction<T5> fifth,
        Reduction<T6> sixth,
        Reduction<T7> seventh
    )
    {
        (T1, T2, T3, T4, T5, T6, T7) identity = (
            first.Identity,
            second.Identity,
            third.Identity,
            fourth.Identity,
            fifth.Identity,
            sixth.Identity,
            seventh.Identity
        );
        return OfTuple(
            first,
            identity,
            [
                Item(ref identity, ref identity.Item1, first),
                Item(ref identity, ref identity.Item2, second),
                Item(ref identity, ref identity.Item3, third),
                Item(ref identity, ref identity.Item4, fourth),
                Item(ref identity, ref identity.Item5, fifth),
                Item(ref identity, ref identity.Item6, sixth),
                Item(ref identity, ref identity.Item7, seventh),
            ]
        );
    }

    /// <summary>The runtime orders a tuple's items as it likes, so their places are measured.</summary>
    private static unsafe (nint Offset, StridedFold Fold) Item<TTuple, T>(ref TTuple tuple, ref T item, Reduction<T> reduction) =>
        (Unsafe.ByteOffset(ref Unsafe.As<TTuple, byte>(ref tuple), ref Unsafe.As<T, byte>(ref item)), reduction.FoldStrided);

    private static TupleReduction<TTuple> OfTuple<TTuple, T>(Reduction<T> first, TTuple identity, (nint Offset, StridedFold Fold)[] items)
    {
        bool areAlike = Array.TrueForAll(items, item => ReferenceEquals(item.Fold.Target, first));
        return areAlike && TupleReduction<TTuple, T>.IsSupported
            ? new TupleReduction<TTuple, T>(first, identity, items)
            : new TupleReduction<TTuple>(first.Name, first.HasIdentity, identity, items);
    }
}
