using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Whatever the user calls things and wherever they stand, generated code compiles and runs.</summary>
public class NamingTests
{
    [Fact]
    public void Equal_names_in_different_places_all_get_their_files() =>
        Assert.Equal(
            "[2] [3] [4] [5] [6] [7] [8.] [9] (2) (3)",
            Run(
                """
                namespace A { static partial class K { [Kernel] public static int F(int x) => x + 1; } [ArrayOf<Guid>("n")] partial class Row; }
                namespace B { static partial class K { [Kernel] public static int F(int x) => x + 2; } [ArrayOf<Guid>("n")] partial class Row; }
                partial class K<T> { [Kernel] public static int F(int x) => x + 3; }
                partial class K
                {
                    public partial class Inner { [Kernel] public static int F(int x) => x + 4; }
                    [Kernel] public static int F(int x) => x + 5;
                    [Kernel] public static int F(int x, int y) => x + y + 5;
                    [Kernel] public static float F(float x) => x + 7;
                    [Kernel] public static int f(int x) => x + 8;
                }
                """,
                "A.K.F(one), B.K.F(one), K<string>.F(one), K.Inner.F(one), K.F(one), K.F(one, one), K.F(ArrayFloat.D1.From([1])), K.f(one), new A.Row(2).Shape, new B.Row(3).Shape"
            )
        );

    [Fact]
    public void Any_kind_of_container_works() =>
        Assert.Equal(
            "[2] [3] [4] [5] [6] [0] (1, 2) (3)",
            Run(
                """
                partial record R(int Id) { [Kernel] public static int F(int x) => x + 1; }
                readonly partial record struct RS { [Kernel] public static int F(int x) => x + 2; }
                ref partial struct S { [Kernel] public static int F(int x) => x + 3; }
                partial interface I<T> { [Kernel] public static int F(int x) => x + 4; }
                static partial class Extensions { [Kernel] public static int Plus5(this int x) => x + 5; }
                partial class Outer<T> where T : INumber<T>
                {
                    public partial struct Middle { [Kernel] public static T F(T x) => x - T.One; [ArrayOf<int>] public partial class Family; }
                    [ArrayOf<int>("n")] public partial class Row;
                }
                """,
                "R.F(one), RS.F(one), S.F(one), I<int>.F(one), one.Plus5(), Outer<int>.Middle.F(one), new Outer<int>.Middle.Family.D2(1, 2).Shape, new Outer<int>.Row(3).Shape"
            )
        );

    [Fact]
    public void A_partial_type_may_be_split_over_files() =>
        Assert.Equal(
            "[3] [4] 6",
            Run(
                """[ArrayOf<int>("n")] partial class Row; static partial class K { [Kernel] public static int F(int x) => Twice(x) + 1; [Kernel] public static partial int G(int x); }""",
                "K.F(one), K.G(one), Row.From([1, 2]).Doubled",
                "partial class Row { public long Doubled => 2 * Sum(); } static partial class K { static int Twice(int x) => 2 * x; public static partial int G(int x) => 4 * x; }"
            )
        );

    [Fact]
    public void Keywords_can_be_names() =>
        Assert.Equal(
            "[7] 5 [5]",
            Run(
                """
                namespace @namespace.@in
                {
                    static partial class @class { [Kernel] public static @int @base<@int>(@int @in, [Uniform] @int @this) where @int : INumber<@int> { @int @ref = @in + @this; return @ref * @in; } }
                    [ArrayOf<int>("in base value")] partial class @event;
                }
                """,
                "@namespace.@in.@class.@base(@in: one, @this: 6), @namespace.@in.@event.Wrap([5], @in: 1, @base: 1, value: 1)[@in: 0, @base: 0, 0], @namespace.@in.@event.Wrap([5], 1, 1, 1).AtIn(0)[0, ..]"
            )
        );

    [Fact]
    public void Names_that_generated_code_uses_stay_the_users() =>
        Assert.Equal(
            "[9] 2 [2] [[1]]",
            Run(
                """
                static partial class K
                {
                    [Kernel]
                    public static int F(int i, int tile, int row, int result, int into, int iRow, [Uniform] int lanes, [Uniform] int _lanes)
                    {
                        int value = i + tile, mask = row + result, Vector512 = into * iRow, start = lanes + _lanes;
                        return value + mask + Vector512 + start;
                    }

                    [Kernel(Reduce = Reduce.Sum)] public static int G(int axis, int Signature) => axis + Signature;
                    [Kernel] public static TArray H<TArray>(TArray Operand) where TArray : INumber<TArray> => Operand + Operand;
                    struct FKernel;
                }
                [ArrayOf<int>("storage buffer")] partial class Odd;
                """,
                "K.F(one, one, one, one, one, one, 2, 2), K.G(one, one), K.H(one), Odd.Wrap([1], 1, 1)"
            )
        );

    [Fact]
    public void The_users_own_types_do_not_capture_library_names() =>
        Assert.Equal(
            "[2] 3",
            Run(
                """
                namespace Mine
                {
                    class System; class Rankwise; class Shape; class Index; class Range; class Math; class Tile; class Operand; class Vector512; class Unsafe;
                    class NdArray<T>; class Span<T>; class MethodImplAttribute; class Bounds; class Reduction;
                    static partial class K { [Kernel] public static T F<T>(T x) where T : INumber<T> => x + T.CreateTruncating(1f); }
                    [ArrayOf<int>("n")] partial class Row;
                    [ArrayOf<Guid>] partial class ArrayGuid;
                }
                class KernelCall;
                """,
                "Mine.K.F(one), Mine.Row.From([1, 2]).Sum()"
            )
        );

    private static object? Run(string declarations, string values, params string[] moreFiles) =>
        new UserProject([
            declarations,
            $$"""public static class Test { public static string Run() { var one = ArrayInt.D1.From([1]); return string.Join(" ", new object[] { {{values}} }); } }""",
            .. moreFiles,
        ])
            .Build()
            .Run(DiagnosticSeverity.Error);
}
