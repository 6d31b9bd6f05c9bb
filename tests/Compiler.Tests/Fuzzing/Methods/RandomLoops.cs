namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes random loop nests. Most keep a margin and stay in range; some are tame enough for vectors and threads, and some are not.</summary>
internal sealed class RandomLoops(RandomMethod method)
{
    private readonly List<string> counters = [];
    private readonly List<string> values = [];
    private string[] matrices = [];

    /// <summary>A tame nest writes to one array, mostly at its counters, and reads the others.</summary>
    private string? onlyWritten;
    private bool hasMargin;

    private Random Random => method.Random;

    private bool IsTame => onlyWritten is not null;

    private string Counter => Random.Next(3) == 0 ? counters[Random.Next(counters.Count)] : counters[^1];

    public string Nest(IEnumerable<string> localMatrices)
    {
        int depth = method.OneIn(8) ? 3 : Random.Next(1, 3);
        matrices = ["a", "a", "b", "c", "square", "grid", "any", "rows", .. localMatrices];
        onlyWritten =
            method.OneIn(3) ? null
            : depth == 1 || method.OneIn(4) ? method.Pick("x", "span", "pairs.First", "flat")
            : method.Pick("a", "a", "c", "grid", "rows");
        hasMargin = !method.OneIn(4);
        method.Traits |= depth == 3 ? Traits.Slow : Traits.None;
        string nest = method.OneIn(12) ? Aliased(depth) : Loop(depth);
        string repeat = method.Name("t");
        return method.OneIn(8)
            ? $"for (int {repeat} = 0; {repeat} < 2; {repeat}++) {{ {nest} {method.Pick("", "(a, b) = (b, a);", "c = a;", "s = (T)(s + (T)1);")} }}"
            : nest;
    }

    /// <summary>A nest that can reach an element or a variable by a second name.</summary>
    private string Aliased(int depth)
    {
        string name = method.Name("alias");
        values.Add(name);
        string nest = Loop(depth);
        values.Remove(name);
        return $"{{ ref T {name} = ref {method.Pick("total", "s", "x[n / 2]", "a[1, n / 2]", "flat[2]", "span[3]")};\n{nest} }}";
    }

    private string Loop(int depth)
    {
        bool isOuterVariable = !counters.Contains("k") && method.OneIn(8);
        string counter = isOuterVariable ? "k" : method.Name("i");
        string header = Header(counter, isOuterVariable ? "" : "int ");
        int known = values.Count;
        counters.Add(counter);
        List<string> body = depth > 1 ? Around(depth) : [.. Enumerable.Range(0, Random.Next(1, IsTame ? 3 : 4)).Select(_ => Statement(0))];
        counters.RemoveAt(counters.Count - 1);
        values.RemoveRange(known, values.Count - known);
        return $"{header}\n{{ {string.Join("\n  ", body)} }}";
    }

    /// <summary>The body of an outer loop, which may gather something over its inner one.</summary>
    private List<string> Around(int depth)
    {
        if (!method.OneIn(3))
        {
            return
            [
                .. method.OneIn(4) ? [Statement(0)] : Array.Empty<string>(),
                (method.OneIn(8) ? $"if ({Condition()}) " : "") + Loop(depth - 1),
                .. method.OneIn(5) ? [Statement(0)] : Array.Empty<string>(),
            ];
        }

        (string sum, string inner) = (method.Name("sum"), method.Name("i"));
        string start = $"T {sum} = {Value(1)};";
        string header = method.OneIn(3)
            ? $"for (int {inner} = 1; {inner} < 9 && {inner} < n - 1 && {Comparison(sum, Value(0))}; {inner}++)"
            : Header(inner, "int ");
        counters.Add(inner);
        string gather =
            $"{(method.OneIn(4) ? $"if ({Condition()}) " : "")}{sum} = (T)({sum} {method.Pick("+", "+", "-", "*")} {Value(2)});";
        counters.RemoveAt(counters.Count - 1);
        return [start, header, gather, $"{Target()} = {sum};"];
    }

    private string Header(string counter, string type)
    {
        string length = method.Pick(
            "n",
            "n",
            "size",
            "a.Shape[0]",
            "a.Shape[1]",
            "x.Shape[0]",
            "grid.GetLength(1)",
            "span.Length",
            "Math.Min(n, c.Shape[1])",
            "any.Shape[0]",
            "square.RowLength"
        );
        (string first, string end) = hasMargin
            ? (method.Pick("1", "1", "2"), $"{length} - 1")
            : (method.Pick("0", "0", "0", "1", "-1"), method.Pick(length, length, length, $"{length} + 1"));
        if (counters.Count != 0 && method.OneIn(3))
        {
            string outer = counters[Random.Next(counters.Count)];
            (first, end) = Random.Next(5) switch
            {
                0 => (first, outer),
                1 => ($"{outer} + 1", end),
                2 => (outer, end),
                3 => (first, $"places[{outer}]"),
                _ => (first, $"Math.Min({end}, {Random.Next(3, 6)})"),
            };
        }

        end = method.OneIn(25) ? "4" : end;
        int step = method.OneIn(6) ? Random.Next(2, 4) : 1;
        return Random.Next(12) switch
        {
            0 or 1 => $"for ({type}{counter} = {end} - 1; {counter} >= {first}; {counter} -= {step})",
            2 => $"for ({type}{counter} = {end} - 1; {counter} > {first}; {counter}--)",
            3 => $"for ({type}{counter} = {first}; {counter} <= {end} - 1; {counter} += {step})",
            6 when !IsTame && method.OneIn(3) =>
                $"for ({type}{counter} = {first}; {counter} < checked({end} + (n > 40 ? int.MaxValue : 0)); {counter}++)",
            4 when !IsTame => $"for ({type}{counter} = {first}; {counter} < {end} && {counter} < 900; ++{counter})",
            5 when !hasMargin => $"for ({type}{counter} = {first}; {counter} < x.Count; {counter}++)",
            _ => $"for ({type}{counter} = {first}; {counter} < {end}; {(step == 1 ? $"{counter}++" : $"{counter} += {step}")})",
        };
    }

    private string Statement(int depth)
    {
        bool isRare = !IsTame || method.OneIn(4);
        return method.Pick(
            () => $"{Target()} = {Value(3)};",
            () => $"{Target()} = {Value(2)};",
            () => $"{Target()} {method.Pick("+=", "-=", "*=")} {Value(2)};",
            () => depth < 2 ? $"if ({Condition()}) {Block(depth)}{(method.OneIn(2) ? $" else {Block(depth)}" : "")}" : null,
            () => method.OneIn(2) ? Declaration() : null,
            () => isRare ? Total() : null,
            () => isRare && method.OneIn(2) ? Oddity() : null
        );
    }

    private string Block(int depth)
    {
        int known = values.Count;
        string statement = Statement(depth + 1);
        values.RemoveRange(known, values.Count - known);
        return $"{{ {statement} }}";
    }

    private string Declaration()
    {
        (string name, string value) = (method.OneIn(3) ? "temp" : method.Name("v"), Value(2));
        values.Add(name);
        return $"{(name == "temp" ? "" : "T ")}{name} = {value}; {Target()} = (T)({name} + {Value(1)});";
    }

    private string Total()
    {
        string value = Value(1);
        string place = method.OneIn(4) ? method.Pick("y[0]", $"y[{counters[0]}]", $"b[{counters[0]}, 0]") : "total";
        return method.Pick(
            () => $"{place} {method.Pick("+=", "+=", "-=", "*=")} {value};",
            () => method.IsReal ? $"{place} += T.Sqrt(T.Abs({value})) / {Value(0)};" : null,
            () => method.IsOrdered ? $"{place} = Math.{method.Pick("Max", "Min")}({place}, {value});" : null,
            () => method.IsOrdered ? $"if ({value} {method.Pick(">", "<", ">=")} {place}) {place} = {value};" : null,
            () => method.IsOrdered ? $"if ({value} > total) {{ total = {value}; at = {counters[^1]}; }}" : null,
            () => method.IsInteger ? $"{place} {method.Pick("^=", "|=", "&=")} {value};" : null,
            () => $"if ({Condition()}) count{method.Pick("++", " += 3", $" += {Counter}")};",
            () => method.Pick($"found |= {Condition()};", $"if ({Condition()}) found = true;", $"total = {value};")
        );
    }

    private string Oddity()
    {
        (string name, string counter) = (method.Name("v"), counters[^1]);
        return method.Pick(
            () => $"if ({Condition()}) continue;",
            () =>
                $"if ({Comparison(Value(0), "(T)12")} && {counter} > 5) {{ at = {counter}; {method.Pick("break;", "break;", $"return {Value(1)};")} }}",
            () => $"({Target()}, {Target()}) = ({Value(1)}, {Value(1)});",
            () => $"{{ int {name} = {counter} - 1; if ({name} >= 0) {Target()} = x[{name}]; }}",
            () => $"if ({counter} + 1 < n) {Target()} = y[{counter} + 1];",
            () => $"{{ ref T {name} = ref {Target()}; {name} = (T)({name} + {Value(1)}); }}",
            () => method.Pick($"{Target()}++;", $"y[count++ % 4] = {Value(1)};", $"places[{counter}] = {counter} / 2;"),
            () => method.Pick("w.Log(total);", $"{Target()} = Poke();", "Factor = (T)(Factor + (T)1);", "size--;", "c = b;", "n--;"),
            () => $"Put(ref {Target()}, in {Element(AnyArray(), isWritten: false)});",
            () => $"foreach (T {name} in {method.Pick("span", "Weights", $"rows[{counter}]")}) {method.Pick("total", Target())} += {name};",
            () => $"if ({Comparison(Value(0), "(T)12")} && {counter} > 9) throw new InvalidOperationException($\"At {{{counter}}}\");",
            () => $"switch ({counter} % 3) {{ case 0: {Target()} = {Value(1)}; break; case 1: continue; }}"
        );
    }

    private string Index(string counter, bool isWritten = false) =>
        (isWritten && IsTame && !method.OneIn(5)) || method.OneIn(2) ? counter
        : hasMargin && !method.OneIn(3) ? $"{counter} {method.Pick("+", "-")} 1"
        : IsTame && !method.OneIn(3) ? method.Pick(counter, $"n - 1 - {counter}", "0", Counter)
        : method.Pick(
            $"places[{counter}]",
            $"({counter} + 1) % n",
            $"{counter} / 2",
            $"Math.Max({counter} - 1, 0)",
            $"n - 1 - {counter}",
            "1",
            $"{counter} + {Random.Next(-9, 10)}",
            $"2 * {counter}",
            $"{counter} - {Counter}"
        );

    private string Element(string array, bool isWritten)
    {
        (string row, string column) = (counters[Math.Max(0, counters.Count - 2)], counters[^1]);
        (row, column) = method.OneIn(isWritten && IsTame ? 12 : 5)
            ? (column, Counter)
            : (counters.Count == 1 && method.OneIn(2) ? "1" : row, column);
        string along = method.OneIn(4) ? Counter : column;
        return array switch
        {
            "flat" when counters.Count > 1 && !method.OneIn(3) => $"flat[({Index(row, isWritten)}) * n + {Index(column, isWritten)}]",
            "rows" => $"rows[{Index(row, isWritten)}][{Index(column, isWritten)}]",
            "cube" => $"cube[0, {Index(row, isWritten)}, {Index(column, isWritten)}]",
            "x" or "y" or "span" or "flat" when method.OneIn(12) => $"{array}[^({along} + 1)]",
            "x" or "y" or "span" or "flat" or "pairs.First" or "pairs.Second" => $"{array}[{Index(along, isWritten)}]",
            _ => $"{array}[{Index(row, isWritten)}, {Index(column, isWritten)}]",
        };
    }

    private string AnyArray() =>
        method.OneIn(2) ? method.Pick(matrices) : method.Pick("x", "y", "y", "span", "flat", "cube", "pairs.First", "pairs.Second");

    private string Target() => Element(onlyWritten is not null && !method.OneIn(8) ? onlyWritten : AnyArray(), isWritten: true);

    private string Comparison(string left, string right) =>
        $"{left} {(method.IsOrdered ? method.Pick(">", "<", ">=", "!=", ">", "<") : "!=")} {right}";

    /// <summary>Two constants would not compile where their result overflows.</summary>
    private static string Arithmetic(string left, string symbol, string right) =>
        $"(T)({left} {symbol} {((left + right).Any(char.IsLower) ? right : "s")})";

    private string Condition() =>
        method.OneIn(3)
            ? method.Pick(
                $"{Counter} % 2 == 0",
                $"{Counter} > 0",
                $"{Counter} != {Counter}",
                $"{Counter} < n - 1",
                "n > 9",
                $"{Counter} > 2 && {Comparison(Value(0), "s")}"
            )
            : Comparison(Value(0), method.OneIn(2) ? method.Constant() : Value(1));

    private string Value(int depth)
    {
        if (depth == 0 || method.OneIn(6))
        {
            return method.OneIn(4)
                ? method.Pick([method.Constant(), "s", "Factor", $"(T){Counter}", .. values, .. values])
                : Element(onlyWritten is not null && method.OneIn(4) ? onlyWritten : AnyArray(), isWritten: false);
        }

        string Part() => Value(depth - 1);
        return method.Pick(
            () => Arithmetic(Part(), method.Pick("+", "+", "-", "*"), Part()),
            () => $"(T)({Part()} + {Part()})",
            () =>
                method.IsReal || method.OneIn(6)
                    ? $"(T)({Part()} / {(method.IsInteger && method.OneIn(2) ? "(T)3" : Element("y", isWritten: false))})"
                    : null,
            () =>
                method.IsOrdered && method.OneIn(2)
                    ? $"Math.{method.Pick("Min", "Max")}({Element(AnyArray(), isWritten: false)}, {Part()})"
                    : null,
            () => method.OneIn(2) ? $"({Condition()} ? {Part()} : {Part()})" : null,
            () =>
                method.OneIn(2)
                    ? method.Pick(
                        $"Mix({Part()}, {Part()})",
                        $"Around({method.Pick("a", "b", "c")}, {Counter}, {counters[^1]})",
                        $"Nearest({method.Pick("x", "y")}, {Counter} - 2)",
                        $"Weighted({Part()}, {Counter})",
                        $"Scaled({Counter}, {counters[^1]})",
                        $"Local({Counter})",
                        $"Shifted(y, {Counter}, 5)",
                        $"(maybe is null ? s : maybe[{Index(counters[^1])}])",
                        $"{method.Pick("checked", "unchecked")}((T)({Part()} * {Part()}))"
                    )
                    : null
        );
    }
}
