using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Room on the stack for one value per operand of a short call.</summary>
[InlineArray(Plane.MostOperands)]
internal struct PerOperand<T>
{
    private T first;
}
