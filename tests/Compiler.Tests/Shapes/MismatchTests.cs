using static Rankwise.Compiler.Tests.Shapes.ShapeProject;

namespace Rankwise.Compiler.Tests.Shapes;

/// <summary>What each rule reports, and where.</summary>
public class MismatchTests
{
    [Theory]
    [InlineData("_ = {|RW1001:new D2(3, 4) + new D2(5, 4)|};")]
    [InlineData("_ = {|RW1001:new D2(3, 4) < D1.From([1, 2, 3])|};")]
    [InlineData("_ = {|RW1001:new D2(2, 3) * new D2(0, 3)|};")]
    [InlineData("_ = {|RW1001:new D1(2 * n) - new D1(3)|};")]
    [InlineData("_ = {|RW1001:new Rgb(n, m) * new D1(4)|};")]
    [InlineData("NdArray<float> a = new D1(3), b = new D1(4); _ = {|RW1001:a + b|};")]
    [InlineData("_ = {|RW1001:(any + new D1(3)) + new D1(4)|};")]
    [InlineData("Mix(new D1(3), {|RW1001:new D1(4)|}, 1);")]
    [InlineData("Blend(new D1(3), 2, {|RW1001:new D1(4)|});")]
    [InlineData("Blend(2, new D2(2, 3), {|RW1001:new D1(4)|});")]
    [InlineData("Dot(2, new float[3]); Blend(2, new float[3], {|RW1001:new float[1]|}, into: new float[3]);")]
    [InlineData("Above(b: {|RW1001:new D1(4)|}, a: new D2(2, 3));")]
    [InlineData("Dot(new float[3], {|RW1001:new float[1]|});")]
    [InlineData("NdArray.Concatenate([new D2(2, 3), {|RW1001:new D2(2, 4)|}]);")]
    [InlineData("new D1(3).GetMasked({|RW1001:new ArrayBool.D1(1)|});")]
    [InlineData("{|RW1001:new D1(3).BroadcastTo(2, 4)|};")]
    [InlineData("{|RW1001:new D2(1, 3).BroadcastTo([3])|};")]
    public void Operands_that_cannot_broadcast(string body) => CheckBody(body);

    [Theory]
    [InlineData("Mix(new D2(3, 4), new D1(4), 1, into: {|RW1002:new D2(3, 5)|});")]
    [InlineData("Mix(new D2(3, 4), new D1(4), 1, into: {|RW1002:new D1(4)|});")]
    [InlineData("Mix(new float[3], new float[3], 1, into: {|RW1002:new float[4]|});")]
    [InlineData("Mix(2, new float[3], 1, into: new float[3]); Mix(2, new float[3], 1, into: {|RW1002:new float[4]|});")]
    [InlineData("Decay(new float[3], 2); Decay(new D1(3), 2); Mix(new D1(3), 2, 1, into: {|RW1002:new D1(4)|});")]
    [InlineData("Decay({|RW1002:new D1(1)|}, new D1(3));")]
    [InlineData("Split(v, new D1(3), {|RW1002:new D1(1)|});")]
    [InlineData("Dot(new D2(3, 4), v, axis: 1, into: {|RW1002:new D1(4)|});")]
    [InlineData("var a = new D2(3, 4); {|RW1002:a[0, ..]|} = new D1(3);")]
    [InlineData("var a = new D2(3, 4); {|RW1002:a[0, ..]|} = Maybe() ? new D1(3) : D1.From([1, 2, 3]);")]
    [InlineData("var a = new D2(3, 4); {|RW1001:a[1.., ..] += a|};")]
    [InlineData("var a = new D2(3, 1); {|RW1002:a|} *= new D1(4);")]
    [InlineData("NdArray<float> a = new D1(3); {|RW1002:a|} += p;")]
    [InlineData("v.CopyTo({|RW1002:v[2..]|});")]
    public void A_destination_of_the_wrong_shape(string body) => CheckBody(body);

    [Theory]
    [InlineData("Colours({|RW1003:new D2(3, 4)|});")]
    [InlineData("Colours({|RW1003:new D0()|});")]
    [InlineData("Halves({|RW1003:new D1(5)|});")]
    [InlineData("Halves({|RW1003:p|});")]
    [InlineData("Centres({|RW1003:new D1(0)|});")]
    [InlineData("Rotation = {|RW1003:new D2(3, 4)|};")]
    [InlineData("Points = {|RW1003:Rotation|};")]
    [InlineData("""Shape.Assert({|RW1003:new D2(3, 4)|}, "k k");""")]
    [InlineData("Dense(new D2(32, 64), {|RW1004:new D2(60, 10)|});")]
    [InlineData("Dense(new D2(2, n), {|RW1004:new D2(n + 1, 2)|});")]
    [InlineData("Dense(p, {|RW1004:p.Transpose()[1.., ..]|});")]
    [InlineData("Fold({|RW1004:new D1(12)|}, 3, 5);")]
    public void A_value_against_its_annotation(string body) => CheckBody(body);

    [Theory]
    [InlineData("""[return: Shape("n 3")] D2 F([Shape("n")] D1 x) => {|RW1003:new D2(x.Shape[0], 4)|};""")]
    [InlineData("""[return: Shape("n")] D1 F([Shape("n")] D1 x) { if (Maybe()) return x; return {|RW1003:x[1..]|}; }""")]
    [InlineData("""[return: Shape("n+1")] D1 F(int n) => {|RW1003:new(n)|};""")]
    [InlineData("""void F(int n, [Shape("n")] out D1 x) => x = {|RW1003:new(n - 1)|};""")]
    [InlineData("""[Shape("3")] D1 f = {|RW1003:new(4)|};""")]
    [InlineData("""[Shape("3")] D1 P { get; } = {|RW1003:new(4)|};""")]
    [InlineData("""[Shape("3")] D1 P => {|RW1003:new(4)|};""")]
    [InlineData("""[Shape("3")] D1? P { get; set; } C Make() => new C { P = {|RW1003:new(4)|} };""")]
    [InlineData("""void F([Shape("3")] float[] x) => F({|RW1003:[1, 2]|});""")]
    public void A_member_against_its_own_annotation(string members) => CheckMembers(members);

    [Theory]
    [InlineData("{|RW1005:new D2(3, 4).Reshape(5, 2)|};")]
    [InlineData("{|RW1005:new D2(3, 4).ReshapeView(5, -1)|};")]
    [InlineData("{|RW1005:any.Reshape(-1, -1)|};")]
    [InlineData("{|RW1005:new D2(n, m).Reshape(m * n + 1)|};")]
    [InlineData("{|RW1005:new D2(n, 3).Reshape([4, 5])|};")]
    [InlineData("D2.Wrap({|RW1005:new float[11]|}, 3, 4);")]
    [InlineData("{|RW1005:ArrayFloat.From([1, 2, 3], [2, 2])|};")]
    [InlineData("{|RW1005:new D1(7).Split(2)|};")]
    [InlineData("_ = new Matrix2({|RW1003:[1, 2, 3]|});")]
    [InlineData("_ = {|RW1005:new D2(3, -4)|};")]
    public void Lengths_that_cannot_hold_the_elements(string body) => CheckBody(body);

    [Theory]
    [InlineData("new D2(3, 4)[{|RW1006:3|}, 0] = 1;")]
    [InlineData("_ = p[0, {|RW1006:-1|}];")]
    [InlineData("_ = v[{|RW1006:^0|}];")]
    [InlineData("_ = v[{|RW1006:v.Shape[0]|}];")]
    [InlineData("_ = new D1(n)[{|RW1006:n|}];")]
    [InlineData("_ = new D2(3, 4)[{|RW1006:^4|}, ..];")]
    [InlineData("_ = new D2(3, 4)[.., {|RW1006:1..5|}];")]
    [InlineData("_ = v[{|RW1006:3..2|}];")]
    [InlineData("_ = new D3(2, 3, 4)[.., {|RW1006:..4|}];")]
    [InlineData("_ = Zeros([2, 3])[1, {|RW1006:3|}];")]
    [InlineData("_ = {|RW1006:p[1, 2, 3]|};")]
    [InlineData("_ = {|RW1006:v[.., ..]|};")]
    [InlineData("_ = new Rgb(n, m)[0, 0, {|RW1006:3|}];")]
    [InlineData("new Field(4, n, m).AtTime({|RW1006:4|});")]
    [InlineData("new D2(3, 4).RowSpan({|RW1006:3|});")]
    [InlineData("_ = new Matrix2()[0, {|RW1006:2|}];")]
    [InlineData("p.Sum(axis: {|RW1006:2|});")]
    [InlineData("p.Flip({|RW1006:-3|});")]
    [InlineData("p.Step(0, {|RW1006:0|});")]
    [InlineData("_ = p.Shape[{|RW1006:2|}];")]
    [InlineData("Dot(p, v, axis: {|RW1006:2|});")]
    [InlineData("NdArray<float> a = v; a.Mean({|RW1006:1|});")]
    public void An_index_a_range_or_an_axis_out_of_bounds(string body) => CheckBody(body);

    [Theory]
    [InlineData("{|RW1007:p.Permute(0, 0)|};")]
    [InlineData("{|RW1007:p.Permute(1, -1)|};")]
    [InlineData("{|RW1007:p.Permute(0, 1, 2)|};")]
    [InlineData("{|RW1007:any.Permute(n, 2)|};")]
    [InlineData("D3.Wrap({|RW1008:p|});")]
    [InlineData("Map.Wrap({|RW1008:Zeros([2, 3, 4])|});")]
    [InlineData("Rgb.Wrap({|RW1008:new D3(n, m, 4)|});")]
    [InlineData("Square.From({|RW1008:new float[2, 3]|});")]
    [InlineData("{|RW1010:new D2(0, 3).Max()|};")]
    [InlineData("{|RW1010:new D2(0, 3).ArgMax(0)|};")]
    public void Permutations_classes_and_empty_reductions(string body) => CheckBody(body);

    [Theory]
    [InlineData("""void F([Shape({|RW1009:"a b c"|})] D2 x) => _ = x + new D2(2, 2);""")]
    [InlineData("""[return: Shape({|RW1009:"a ... b"|})] D1 F() => new(1);""")]
    [InlineData("""[Shape({|RW1009:"h w 4"|})] Rgb? image;""")]
    [InlineData("""[Shape({|RW1009:"n"|})] float P { get; }""")]
    [InlineData("""void F([Shape("n {|RW0007:+|} 1")] D1 x) { }""")]
    [InlineData("""void F([Shape("a, {|RW0007:2b|}")] D2 x) { }""")]
    [InlineData("""void F([Shape("... n {|RW0007:...|}")] NdArray x) { }""")]
    [InlineData("""void F([Shape(@"{|RW0007:-1|} n")] D2 x) { }""")]
    [InlineData("""void F([Shape("{|RW0007:n/2|}")] D1 x) { }""")]
    [InlineData("""void F(D1 x) => Shape.Assert(x, "{|RW0007:n*|}");""")]
    public void A_wrong_annotation(string members) => CheckMembers(members);

    [Theory]
    [InlineData("_ = {|RW1101:new Map(3, 3) + new Flipped(3, 3)|};")]
    [InlineData("_ = {|RW1101:map + map.Transpose()|};")]
    [InlineData("_ = {|RW1101:map - map.Mean(axis: 1)|};")]
    [InlineData("Mix(field, {|RW1101:map.Transpose()|}, 1);")]
    [InlineData("{|RW1101:map[0, ..]|} = map[.., 0];")]
    [InlineData("Draw({|RW1101:map.Transpose()|});")]
    [InlineData("Flipped.Wrap({|RW1101:map|});")]
    [InlineData("Dense(map, {|RW1101:map|});")]
    [InlineData("""void F([Shape("n")] D1 x, [Shape("m")] D1 y) => _ = {|RW1101:x + y|};""")]
    [InlineData("""[return: Shape("a b")] D2 F([Shape("a b")] D2 x) => {|RW1101:x.Transpose()|};""")]
    [InlineData("""[return: Shape("a b")] D2 F(int a, int b) => {|RW1101:new(b, a)|};""")]
    [InlineData("_ = {|RW1102:v[1..] - v|};")]
    [InlineData("Mix(p[1..^1, ..], p[2.., ..], 1, into: {|RW1102:p|});")]
    public void Warnings(string body) => CheckBody(body);

    [Theory]
    [InlineData(
        "Dense(new D2(32, 64), {|RW1004:new D2(60, 10)|});",
        "'w' has shape (60, 10), but 'Dense' needs (n, m) with n = 64 from 'x'"
    )]
    [InlineData(
        "D2 a = new(3, 4), b = new(5, 4); _ = {|RW1001:a + b|};",
        "'+' cannot broadcast its operands: 'a' has shape (3, 4) and 'b' has shape (5, 4), so axis 0 has the lengths 3 and 5"
    )]
    [InlineData("Colours({|RW1003:new D2(n, 4)|});", "'pixels' has shape (n, 4), but 'Colours' needs (..., 3): axis 1 has length 4, not 3")]
    [InlineData(
        "_ = {|RW1101:map * new Flipped(2, 2)|};",
        "'*' lines up 'lat' with 'lon' on axis 0: 'map' has shape (lat, lon) and 'new Flipped(2, 2)' has shape (lon: 2, lat: 2)"
    )]
    [InlineData("var a = new D2(3, 4); {|RW1005:a.Reshape(5, 2)|};", "'a' has shape (3, 4) with 12 elements, but (5, 2) has 10")]
    public void Messages_show_both_shapes_and_the_axis(string body, string message) => Assert.Equal([message], CheckBody(body));

    [Fact]
    public void Additional_locations_point_at_the_lengths()
    {
        var diagnostic = Assert.Single(
            Of("class C { void M() { int rows = 30; var a = new D2(rows, 4); var b = new D2(4, 50).Transpose(); _ = a + b; } }")
                .Build()
                .Analyze()
        );

        Assert.Equal(
            ["30", "50"],
            diagnostic.AdditionalLocations.Select(location => location.SourceTree!.GetText().ToString(location.SourceSpan))
        );
    }
}
