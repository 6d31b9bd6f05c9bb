using System.Numerics;

namespace Rankwise.Optimizers;

/// <summary>One optimizer's arithmetic, in whichever precision a parameter is kept.</summary>
internal interface IUpdateRule
{
    void Apply<TWork>(NdArray<TWork> values, NdArray<TWork> gradient, NdArray<TWork>[] slots, double scale)
        where TWork : IFloatingPointIeee754<TWork>;
}
