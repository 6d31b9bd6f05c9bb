using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Shapes;

public class AlgebraTests
{
    private const string Inputs = """
        var a = new D2(3, 4); var v = new D1(4); var stack = new D3(2, 3, 4); NdArray<float> any = a;
        var s = CooMatrix<float>.FromTriplets(3, 4, [], [], []).ToCsr(); var z = new ArrayComplex32.D2(3, 4);
        """;

    [Theory]
    [InlineData("_ = a.MatMul({|RW1004:a|});")]
    [InlineData("_ = a.MatMul({|RW1004:a.MatMul(v)|});")]
    [InlineData("_ = {|RW1004:any.MatMul(any)|};")]
    [InlineData("_ = {|RW1004:stack.MatMul(a.Transpose()).MatMul(v)|};")]
    [InlineData("a.MatMul(a.Transpose(), into: {|RW1002:a|});")]
    [InlineData("_ = {|RW1004:a|}.MatrixPower(2);")]
    [InlineData("_ = {|RW1004:a|}.Inverse();")]
    [InlineData("_ = D2.Identity(3).Solve({|RW1004:v|});")]
    [InlineData("_ = {|RW1003:v|}.Trace();")]
    [InlineData("_ = s.Transpose().MatMul({|RW1004:v|});")]
    [InlineData("_ = s.MatMul({|RW1004:s|});")]
    [InlineData("_ = a.Transpose() + {|RW1004:s|};")]
    [InlineData("_ = s.AddToColumns({|RW1004:v|});")]
    [InlineData("_ = z.ConjugateTranspose().Real().MatMul({|RW1004:v|});")]
    [InlineData("_ = {|RW1008:D2.Full([3], 1)|};")]
    [InlineData("_ = {|RW1001:NdArray.Where(a > 0, a, 0).CastToInt().Median(1) + v.Quantile(0.5, 0) + new ArrayDouble.D1(4)|};")]
    [InlineData("_ = a.LeastSquares({|RW1004:v|});")]
    [InlineData("_ = {|RW1001:s.ToDense() + v.Outer(v)|};")]
    [InlineData(
        "_ = a.MatMul(v).MatMul(a).Dot(v) + v.MatMul(s.Transpose()).MatMul(s * v + a).Dot(v) + stack.MatMul(v).MatMul(a).MatMul(v)[1] + s[2, 3];"
    )]
    public void Only_shapes_that_do_not_fit_are_reported(string statement) =>
        Markup.Check($"class C {{ void M() {{ {Inputs} {statement} }} }}", Configure);

    [Theory]
    [InlineData("var m = ArrayMinPlus.D2.Identity(2); _ = m {0} m;", "+", "-")]
    [InlineData("var m = CsrMatrix<OrAnd>.FromDense(ArrayOrAnd.D2.Identity(2)); _ = m {0} m;", "+", "-")]
    [InlineData("var m = ArrayMinPlus.D2.Identity(2); _ = CsrMatrix<MinPlus>.FromDense(m) {0} m;", "*", "/")]
    [InlineData("_ = {0}.D2.Identity(2).Inverse();", "ArrayHalf", "ArrayInt")]
    public void What_the_element_type_cannot_do_does_not_compile(string statement, string allowed, string refused)
    {
        byte[] Compile(string word) =>
            Configure(new UserProject($"class C {{ void M() {{ {statement.Replace("{0}", word)} }} }}")).Build().Emit();

        Assert.NotEmpty(Compile(allowed));
        Assert.Contains("error CS", Assert.ThrowsAny<Exception>(() => Compile(refused)).Message);
    }

    private static UserProject Configure(UserProject project) =>
        project with
        {
            GlobalUsings = "global using Rankwise; global using Rankwise.Algebra; global using static Rankwise.ArrayFloat;",
            References = [MetadataReference.CreateFromFile(typeof(Algebra.MinPlus).Assembly.Location)],
        };
}
