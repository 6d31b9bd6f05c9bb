using System.Diagnostics;

namespace Rankwise.Internal;

/// <summary>
/// Any other thread that touches a type or a module waits until its initializer has ended. So work that an
/// initializer starts must stay on its thread, or each would wait for the other for ever.
/// </summary>
internal static class TypeInitializers
{
    /// <summary>Whether the caller is inside one. Only the stack tells, and reading it takes some microseconds.</summary>
    public static bool AreRunningOnThisThread() =>
        Array.Exists(new StackTrace(fNeedFileInfo: false).GetFrames(), static frame =>
            DiagnosticMethodInfo.Create(frame)?.Name == ".cctor"
        );
}
