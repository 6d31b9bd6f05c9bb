using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mono.Cecil;

namespace Rankwise.Compiler.Tests.Layers;

/// <summary>One project in <c>src</c>: what its files declare, and which of them use which, as its compiled code shows.</summary>
internal sealed partial class SourceProject
{
    private readonly string name;
    private readonly string assemblyPath;
    private readonly ILookup<string, string> filesOfType;

    public SourceProject(string name, Type anyType)
    {
        (this.name, assemblyPath) = (name, anyType.Assembly.Location);
        Declarations = [.. ReadDeclarations(Path.Combine(SourceFolder(), name))];
        filesOfType = Declarations.ToLookup(type => $"{type.Namespace}.{type.Name}", type => type.File);
    }

    public IReadOnlyList<Declaration> Declarations { get; }

    /// <summary>
    /// Each use of a type or a method. A member without source, such as a generated one, may belong to any file that declares its type.
    /// A type that is generated as a whole has no files.
    /// </summary>
    public List<Use> Uses()
    {
        using var module = ModuleDefinition.ReadModule(assemblyPath, new ReaderParameters { ReadSymbols = true });
        List<Use> uses = [];
        foreach (TypeDefinition type in module.GetTypes())
        {
            TypeReference?[] parts =
            [
                type.BaseType,
                .. type.Interfaces.Select(each => each.InterfaceType),
                .. type.Fields.Select(field => field.FieldType),
            ];
            Add(FilesOf(type), parts);
            foreach (MethodDefinition method in type.Methods)
            {
                Add(FilesOf(method), MentionsOf(method));
            }
        }

        return uses;

        void Add(string[] user, IEnumerable<MemberReference?> mentions) =>
            uses.AddRange(mentions.SelectMany(DefinitionsIn).Distinct().Select(used => new Use(user, FilesOf(used), used.Name)));
    }

    private static string SourceFolder([CallerFilePath] string thisFile = "") => Path.GetFullPath("../../../../src", thisFile);

    private static IEnumerable<Declaration> ReadDeclarations(string folder) =>
        from path in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        let file = Path.GetRelativePath(folder, path).Replace('\\', '/')
        where !file.StartsWith("obj/", StringComparison.Ordinal)
        from space in CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
        from type in space.Members.OfType<BaseTypeDeclarationSyntax>()
        let arity = type is TypeDeclarationSyntax { Arity: > 0 and var count } ? $"`{count}" : ""
        select new Declaration(file, space.Name.ToString(), type.Identifier.Text + arity, type.Modifiers.Any(SyntaxKind.PublicKeyword));

    private static IEnumerable<MemberReference> MentionsOf(MethodDefinition method) =>
        [
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. method.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(constraint => constraint.ConstraintType),
            .. method.Body?.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>() ?? [],
        ];

    private static IEnumerable<IMemberDefinition> DefinitionsIn(MemberReference? reference) =>
        reference switch
        {
            null or FunctionPointerType or GenericParameter => [],
            TypeDefinition type => [type],
            GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(DefinitionsIn),
            TypeSpecification compound => DefinitionsIn(compound.ElementType),
            GenericInstanceMethod generic =>
            [
                .. generic.GenericArguments.SelectMany(DefinitionsIn),
                .. DefinitionsIn(generic.ElementMethod),
            ],
            MethodReference { DeclaringType: TypeDefinition or GenericInstanceType { ElementType: TypeDefinition } } method =>
            [
                method.Resolve(),
                .. DefinitionsIn(method.DeclaringType),
            ],
            _ => DefinitionsIn(reference.DeclaringType),
        };

    [GeneratedRegex("256|128")]
    private static partial Regex DerivedWidth();

    private string[] FilesOf(IMemberDefinition member)
    {
        string path = (member as MethodDefinition)?.DebugInformation.SequencePoints.FirstOrDefault()?.Document.Url.Replace('\\', '/') ?? "";
        if (path.Split($"/src/{name}/") is [_, .., var file] && !file.StartsWith("obj/", StringComparison.Ordinal))
        {
            return [file];
        }

        return member.DeclaringType is { } outer ? FilesOf(outer) : [.. filesOfType[DerivedWidth().Replace(member.FullName, "512")]];
    }

    internal sealed record Declaration(string File, string Namespace, string Name, bool IsPublic);

    internal sealed record Use(string[] UserFiles, string[] UsedFiles, string UsedName);
}
