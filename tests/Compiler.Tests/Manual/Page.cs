using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Manual;

/// <summary>The code in the manual, as programs.</summary>
internal static partial class Page
{
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
    ];

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "Pages");

    public static string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));

    public static string[] CodeLines(string markdown) =>
        [.. Block().Matches(markdown).SelectMany(block => block.Groups[1].Value.Split('\n'))];

    /// <summary>A project whose <c>Test.Run</c> has the statements, and which declares the types. It imports only what the code asks for.</summary>
    public static UserProject Program(string code)
    {
        SyntaxList<MemberDeclarationSyntax> members = SyntaxFactory.ParseCompilationUnit(Import().Replace(code, "")).Members;
        string Join(bool statements) =>
            string.Concat(members.Where(member => member is GlobalStatementSyntax == statements).Select(member => member.ToFullString()));
        return Project(
            $"public static class Test {{ public static void Run() {{\n{Join(statements: true)}\n}} }}\n{Join(statements: false)}",
            Import().Matches(code).Select(import => import.Groups[1].Value)
        );
    }

    public static UserProject Project(string source, params IEnumerable<string> imports) =>
        new("#pragma warning disable CS0169, CS0219, CS0414, CS0649, CS8321 // Examples leave things unused.\n" + source)
        {
            GlobalUsings = string.Concat(ImplicitUsings.Union(imports).Select(name => $"global using {name};")),
            References =
            [
                .. new[] { typeof(Algebra.MinPlus), typeof(IO.Npy), typeof(NetCdf.NetCdfFile), typeof(Optimizers.AdamOptions) }.Select(
                    type => MetadataReference.CreateFromFile(type.Assembly.Location)
                ),
            ],
        };

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
