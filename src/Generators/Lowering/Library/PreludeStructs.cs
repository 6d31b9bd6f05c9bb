namespace Rankwise.Generators.Lowering;

/// <summary>The arithmetic of the complex numbers and of <c>Vector2</c> to <c>Vector4</c>, under the library's own names.</summary>
internal static class PreludeStructs
{
    private const string MixedComplex = """
        public static Complex operator +(Complex z, double x) => new(z.Real + x, z.Imaginary);
        public static Complex operator +(double x, Complex z) => new(x + z.Real, z.Imaginary);
        public static Complex operator -(Complex z, double x) => new(z.Real - x, z.Imaginary);
        public static Complex operator -(double x, Complex z) => new(x - z.Real, -z.Imaginary);
        public static Complex operator *(Complex z, double x) => Spoiled(z, z.Real * x, z.Imaginary * x);
        public static Complex operator *(double x, Complex z) => Spoiled(z, x * z.Real, x * z.Imaginary);
        public static Complex operator /(Complex z, double x) => x == 0 ? new(double.NaN, double.NaN) : Spoiled(z, z.Real / x, z.Imaginary / x);
        public static Complex operator /(double x, Complex z)
        {
            bool isFlat = Math.Abs(z.Imaginary) < Math.Abs(z.Real);
            (double large, double small) = isFlat ? (z.Real, z.Imaginary) : (z.Imaginary, z.Real);
            double slope = small / large, scale = large + (small * slope);
            return new((isFlat ? x : x * slope) / scale, (isFlat ? -x * slope : -x) / scale);
        }

        // A part that is not finite makes the other one NaN.
        static Complex Spoiled(Complex z, double real, double imaginary) =>
            new(double.IsFinite(z.Imaginary) ? real : double.NaN, double.IsFinite(z.Real) ? imaginary : double.NaN);

        public static implicit operator Complex(float x) => new(x, 0);
        public static implicit operator Complex(int x) => new(x, 0);
        public static implicit operator Complex(long x) => new(x, 0);
        public double Magnitude => double.Hypot(Real, Imaginary);
        public static double Abs(Complex z) => z.Magnitude;
        public static Complex Negate(Complex z) => -z;
        public static Complex Add(Complex z, Complex w) => z + w;
        public static Complex Subtract(Complex z, Complex w) => z - w;
        public static Complex Multiply(Complex z, Complex w) => z * w;
        public static Complex Divide(Complex z, Complex w) => z / w;
        public static Complex Reciprocal(Complex z) => z == default ? default : new Complex(1, 0) / z;
        public static Complex FromPolarCoordinates(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));
        public static bool IsFinite(Complex z) => double.IsFinite(z.Real) && double.IsFinite(z.Imaginary);
        public static bool IsInfinity(Complex z) => double.IsInfinity(z.Real) || double.IsInfinity(z.Imaginary);
        public static bool IsNaN(Complex z) => !IsInfinity(z) && !IsFinite(z);
        """;

    private const string WideningComplex32 = """
        public static implicit operator Complex(Complex32 z) => new(z.Real, z.Imaginary);
        public static explicit operator Complex32(Complex z) => new((float)z.Real, (float)z.Imaginary);
        public float Magnitude => (float)double.Hypot(Real, Imaginary);
        """;

    private const string CrossProduct = """
        public Vector3(Vector2 v, float z) : this(v.X, v.Y, z) { }
        public static Vector3 Cross(Vector3 a, Vector3 b) =>
            new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));
        """;

    private static readonly string[] Unary = ["Abs", "Sin", "Cos", "Exp", "Log", "Round", "Truncate"];
    private static readonly string[] Binary = ["Min", "Max", "MinNumber", "MaxNumber", "CopySign"];
    private static readonly (string Symbol, string Name)[] Operators =
    [
        ("+", "Add"),
        ("-", "Subtract"),
        ("*", "Multiply"),
        ("/", "Divide"),
    ];

    public static string Source =>
        $$"""
            namespace System.Numerics
            {
                {{Complex("Complex", "double", MixedComplex)}}
                {{Vector("XY", "(a.X * b.X) + (a.Y * b.Y) + 0f", "")}}
                {{Vector("XYZ", "(a.X * b.X) + (a.Y * b.Y) + ((a.Z * b.Z) + 0f)", CrossProduct)}}
                {{Vector(
                "XYZW",
                "(a.X * b.X) + (a.Y * b.Y) + ((a.Z * b.Z) + (a.W * b.W))",
                "public Vector4(Vector3 v, float w) : this(v.X, v.Y, v.Z, w) { }"
            )}}
            }

            namespace Rankwise
            {
                {{Complex("Complex32", "float", WideningComplex32)}}
            }
            """;

    private static string Complex(string self, string part, string more) =>
        $$"""
            struct {{self}}
            {
                public {{part}} Real, Imaginary;
                public {{self}}({{part}} real, {{part}} imaginary) => (Real, Imaginary) = (real, imaginary);
                public {{part}} Phase => {{part}}.Atan2(Imaginary, Real);
                public static implicit operator {{self}}({{part}} x) => new(x, 0);
                public static {{self}} Conjugate({{self}} z) => new(z.Real, -z.Imaginary);
                public static {{self}} operator -({{self}} z) => new(-z.Real, -z.Imaginary);
                public static {{self}} operator +({{self}} z) => z;
                public static {{self}} operator +({{self}} z, {{self}} w) => new(z.Real + w.Real, z.Imaginary + w.Imaginary);
                public static {{self}} operator -({{self}} z, {{self}} w) => new(z.Real - w.Real, z.Imaginary - w.Imaginary);
                public static {{self}} operator *({{self}} z, {{self}} w) => new((z.Real * w.Real) - (z.Imaginary * w.Imaginary), (z.Imaginary * w.Real) + (z.Real * w.Imaginary));
                public static bool operator ==({{self}} z, {{self}} w) => z.Real == w.Real && z.Imaginary == w.Imaginary;
                public static bool operator !=({{self}} z, {{self}} w) => !(z == w);

                // Smith's method, with the choice made before the divisions and not after them.
                public static {{self}} operator /({{self}} z, {{self}} w)
                {
                    bool isFlat = {{part}}.Abs(w.Imaginary) < {{part}}.Abs(w.Real);
                    ({{part}} large, {{part}} small) = isFlat ? (w.Real, w.Imaginary) : (w.Imaginary, w.Real);
                    {{part}} slope = small / large, scale = large + (small * slope);
                    {{part}} real = isFlat ? z.Real + (z.Imaginary * slope) : z.Imaginary + (z.Real * slope);
                    {{part}} imaginary = isFlat ? z.Imaginary - (z.Real * slope) : (z.Imaginary * slope) - z.Real;
                    return new(real / scale, imaginary / scale);
                }

                {{more}}
            }
            """;

    private static string Vector(string axes, string dot, string more)
    {
        string self = $"Vector{axes.Length}";
        string Join(string form, string separator = ", ") => string.Join(separator, axes.Select(axis => form.Replace('#', axis)));
        string Each(string form) => $"new({Join(form)})";
        string[] elementwise =
        [
            .. Unary.Select(name => $"public static {self} {name}({self} a) => {Each($"float.{name}(a.#)")};"),
            .. Binary.Select(name => $"public static {self} {name}({self} a, {self} b) => {Each($"float.{name}(a.#, b.#)")};"),
            .. Operators.Select(op => $"public static {self} operator {op.Symbol}({self} a, {self} b) => {Each($"a.# {op.Symbol} b.#")};"),
            .. Operators.Select(op => $"public static {self} {op.Name}({self} a, {self} b) => a {op.Symbol} b;"),
        ];
        return $$"""
            struct {{self}}
            {
                public float {{Join("#")}};
                public {{self}}({{Join("float _#")}}) => ({{Join("#")}}) = ({{Join("_#")}});
                public {{self}}(float all) : this({{Join("all")}}) { }
                public static {{self}} Create({{Join("float #")}}) => {{Each("#")}};
                public static {{self}} Create(float all) => new(all);
                {{string.Join("\n", elementwise)}}
                public static {{self}} operator -({{self}} a) => {{Each("-a.#")}};
                public static {{self}} operator *({{self}} a, float b) => a * new {{self}}(b);
                public static {{self}} operator *(float a, {{self}} b) => b * a;
                public static {{self}} operator /({{self}} a, float b) => a / new {{self}}(b);
                public static bool operator ==({{self}} a, {{self}} b) => {{Join("a.# == b.#", " && ")}};
                public static bool operator !=({{self}} a, {{self}} b) => !(a == b);
                public static {{self}} Negate({{self}} a) => -a;
                public static {{self}} Multiply({{self}} a, float b) => a * b;
                public static {{self}} Multiply(float a, {{self}} b) => b * a;
                public static {{self}} Divide({{self}} a, float b) => a / b;
                public static {{self}} SquareRoot({{self}} a) => {{Each("float.Sqrt(a.#)")}};
                public static {{self}} Clamp({{self}} a, {{self}} low, {{self}} high) => Min(Max(a, low), high);
                public static {{self}} FusedMultiplyAdd({{self}} a, {{self}} b, {{self}} c) => {{Each(
                "float.FusedMultiplyAdd(a.#, b.#, c.#)"
            )}};
                public static {{self}} MultiplyAddEstimate({{self}} a, {{self}} b, {{self}} c) => {{Each(
                "float.MultiplyAddEstimate(a.#, b.#, c.#)"
            )}};
                public static {{self}} Lerp({{self}} a, {{self}} b, {{self}} amount) => {{Each("float.Lerp(a.#, b.#, amount.#)")}};
                public static {{self}} Lerp({{self}} a, {{self}} b, float amount) => Lerp(a, b, new {{self}}(amount));
                public static float Dot({{self}} a, {{self}} b) => {{dot}};
                public readonly float LengthSquared() => Dot(this, this);
                public readonly float Length() => float.Sqrt(LengthSquared());
                public static float DistanceSquared({{self}} a, {{self}} b) => (a - b).LengthSquared();
                public static float Distance({{self}} a, {{self}} b) => (a - b).Length();
                public static {{self}} Normalize({{self}} a) => a / a.Length();
                public static {{self}} Reflect({{self}} a, {{self}} normal) => MultiplyAddEstimate(new(-(Dot(a, normal) + Dot(a, normal))), normal, a);
                {{more}}
            }
            """;
    }
}
