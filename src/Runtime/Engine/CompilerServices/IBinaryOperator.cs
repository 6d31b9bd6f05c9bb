using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>An operator of any types. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface INamedOperator
{
    /// <summary>The operation's name in error messages.</summary>
    static abstract string Name { get; }
}

/// <summary>An element type's operator as a struct, so that the JIT inlines it into a loop. For generated code only.</summary>
/// <typeparam name="TLeft">The left operand's type.</typeparam>
/// <typeparam name="TRight">The right operand's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBinaryOperator<TLeft, TRight, TResult> : INamedOperator
{
    /// <summary>Applies the operator.</summary>
    static abstract TResult Invoke(TLeft left, TRight right);
}
