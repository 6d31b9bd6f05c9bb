namespace Rankwise.Algebra.Tests;

public class InitializerTests
{
    // The limit only turns a hang into a failure.
    [Fact]
    public async Task An_element_types_initializer_can_multiply_large_matrices() =>
        Assert.Equal(200 % 7, await Task.Run(() => Residue.Square[3, 5].Value).WaitAsync(TimeSpan.FromMinutes(3)));

    private readonly record struct Residue(int Value)
        : IAdditionOperators<Residue, Residue, Residue>,
            IMultiplyOperators<Residue, Residue, Residue>,
            IAdditiveIdentity<Residue, Residue>
    {
        private static readonly int Modulus = "1234567".Length;
        private static readonly NdArray<Residue> Ones = NdArray<Residue>.Full([200, 200], new(1));

        public static NdArray<Residue> Square { get; } = Ones.MatMul(Ones);

        public static Residue AdditiveIdentity => default;

        public static Residue operator +(Residue left, Residue right) => new((left.Value + right.Value) % Modulus);

        public static Residue operator *(Residue left, Residue right) => new(left.Value * right.Value % Modulus);
    }
}
