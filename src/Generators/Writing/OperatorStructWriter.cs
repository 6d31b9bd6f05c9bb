using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing;

/// <summary>Wraps an element type's own operator in a struct that the Runtime's loops can inline.</summary>
internal static class OperatorStructWriter
{
    public static void Write(SourceWriter writer, string name, OperatorModel op)
    {
        string right = op.Right ?? op.Left;
        string expression = op.Expression ?? (op.Right is null ? $"{op.Symbol}left" : $"left {op.Symbol} right");
        writer
            .Gap()
            .Block($"private readonly struct {name} : `IBinaryOperator<{op.Left}, {right}, {op.Result}>", () =>
                writer
                    .Arrow("public static string Name", $"\"{op.Name}\"")
                    .Gap()
                    .Arrow($"public static {op.Result} Invoke({op.Left} left, {right} right)", $"unchecked({expression})")
            );
    }
}
