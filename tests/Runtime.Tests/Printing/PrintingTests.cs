using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Printing;

public class PrintingTests
{
    [Fact]
    public void Numbers_print_as_in_NumPy_under_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" } };
        Printed[] cases = JsonSerializer.Deserialize<Printed[]>(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Printing", "numpy_prints.json"))
        )!;

        Assert.True(cases.Length > 100);
        Assert.All(cases, printed => Assert.Equal(printed.Text, printed.ToArray().ToString()));
    }

    [Fact]
    public void Views_print_in_logical_order() =>
        Assert.Equal(
            "[[2 5]\n [1 4]\n [0 3]]",
            ArrayInt
                .D2.From(
                    new[,]
                    {
                        { 0, 1, 2 },
                        { 3, 4, 5 },
                    }
                )
                .Transpose()
                .Flip(0)
                .ToString()
        );

    [Fact]
    public void Other_elements_print_as_themselves()
    {
        Assert.Equal("""['a' "it's" 'x\ny' null]""", ArrayString.D1.From(["a", "it's", "x\ny", null!]).ToString());
        Assert.Equal("[1.50   20]", ArrayDecimal.D1.From([1.50m, 20m]).ToString());
        Assert.Equal("[ Left Right]", ArraySides.D1.From([Sides.Left, Sides.Right]).ToString());
        Assert.Equal("[2024-02-29T06:30:00]", ArrayDate.D1.From([new DateTime(2024, 2, 29, 6, 30, 0)]).ToString());
    }

    [Fact]
    public void A_huge_array_of_short_axes_prints_only_its_start() =>
        Assert.InRange(ArrayByte.D0.From(1).BroadcastTo([.. Enumerable.Repeat(2, 40)]).ToString().Count('1'), 1000, 100_000);

    [Fact]
    public void The_debugger_finds_the_shape_and_the_values()
    {
        var array = ArrayInt.D2.From(
            new[,]
            {
                { 0, 1, 2 },
                { 3, 4, 50 },
            }
        );
        string display = typeof(NdArray<int>).GetCustomAttribute<DebuggerDisplayAttribute>()!.Value;
        Type proxy = Type.GetType(typeof(NdArray<int>).GetCustomAttribute<DebuggerTypeProxyAttribute>()!.ProxyTypeName)!
            .MakeGenericType(typeof(int));
        object? Items(NdArray<int> shown) => proxy.GetProperty("Items")!.GetValue(Activator.CreateInstance(proxy, shown));

        Assert.Equal(
            "(2, 3) [[ 0 1 2] [ 3 4 50]]",
            typeof(NdArray<int>)
                .GetProperty(display.Trim('{').Split(',')[0], BindingFlags.NonPublic | BindingFlags.Instance)!
                .GetValue(array)
        );
        Assert.Equal(new[] { 3, 4, 50 }, Items(Assert.IsType<NdArray<int>[]>(Items(array))[1]));
    }

    private sealed record Printed(string Type, int[] Shape, byte[] Bytes, string Text)
    {
        public NdArray ToArray() =>
            Type switch
            {
                "bool" => ArrayBool.From(As<bool>(), Shape),
                "uint8" => ArrayByte.From(Bytes, Shape),
                "int16" => ArrayShort.From(As<short>(), Shape),
                "int64" => ArrayLong.From(As<long>(), Shape),
                "float16" => ArrayHalf.From(As<Half>(), Shape),
                "float32" => ArrayFloat.From(As<float>(), Shape),
                "float64" => ArrayDouble.From(As<double>(), Shape),
                _ => ArrayComplex.From(As<Complex>(), Shape),
            };

        private ReadOnlySpan<T> As<T>()
            where T : struct => MemoryMarshal.Cast<byte, T>(Bytes);
    }
}
