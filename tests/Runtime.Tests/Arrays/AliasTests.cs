using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

public class AliasTests
{
    [Fact]
    public void Operations_refuse_to_write_to_a_view_that_repeats_elements() =>
        Assert.All(
            [ArrayInt.D2.Constant([3, 2], 1), ArrayInt.D1.Full([4], 1).SlidingWindows(2), ArrayInt.D1.Full([2], 1).BroadcastTo(3, 2)],
            (NdArray<int> view) =>
            {
                Action[] writes =
                [
                    () => view.Fill(5),
                    () => view += view,
                    () => view[..2] = new ArrayInt.D2(2, 2),
                    () => new ArrayInt.D1(2).CopyTo(view),
                    () => new ArrayFloat.D2(3, 2).Cast(into: view),
                    () => view.SetMasked(view > 0, 5),
                    () => view.Swap(0, 1),
                    () => view.ApplyPermutation([2, 1, 0]),
                ];

                Assert.True(view.OverlapsItself);
                Assert.All(writes, write => Assert.Contains("overlaps itself", Assert.Throws<ArgumentException>(write).Message));
                Assert.Equal(6, view.Sum());
            }
        );

    [Fact]
    public void Writing_an_element_or_a_part_without_repeats_changes_every_alias()
    {
        (ArrayInt.D1 constant, ArrayInt.D1 series) = (ArrayInt.D1.Constant([3], 1), ArrayInt.Range(4));
        ArrayInt.D2 windows = series.SlidingWindows(2);

        constant[0] = 5;
        Assert.Equal([5, 5, 5], constant.ToArray());
        constant.SetInt([1], 6);
        Assert.Equal([6, 6, 6], constant.ToArray());

        windows[0, 1] = 7;
        windows[2, ..].Fill(8);
        Assert.Equal([0, 7, 7, 8, 8, 8], windows.ToArray());
        Assert.Equal([0, 7, 8, 8], series.ToArray());
    }

    [Fact]
    public void Views_overlap_exactly_if_they_show_one_element() => Property.Holds(300, random =>
        {
            ArrayInt.D1 positions = ArrayInt.Range(600);
            NdArray<int> View() =>
                RandomViews.Within(positions, [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(7))], random).Array;
            (NdArray<int> one, NdArray<int> other) = (View(), View());
            bool shareElement = one.ToArray().Intersect(other.ToArray()).Any();

            Assert.Equal(shareElement, one.Overlaps(other));
            Assert.Equal(shareElement, one.Reinterpret<byte>().Slice(-1, 3).Overlaps(other));
            Assert.False(one.Overlaps(other.Copy()));
        });
}
