using Rankwise.Compiler.Tests.Manual;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>A program may have declared for itself what the generator also offers. Its own member then counts.</summary>
public class OwnMemberTests
{
    [Fact]
    public void The_generator_leaves_out_what_would_clash() =>
        Assert.Null(
            Page.Program(
                    """
                    using Rankwise;
                    var counts = new Counts(2, 2);
                    string[] own = [counts[^1], counts[counts > 0], counts.Sum(0, false), counts.CumProduct(), new Shorts.D2(1, 1).Max(0, true), new ArrayInt.D2(1, 1).Sum(0, false), new ArrayFloat.D2(1, 1).Max(0, keepDims: false), Own.Total(counts, 0, true)];
                    _ = string.Concat(own) == "abcdehfg" ? 0 : throw new InvalidOperationException(string.Concat(own));

                    [ArrayOf<int>("row column")]
                    partial class Counts
                    {
                        public string this[Index row] => "a";
                        public string this[ArrayBool mask] => "b";
                        public string Sum(int axis, bool keepDims) => "c";
                        public string CumProduct() => "d";
                    }

                    [ArrayOf<short>] partial class Shorts { public string Max(int axis, bool keepDims) => "e"; }

                    static partial class Own
                    {
                        public static string Max(this ArrayFloat.D2 array, int axis, bool keepDims) => "f";
                        public static string Sum(this ArrayInt array, int axis, bool keepDims) => "h";
                        [Kernel(Reduce = Reduce.Sum)] public static int Total(int x) => x;
                        public static string Total(NdArray<int> x, int axis, bool keepDims) => "g";
                    }
                    """
                )
                .Build()
                .Run()
        );
}
