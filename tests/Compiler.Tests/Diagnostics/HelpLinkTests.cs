using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Diagnostics;

public class HelpLinkTests
{
    [Fact]
    public void Every_rule_links_to_its_own_section_with_an_example()
    {
        string[] sections = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Pages", "diagnostics.md")).Split("\n## ");

        Assert.All(UserProject.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics), rule =>
        {
            Assert.Equal($"docs/diagnostics.md#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUri);
            Assert.Contains("```", Assert.Single(sections, section => section.StartsWith(rule.Id, StringComparison.Ordinal)));
        });
    }
}
