namespace Rankwise.Generators.Models;

/// <summary>Hands out identifiers that collide neither with each other nor with the user's.</summary>
internal sealed class NameAllocator(IEnumerable<string> taken)
{
    private readonly HashSet<string> taken = [.. taken.Select(name => name.TrimStart('@')), "nint", "nuint"];

    /// <summary>An allocator that starts with these names, and goes its own way.</summary>
    public NameAllocator Fork() => new(taken);

    public void Reserve(IEnumerable<string> names) => taken.UnionWith(names);

    /// <summary>The stem with the first number that makes it free.</summary>
    public string TakeNumbered(string stem)
    {
        stem = stem.TrimStart('@');
        stem += char.IsDigit(stem[^1]) ? "_" : "";
        int number = 1;
        while (taken.Contains(stem + number))
        {
            number++;
        }

        return Take(stem + number);
    }

    /// <summary>The wish itself if it is free, else the wish with a number.</summary>
    public string Take(string wish)
    {
        wish = wish.TrimStart('@');
        string name = wish;
        for (int number = 2; LibraryNames.Namespaces.ContainsKey(name) || !taken.Add(name); number++)
        {
            name = $"{wish}{(char.IsDigit(wish[wish.Length - 1]) ? "_" : "")}{number}";
        }

        return Identifiers.Escape(name);
    }
}
