using System.Globalization;
using Rankwise.Compiler.Tests.Fuzzing;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Specializing;

/// <summary>Some cultures, such as Swedish, write a minus sign that C# does not know.</summary>
public class CultureTests
{
    [Fact]
    public void A_loop_that_walks_backwards_is_written_alike_in_every_culture() =>
        AssertAlike(
            new UserProject(
                """
                static partial class S
                {
                    [Specialize]
                    static void F(ArrayDouble.D2 a, ArrayDouble.D1 b, int n)
                    {
                        for (int i = 0; i < n; i++) b[i] = Math.Exp(a[n - 1 - i, 0]) * -2.5;
                        for (int i = n - 1; i >= 0; i -= 2) b[i] = Math.Exp(a[3 * i - 4, -i + n]);
                    }
                }
                """
            ).Build
        );

    [Theory]
    [MemberData(nameof(Search.Seeds), MemberType = typeof(Search))]
    public void So_are_random_methods(int seed)
    {
        MethodCase[] methods = [.. RandomMethod.Batch(seed, 15)];
        AssertAlike(() => MethodSuite.Generate(methods, seed, isChecked: false));
    }

    private static void AssertAlike(Func<Build> build)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string invariant = build().GeneratedText;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" } };

        Assert.Contains("Vector512", invariant);
        Assert.Equal(invariant, build().GeneratedText);
    }
}
