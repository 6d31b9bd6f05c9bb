namespace Rankwise.Generators.Lowering;

/// <summary>Rebuilds a graph from its leaves up.</summary>
internal static class GraphRewriter
{
    /// <summary>The new outputs. Each value is handed over with the replacements of its arguments, and keeps its name and its place.</summary>
    public static Value[] Rewrite(Value[] outputs, Func<Value, Value[], Value> replace)
    {
        var replacements = new Dictionary<Value, Value>();
        foreach (Value value in GraphExtractor.InOrder(outputs))
        {
            Value replacement = replacements[value] = replace(value, [.. value.Arguments.Select(argument => replacements[argument])]);
            replacement.Name ??= value.Name;
            foreach (Value added in replacement.Arguments.Append(replacement))
            {
                added.Order = Math.Min(added.Order, value.Order);
            }
        }

        return [.. outputs.Select(output => replacements[output])];
    }
}
