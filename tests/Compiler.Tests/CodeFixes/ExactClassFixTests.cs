using Rankwise.CodeFixes;
using Rankwise.Compiler.Tests.Shapes;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.CodeFixes;

public class ExactClassFixTests
{
    [Theory]
    [InlineData("D2 r = Mix(p, v, 1);", "D2 r = (D2)Mix(p, v, 1);")]
    [InlineData("p = /* c */ Lib.Mix(p, v, 1);", "p = /* c */ (D2)Lib.Mix(p, v, 1);")]
    [InlineData("D2? F() { return Mix(p, v, 1); } F();", "D2? F() { return (D2)Mix(p, v, 1); } F();")]
    [InlineData("Dense(p, Mix(p, v, 1));", "Dense(p, (D2)Mix(p, v, 1));")]
    [InlineData("Draw(map: Mix(p, v, 1));", "Draw(map: (D2)Mix(p, v, 1));")]
    [InlineData("Map r = Mix(p, v, 1);", "Map r = Map.Wrap(Mix(p, v, 1));")]
    [InlineData("Map r = Mix(p, p, 1);", "Map r = Map.Wrap(Mix(p, p, 1));")]
    [InlineData("ArrayBool.D2 r = Above(p, 0);", "ArrayBool.D2 r = (ArrayBool.D2)Above(p, 0);")]
    [InlineData("D3 r = Mix(p, p, 1);", null)]
    [InlineData("ArrayDouble.D2 r = Mix(p, v, 1);", null)]
    [InlineData("D2 r = Zeros(2, 2);", null)]
    public async Task A_result_gets_the_class_that_its_place_needs(string before, string? after)
    {
        static string Wrap(string statement) => $"class C {{ void M(D2 p, D1 v) {{ {statement} }} }}";

        UserProject? changed = await Fixer.ApplyAsync(new ExactClassFix(), ShapeProject.Of(Wrap(before)));

        Assert.Equal(after is null ? null : Wrap(after), changed?.Sources[0]);
        changed?.Build().Emit();
    }
}
