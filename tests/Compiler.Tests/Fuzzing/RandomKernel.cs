using static Rankwise.Compiler.Tests.Fuzzing.KernelScope;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes a random kernel that uses only what must vectorize, and gives exact results.</summary>
internal sealed class RandomKernel
{
    public const string Helpers =
        RandomExpressions.Helpers
        + RandomStructs.Helpers
        + RandomTables.Helpers
        + """

            static void Order<T>(ref T low, ref T high) where T : INumber<T> { if (high < low) (low, high) = (high, low); }
            """;

    private readonly KernelScope scope;
    private readonly RandomExpressions expressions;
    private readonly string result;

    private RandomKernel(Random random)
    {
        scope = new KernelScope(random);
        expressions = new RandomExpressions(scope);
        result = scope.AnyType();
    }

    /// <summary>The kernels of one seed: statements on all types, and formulas on narrow integers.</summary>
    public static IEnumerable<KernelCase> Batch(int seed, int count)
    {
        var random = new Random(seed);
        var pixels = new RandomPixelKernel(random);
        return Enumerable.Range(0, count).Select(index => index % 5 == 4 ? pixels.Next() : new RandomKernel(random).Write());
    }

    private KernelCase Write()
    {
        bool hasTable = scope.OneIn(6);
        string[] types = [scope.NumberType(), scope.AnyType(), hasTable ? Pick(RandomTables.Uniforms) : scope.AnyType(), result];
        scope.Variables.AddRange([new("a", types[0]), new("b", types[1])]);
        scope.Variables.AddRange(hasTable ? [] : [new("u", types[2]), new("first", types[2], IsWritable: false)]);
        scope.Tables.AddRange(hasTable ? Enumerable.Repeat(RandomTables.OfUniform(types[2]), 12) : []);
        string body =
            $"{{ unchecked {{ var first = u; {Statements(scope.Pick(0, 1, 1, 1, 2), inLoop: false)} return {expressions.Of(result, 2 + scope.Next(2))}; }} }}";
        var kernel = new KernelCase(string.Join(" ", types), body);
        return !scope.IsGeneric
            ? kernel
            : kernel with
            {
                Generic = ("<T>", $"where T : {scope.Constraint}"),
                Instances = [.. new[] { $"<{scope.TypeArgument()}>", $"<{scope.TypeArgument()}>" }.Distinct()],
            };
    }

    private string Pick(params string[] choices) => scope.Pick(choices);

    private string Block(int depth, bool inLoop, params Variable[] declared) =>
        scope.Nested(() => $"{{ {Statements(depth, inLoop)} }}", declared);

    private string Statements(int depth, bool inLoop) =>
        string.Join(" ", Enumerable.Range(0, 1 + scope.Next(2)).Select(_ => Statement(depth, inLoop)).ToList());

    private string Statement(int depth, bool inLoop)
    {
        Variable[] writable = [.. scope.Variables.Where(variable => variable.IsWritable)];
        (string target, string type, _) = scope.Pick(writable);
        return scope.Next(depth == 0 ? 5 : 12) switch
        {
            0 => scope.OneIn(8) ? Check() : Declaration(),
            1 or 2 when RandomStructs.Named(type) is { } shape => expressions.Fill(
                Pick([.. shape.Statements, "# = $;"]).Replace("#", target, StringComparison.Ordinal),
                type,
                1
            ),
            1 when type != "bool" && writable.FirstOrDefault(other => other.Type == type && other.Name != target)?.Name is { } partner =>
                Pick($"Order(ref {target}, ref {partner});", $"{target}++;", $"{partner} = --{target};"),
            1 or 2 => $"{target} {Assignment(type)} {expressions.Of(type, 2)};",
            3 => $"if ({expressions.Condition(2)}) return {expressions.Of(result, 2)};",
            4 => inLoop ? $"if ({expressions.Condition(1)}) {Pick("break", "continue")};" : $"{target} = {expressions.Of(type, 2)};",
            5 or 6 => $"if ({expressions.Condition(2)}) {Block(depth - 1, inLoop)}"
                + (scope.OneIn(2) ? "" : $" else {Block(depth - 1, inLoop)}"),
            7 => Loop(depth - 1),
            8 or 9 => OpenLoop(depth - 1),
            10 => ForEach(depth - 1),
            _ => Switch(inLoop),
        };
    }

    private string Assignment(string type) =>
        type == "bool" ? Pick("&=", "|=", "^=", "=")
        : scope.IsInteger(type) ? Pick("+=", "-=", "*=", "&=", "|=", "^=", "=")
        : Pick("+=", "-=", "*=", scope.IsFloat(type) ? "/=" : "=", "=");

    private string Declaration()
    {
        var variable = new Variable(scope.NewName("v"), scope.AnyType());
        string value =
            variable.Type != "bool" && RandomStructs.Named(variable.Type) is null && scope.OneIn(3)
                ? expressions.Constant(variable.Type)
                : expressions.Of(variable.Type, 2);
        scope.Variables.Add(variable);
        string assign = scope.NewName("Assign");
        return scope.OneIn(6)
            ? $"{assign}(); {variable.Type} {variable.Name}; void {assign}() => {variable.Name} = {value};"
            : $"{variable.Type} {variable.Name} = {value};";
    }

    private string Loop(int depth)
    {
        string counter = scope.NewName("i");
        string header =
            $"for (int {counter} = 0; {counter} < {scope.Next(4)}{(scope.OneIn(3) ? $" && {expressions.Condition(1)}" : "")}; {counter}++)";
        return $"{header} {Block(depth, inLoop: true, new Variable(counter, "int", IsWritable: false))}";
    }

    private string Check()
    {
        (string whole, string half) = (scope.NewName("w"), scope.NewName("h"));
        if (scope.OneIn(2))
        {
            return Pick(
                $"if ({expressions.Condition(1)} && {expressions.Condition(0)}) throw new InvalidOperationException();",
                $"ArgumentOutOfRangeException.ThrowIfLessThan({expressions.Of("double", 0)}, -9.5);"
            );
        }

        string call = $"int {whole} = {expressions.Of("int", 0)}; if (Hidden.Halve(ref {whole}, out double {half})) {whole}++;";
        scope.Variables.AddRange([new(whole, "int"), new(half, "double")]);
        return call;
    }

    /// <summary>A loop whose number of turns only the run knows. Some would never end for a lane that does not reach them.</summary>
    private string OpenLoop(int depth)
    {
        var counter = new Variable(scope.NewName("n"), "int", IsWritable: false);
        (string n, string bound, string more) = (
            counter.Name,
            expressions.Of("int", scope.Next(2)),
            scope.OneIn(2) ? $" && {expressions.Condition(1)}" : ""
        );
        string body = Block(depth, inLoop: true, counter);
        string loop = scope.Next(6) switch
        {
            0 => $"for (int {n} = 0, end{n} = {bound} & 7; {n} < end{n}{more}; {n}++) {body}",
            1 => $"for (int {n} = 0; {n} < {Pick("70", "Nothing + 5")}{more}; {n}++) {body}",
            2 => $"int {n} = {bound}; if ({n} is > 0 and < 20) while ({n}-- != 0{more}) {body}",
            3 => $"int {n} = {bound} % 6; do {body} while (--{n} > 0{more});",
            4 =>
                $"int {n} = 0; while (true) {{ if (++{n} > ({bound} & 3)) {Pick("break", $"return {expressions.Of(result, 1)}")}; {body} }}",
            _ => $"for (int {n} = {bound}; {n} != 0{more}; {n} >>>= 5) {body}",
        };
        scope.Variables.AddRange(loop.StartsWith("int", StringComparison.Ordinal) ? [counter] : []);
        return loop;
    }

    private string ForEach(int depth)
    {
        RandomTables table = scope.Pick([.. scope.Tables]);
        var item = new Variable(scope.NewName("e"), table.Element, IsWritable: false);
        return $"foreach (var {item.Name} in {table.Name}) {Block(depth, inLoop: true, item, item)}";
    }

    /// <summary>The default label stands anywhere, alone or among others, or is missing.</summary>
    private string Switch(bool inLoop)
    {
        string type = scope.ClosedType();
        var patterns = new RandomPatterns(scope, type);
        List<string>[] sections =
        [
            .. Enumerable
                .Range(0, 1 + scope.Next(3))
                .Select(_ => Enumerable.Range(0, 1 + scope.Next(2)).Select(_ => Label(patterns, type)).OfType<string>().ToList()),
        ];
        if (!scope.OneIn(3))
        {
            List<string> section = scope.Pick(sections);
            section.RemoveAll(_ => scope.OneIn(3));
            section.Insert(scope.Next(section.Count + 1), "default");
        }

        sections = [.. sections.Where(labels => labels.Count != 0)];
        string Section(List<string> labels, int position)
        {
            // Jumps lead only onward, so that every switch ends.
            IEnumerable<string> jumps = sections[(position + 1)..]
                .SelectMany(later => later)
                .Where(label => label == "default" || int.TryParse(label[5..], out _));
            string exit = Pick([
                "break;",
                "break;",
                $"return {expressions.Of(result, 1)};",
                .. inLoop ? ["continue;"] : Array.Empty<string>(),
                .. jumps.Select(label => $"goto {label};"),
            ]);
            return $"{string.Join(": ", labels)}: {(scope.OneIn(4) ? $"if ({expressions.Condition(0)}) break; " : "")}{Block(0, inLoop)} {exit}";
        }

        return $"switch ({expressions.Of(type, scope.Next(2))}) {{ {string.Join(" ", sections.Select(Section).ToList())} }}";
    }

    private string? Label(RandomPatterns patterns, string type)
    {
        if (scope.OneIn(8))
        {
            var matched = new Variable(scope.NewName("m"), type, IsWritable: false);
            return scope.Nested(() => $"case {Pick("var", type)} {matched.Name} when {matched.Name} > {expressions.Of(type, 0)}", matched);
        }

        bool isGuarded = scope.OneIn(4);
        return patterns.Next(isGuarded) is { } pattern ? $"case {pattern}{(isGuarded ? $" when {expressions.Condition(1)}" : "")}" : null;
    }
}
