namespace Rankwise.Internal;

/// <summary>A layout, and how far its first element lies from that of the array it views.</summary>
internal readonly record struct View(Layout Layout, nint Shift = 0);
