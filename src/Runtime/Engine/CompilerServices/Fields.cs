using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>Reaches a struct's fields by their offsets in bytes, private ones too. Nothing is checked. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fields
{
    /// <summary>Reads a field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Get<TStruct, T>(in TStruct value, int offset) =>
        Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref Unsafe.As<TStruct, byte>(ref Unsafe.AsRef(in value)), offset));

    /// <summary>A copy with one field replaced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TStruct With<TStruct, T>(TStruct value, int offset, T field)
    {
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref Unsafe.As<TStruct, byte>(ref value), offset), field);
        return value;
    }
}
