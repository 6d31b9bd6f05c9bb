using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>A loop whose turns neither throw nor depend on each other, with the values that it reads. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIndependentLoop
{
    /// <summary>Runs some of the turns, unless a check fails.</summary>
    bool Run(LoopPart part);
}

/// <summary>Some turns of a loop. The default is all of them. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LoopPart
{
    private readonly long firstTurn;
    private readonly long endTurn;

    internal LoopPart(long firstTurn, long endTurn) => (this.firstTurn, this.endTurn) = (firstTurn, endTurn);

    /// <summary>Whether these are all the turns, and enough work for several threads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWorthSharing(double nanoseconds) => endTurn == 0 && nanoseconds >= Workers.ShortestShared && KernelOptions.MaxThreads > 1;

    /// <summary>The counter's first value and its end in this part, given those of the whole loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End) Of(int first, int end, int step)
    {
        long turns = Loops.Turns(first, end, step);
        return endTurn == 0 ? (first, end) : (At(firstTurn), At(endTurn));

        int At(long turn) => turn >= turns ? end : (int)(first + (turn * step));
    }
}

/// <summary>Shares one loop of a program among threads. For generated code only.</summary>
/// <param name="granule">Parts start at multiples of this many turns, so that a turn gets the same code on any number of threads.</param>
/// <param name="mayRunTypeInitializers">Whether the loop touches a type whose initializer could be the code that calls it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SharedLoop(int granule, bool mayRunTypeInitializers)
{
    private readonly InitializerWatch watch = new(mayRunTypeInitializers);

    /// <summary>Runs all turns, and returns when they are done.</summary>
    public unsafe void Run<TLoop>(TLoop loop, long turns, double nanoseconds)
        where TLoop : struct, IIndependentLoop, allows ref struct =>
        Workers.Run(watch, new Work<TLoop>(Unsafe.AsPointer(ref loop), granule, turns), Math.Max(turns / granule, 1), nanoseconds);

    private readonly unsafe struct Work<TLoop>(void* loopOnStack, int granule, long turns) : IDivisibleWork
        where TLoop : struct, IIndependentLoop, allows ref struct
    {
        public void Run(long firstUnit, long endUnit)
        {
            // The last part takes what is left over, so that none is shorter than a vector.
            long end = (endUnit + 1) * granule > turns ? turns : endUnit * granule;
            if (!Unsafe.AsRef<TLoop>(loopOnStack).Run(new LoopPart(firstUnit * granule, end)))
            {
                throw new InvalidOperationException("Another thread has changed a field that a running loop reads.");
            }
        }
    }
}
