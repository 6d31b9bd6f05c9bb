using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Hands out identifiers that collide neither with each other nor with the user's.</summary>
internal sealed class NameAllocator(IEnumerable<string> taken)
{
    private readonly HashSet<string> taken = [.. taken.Select(name => name.TrimStart('@')), "nint", "nuint"];

    /// <summary>The wish itself if it is free, else the wish with a number.</summary>
    public string Take(string wish)
    {
        wish = wish.TrimStart('@');
        string name = wish;
        for (int number = 2; LibraryNames.Namespaces.ContainsKey(name) || !taken.Add(name); number++)
        {
            name = $"{wish}{(char.IsDigit(wish[wish.Length - 1]) ? "_" : "")}{number}";
        }

        return Symbols.Escape(name);
    }
}
