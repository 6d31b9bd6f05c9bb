namespace Rankwise.Internal;

/// <summary>The unit in which memory is fetched. A vector that lies within one loads fastest.</summary>
internal static class CacheLine
{
    public const int Bytes = 64;

    /// <summary>The bytes from an address to the start of a line: none if it is one.</summary>
    public static nint Gap(nint address) => -address & (Bytes - 1);

    /// <summary>The first start of a line at or after an address.</summary>
    public static unsafe byte* Align(void* address) => (byte*)address + Gap((nint)address);
}
