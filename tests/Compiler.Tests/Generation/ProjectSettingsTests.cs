using System.Globalization;
using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Generated code means the same, and gives no warning, under any settings of the user's project.</summary>
public class ProjectSettingsTests
{
    private const string Expected = "[-1.75] [-2147483648] [ True] [[1]] 3";

    private const string Source = """
        using Rankwise;

        /// <summary>A length.</summary>
        public readonly record struct Meters(int Value)
        {
            /// <summary>Adds.</summary>
            public static Meters operator +(Meters left, Meters right) => new(left.Value + right.Value);
        }

        /// <summary>Lengths.</summary>
        [ArrayOf<Meters>] public partial class ArrayMeters;

        /// <summary>An image.</summary>
        [ArrayOf<byte>("height width 1")] public partial class Grey;

        /// <summary>A pixel.</summary>
        [ArrayOf<byte>("3")] public partial struct Pixel;

        /// <summary>Lengths by column.</summary>
        [ColumnsOf<Meters>] public partial class Columns;

        /// <summary>Runs the kernels.</summary>
        public static partial class Test
        {
            /// <summary>Has fractions and negative numbers.</summary>
            [Kernel] public static float Scale(float x, [Uniform] double by = -1.5) => (float)(x * by) - 0.25f;

            /// <summary>Wraps.</summary>
            [Kernel] public static int Next(int x, [Uniform] long step = -1) => unchecked(x - (int)step);

            /// <summary>Takes references.</summary>
            [Kernel(Vectorize = false)] public static bool IsBlank(string text) => string.IsNullOrEmpty(text);

            /// <summary>Prints.</summary>
            public static string Run() => string.Join(
                " ",
                Scale(ArrayFloat.D1.From([1])),
                Next(ArrayInt.D1.From([int.MaxValue])),
                IsBlank(ArrayString.D1.From([""])),
                (new Grey(1, 1) + 1).AtHeight(^1),
                ArrayMeters.D1.From([new(1), new(2)]).Sum().Value);
        }
        """;

    private static readonly UserProject Strict = new(Source)
    {
        GlobalUsings = "",
        ParseOptions = new UserProject().ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose),
    };

    [Theory]
    [InlineData(NullableContextOptions.Enable, true)]
    [InlineData(NullableContextOptions.Disable, false)]
    public void No_warning_with_documentation_on_and_without_usings_or_unsafe_code(NullableContextOptions nullable, bool checksOverflow) =>
        Assert.Equal(
            Expected,
            (Strict with { Options = Strict.Options.WithNullableContextOptions(nullable).WithOverflowChecks(checksOverflow) }).Build().Run()
        );

    [Theory]
    [InlineData("de-DE")]
    [InlineData("fi-FI")]
    [InlineData("tr-TR")]
    public void The_compilers_culture_changes_nothing(string culture)
    {
        string invariant = Strict.Build().GeneratedText;

        // The separators are set outright, since a machine without ICU has only invariant data.
        CultureInfo.CurrentCulture = new CultureInfo(
            CultureInfo.GetCultures(CultureTypes.AllCultures).Any(known => known.Name == culture) ? culture : ""
        )
        {
            NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" },
        };

        Assert.Equal(invariant, Strict.Build().GeneratedText);
    }

    [Theory]
    [InlineData("ArrayString a, ArrayString b", "a -= b")]
    [InlineData("ArrayFloat.D1 a, ArrayFloat.D1 b", "a &= b")]
    [InlineData("NdArray<object> a, ArrayObject b", "a += b")]
    public void An_operator_that_the_element_lacks_does_not_compile(string parameters, string statement) =>
        Assert.Contains(new UserProject($"class C {{ void M({parameters}) => {statement}; }}").Compilation().GetDiagnostics(), diagnostic =>
            diagnostic.Id == "CS0019"
        );

    [Fact]
    public void Windows_line_ends_change_nothing() =>
        Assert.Equal(Strict.Build().GeneratedText, (Strict with { Sources = [Source.ReplaceLineEndings("\r\n")] }).Build().GeneratedText);

    [Fact]
    public void Two_users_of_the_generator_can_share_their_internals()
    {
        byte[] library = new UserProject(
            """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            [ArrayOf<Guid>] partial class ArrayGuid;
            static partial class Library { [Kernel] internal static int Twice(int x) => 2 * x; }
            """
        ).Build().Emit();

        var app = new UserProject(
            """
            public static partial class Test
            {
                [Kernel(Vectorize = false)] internal static Guid Id(int x) => new(x, 0, 0, new byte[8]);

                public static object Run()
                {
                    ArrayGuid.D1 ids = Id(Library.Twice(ArrayInt.D1.From([4])));
                    return ids[0].ToString()[..8];
                }
            }
            """
        )
        {
            Name = "App",
            References = [MetadataReference.CreateFromImage(library)],
        };

        Assert.Equal("00000008", app.Build().Run(DiagnosticSeverity.Warning, library));
    }
}
