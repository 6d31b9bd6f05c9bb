using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A value from memory that a nest reads once, before it begins.</summary>
internal sealed record Hoisted(string Name, ITypeSymbol Type);

/// <summary>The arrays, fields and lengths that stay the same all through a nest, and what must hold for them to be read before it.</summary>
internal sealed class Invariants(Loop root, BodyRewriter rewriter, Specialization context, NameAllocator names)
{
    private readonly Dictionary<string, LoopArray> arrays = [];
    private readonly Dictionary<string, Hoisted> values = [];
    private readonly TypeInitialization initialization = new(context.Sources.Compilation, context.Token);

    /// <summary>Each may rely on those before it. If one fails, the nest runs as written.</summary>
    public List<string> Conditions { get; } = [];

    public List<string> Declarations { get; } = [];

    /// <summary>The expressions for the hoisted numbers that a reference could lead to.</summary>
    public List<string> MutableFields { get; } = [];

    public IEnumerable<LoopArray> Arrays => arrays.Values;

    /// <summary>The array that is indexed with so many indices, or null if it may change or be null by design.</summary>
    /// <param name="code">The array.</param>
    /// <param name="rank">The number of indices; or null for all its elements in order, as one row.</param>
    public LoopArray? ArrayOf(Code code, int? rank)
    {
        Code source = code.Resolved;
        if (
            ArrayKind.Of(source.Type) is not { } kind
            || !context.CanName(kind.Element)
            || rank > LibraryNames.MaxRank
            || PathOf(source) is not { MayBeNull: false } path
        )
        {
            return null;
        }

        // A .NET array of objects may be one of a derived class, and checks what is stored in it.
        if (source.Type is IArrayTypeSymbol && kind.Element.IsReferenceType)
        {
            return null;
        }

        bool isFlattened = rank is null && kind.Rank != 1;
        string key = path.Text + (isFlattened ? ".AsSpan()" : "");
        if (!arrays.TryGetValue(key, out LoopArray? array))
        {
            bool isView = rewriter.BindingOf(source) is not null;
            string condition = kind switch
            {
                _ when isFlattened => $"{path.Text} is {{ IsContiguous: true, Count: <= int.MaxValue }}",
                { Storage: Storage.Rectangular } => $"`Views.StartsAtZero({path.Text})",
                { Rank: null } => $"{path.Text}?.Rank == {rank}",
                _ => $"{path.Text} is not null",
            };
            Require(isView || source.Type!.IsValueType ? path.Conditions : path.Conditions.Add(condition));
            Require(
                source.Type is IArrayTypeSymbol && !kind.Element.IsValueType ? [$"typeof({kind.Element.QualifiedName()}).IsValueType"] : []
            );
            kind = kind with { Rank = rank ?? 1, Storage = isFlattened ? Storage.Linear : kind.Storage };
            array = arrays[key] = new LoopArray(path.Text, kind, path.Name, names.Take(path.Name + "View"))
            {
                IsView = isView,
                IsFlattened = isFlattened,
                IsSpan = source.Type!.IsSpan(),
            };
        }

        return array.Rank == (rank ?? 1) ? array : null;
    }

    /// <summary>The local for a number in a field, or for a length; null if it may change, and for a plain variable.</summary>
    public Hoisted? ValueOf(Code code)
    {
        bool isNumber = code.Type is { } type && (Formulas.IsPrimitive(type) || Formulas.IsBool(type));
        if (
            !isNumber
            || code.Operation.Syntax.Parent
                is ArgumentSyntax { Parent: TupleExpressionSyntax, NameColon: null }
                    or AnonymousObjectMemberDeclaratorSyntax
                && NamesAreRead()
            || code.Operation.ConstantValue.HasValue
            || (code.Variable is { } variable && context.Captures.IsOwn(variable))
            || (LengthOf(code) ?? PathOf(code)) is not { } path
        )
        {
            return null;
        }

        if (!values.TryGetValue(path.Text, out Hoisted? value))
        {
            Require(path.Conditions);
            MutableFields.AddRange(
                code.Operation
                    is IFieldReferenceOperation
                    {
                        Field.IsReadOnly: false,
                        Instance: not IPropertyReferenceOperation { Type.IsValueType: true }
                    }
                    ? [path.Text]
                    : []
            );
            value = values[path.Text] = new Hoisted(names.Take(path.Name), code.Type!);
            Declarations.Add($"{code.Type!.QualifiedName()} {value.Name} = {path.Text};");
        }

        return value;
    }

    /// <summary>Whether a variable has one value, which is known before the nest.</summary>
    public bool IsInvariant(ISymbol variable) => context.Captures.IsOwn(variable) && !root.Changes(variable);

    private static string LowerCased(string name) =>
        name.TrimStart('_') is [var first, .. var rest] && char.IsLetter(first) ? char.ToLowerInvariant(first) + rest : "value";

    /// <summary>Whether the nest may use a name that C# infers for a tuple's item from a member's.</summary>
    private bool NamesAreRead() =>
        root
            .Operation.Descendants()
            .Any(part =>
                part
                    is IMemberReferenceOperation { Member.ContainingType: { IsTupleType: true } or { IsAnonymousType: true } }
                        or IAnonymousObjectCreationOperation
                        or IPropertySubpatternOperation
            );

    private void Require(IEnumerable<string> conditions) => Conditions.AddRange([.. conditions.Except(Conditions)]);

    private Path? LengthOf(Code code)
    {
        (IOperation? owner, string member, int? axis) = code.Operation switch
        {
            IPropertyReferenceOperation
            {
                Instance: IPropertyReferenceOperation { Property.Name: "Shape" } shape,
                Arguments: [{ Value.ConstantValue.Value: int number }]
            } when shape.Type.Is("Rankwise.Shape") && ArrayKind.IsInLibrary(shape.Property) => (
                shape.Instance,
                FormattableString.Invariant($"Shape[{number}]"),
                number
            ),
            IInvocationOperation
            {
                TargetMethod: { Name: "GetLength" or "GetUpperBound", ContainingType.SpecialType: SpecialType.System_Array },
                Arguments: [{ Value.ConstantValue.Value: int number and >= 0 }]
            } call => (call.Instance, $"{call.TargetMethod.Name}({number})", number),
            IPropertyReferenceOperation { Property: { Name: "Length" or "Count", IsIndexer: false } property } length
                when property.ContainingType.SpecialType is SpecialType.System_Array or SpecialType.System_String
                    || property.ContainingType.IsSpan()
                    || property.ContainingType.Is("Rankwise.NdArray")
                    || property.ContainingType.Is("Rankwise.ColumnArray`1") => (length.Instance, property.Name, (int?)null),
            _ => (null, "", null),
        };
        if (owner is null || Into(code.With(owner), member, "") is not { } path)
        {
            return null;
        }

        Code array = code.With(owner).Resolved;
        int needed = axis is { } known ? Math.Max(known + 1, -known) : 0;
        int? rank = rewriter.BindingOf(array)?.Term.Rank ?? ArrayKind.Of(array.Type)?.Rank;
        path = path with { Name = $"{PathOf(array)!.Name}Length{(axis < 0 ? "" : axis)}" };
        return rank is not null || needed == 0
            ? (needed > rank ? null : path)
            : path with
            {
                Conditions = path.Conditions.Add($"{PathOf(array)!.Text}.Rank >= {needed}"),
            };
    }

    private Path? PathOf(Code code)
    {
        code = code.Resolved;
        WriteSummary writes = root.Writes;
        bool areFieldsStill = !writes.IsUnknown && writes.Members.Count == 0;
        bool IsStill(ISymbol member, bool isReadOnly) => isReadOnly || (!writes.IsUnknown && !writes.Members.Contains(member));

        Path? Member(IMemberReferenceOperation reference)
        {
            (ISymbol member, string name) = (reference.Member, Identifiers.Escape(reference.Member.Name));
            bool mayRead = member.ContainingType.IsSame(context.Method.ContainingType) || initialization.IsInert(member.ContainingType);
            Path? path =
                reference.Instance is { } owner ? Into(code.With(owner), name, LowerCased(member.Name))
                : mayRead && context.CanName(member)
                    ? new Path($"{member.ContainingType.QualifiedName()}.{name}", LowerCased(member.Name), [])
                : null;
            return path is null ? null : path with { MayBeNull = IsTestedForNull(member, reference.Type) };
        }

        return code.Operation switch
        {
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance, Syntax: not BaseExpressionSyntax }
                when code.Type is { IsReferenceType: true } || !writes.Structs => new Path("this", "self", []),
            IFieldReferenceOperation { Field: { RefKind: RefKind.None } field } reference
                when Effects.IsPlain(field) && IsStill(field, field.IsReadOnly && !field.ContainingType.IsValueType) => Member(reference),
            IPropertyReferenceOperation { Property: { IsIndexer: false, RefKind: RefKind.None, GetMethod: { } getter } property } reference
                when ArrayKind.IsColumn(property)
                    || (
                        Structs.IsAutomatic(getter)
                            ? IsStill(property, property.SetMethod is null && !property.ContainingType.IsValueType)
                            : areFieldsStill && context.Effects.OfMethod(getter) == Effect.None
                    ) => Member(reference),
            IArrayElementReferenceOperation
            {
                Indices: [{ Type.SpecialType: SpecialType.System_Int32 } index],
                Type.IsReferenceType: true
            } row
                when writes is { IsUnknown: false, References: false }
                    && code.Within is null
                    && IsInvariantArithmetic(index)
                    && PathOf(code.With(row.ArrayReference)) is { MayBeNull: false } rows => RowOf(
                rows,
                string.Join(" ", index.Syntax.DescendantTokens().Select(word => word.Text))
            ),
            _ when code is { Variable: { } variable, Within: null or { Helper.Method.MethodKind: MethodKind.LocalFunction } }
                    && IsStillVariable(variable, areFieldsStill) => new Path(Identifiers.Escape(variable.Name), variable.Name, [])
            {
                MayBeNull = IsTestedForNull(variable, code.Type),
            },
            _ => null,
        };
    }

    /// <summary>A row of a jagged array.</summary>
    private static Path RowOf(Path rows, string index) =>
        new(
            $"{rows.Text}[{index}]",
            rows.Name + "Row",
            rows.Conditions.Add($"{rows.Text} is not null").Add($"unchecked((uint)({index})) < (uint){rows.Text}.Length")
        );

    private bool IsInvariantArithmetic(IOperation value) =>
        value
            .DescendantsAndSelf()
            .All(part =>
                part is ILiteralOperation or IBinaryOperation { OperatorMethod: null }
                || (part.Variable() is { } variable && IsInvariant(variable))
            )
        && context.Effects.Of(value) == Effect.None;

    /// <summary>One that others can reach is like a field, and a reference may even lead to an element.</summary>
    private bool IsStillVariable(ISymbol variable, bool areFieldsStill)
    {
        WriteSummary writes = root.Writes;
        return variable.IsCapturedByType()
            ? !writes.IsUnknown && !writes.Members.Contains(variable)
            : IsInvariant(variable)
                || (
                    !root.Changes(variable)
                    && areFieldsStill
                    && !(variable.VariableType().IsReferenceType ? writes.References : writes.Elements)
                );
    }

    private bool IsTestedForNull(ISymbol symbol, ITypeSymbol? type) =>
        type is { IsReferenceType: true }
        && root.Operation.Descendants()
            .Any(part =>
                (part.Variable() ?? (part as IMemberReferenceOperation)?.Member).IsSame(symbol)
                && (part.Parent is IConversionOperation cast ? cast.Parent : part.Parent)
                    is IIsPatternOperation
                        or IBinaryOperation
                        or IConditionalAccessOperation
            );

    private Path? Into(Code owner, string member, string name)
    {
        if (PathOf(owner) is not { MayBeNull: false } path)
        {
            return null;
        }

        bool needsTest = owner.Type is { IsValueType: false } && path.Text != "this" && rewriter.BindingOf(owner.Resolved) is null;
        return new Path($"{path.Text}.{member}", name, needsTest ? path.Conditions.Add($"{path.Text} is not null") : path.Conditions);
    }

    /// <summary>A variable and the members that lead on from it.</summary>
    private sealed record Path(string Text, string Name, ImmutableList<string> Conditions)
    {
        /// <summary>Whether the code expects null there. Giving up the whole nest for that would be a trap.</summary>
        public bool MayBeNull { get; init; }
    }
}
