using Rankwise.Compiler.Tests.Fuzzing;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Specializing;

[Trait("Category", "Simd")]
public class RandomMethodTests
{
    // The seed also chooses the element type: double, int and byte.
    [Theory]
    [InlineData(0, false)]
    [InlineData(2, true)]
    [InlineData(5, false)]
    public void A_random_method_does_the_same_with_the_attribute(int seed, bool isChecked) =>
        MethodSuite.Check(RandomMethod.Batch(seed, 10 * Search.SeedCount), seed, isChecked);
}
