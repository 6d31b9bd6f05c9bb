namespace Rankwise.Tests.Support;

internal static class StaticType
{
    /// <summary>The type that the compiler gave an expression.</summary>
    public static Type Of<T>(T expression)
    {
        Assert.NotNull(expression);
        return typeof(T);
    }
}
