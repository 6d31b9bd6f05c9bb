namespace Rankwise.IO;

/// <summary>Opens files for the readers and writers.</summary>
internal static class Files
{
    public static TResult Read<TResult>(string path, Func<Stream, TResult> read)
    {
        using FileStream stream = OpenRead(path);
        return read(stream);
    }

    // A spreadsheet keeps its file open for writing.
    public static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Writes a temporary file and renames it, so that a failure leaves an old file whole.</summary>
    public static void Replace(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);

        // A device, such as /dev/stdout, must not be replaced by a file.
        if (file.DirectoryName is "/dev" or "/dev/fd")
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        string folder = Path.GetDirectoryName(target) ?? target;
        string temporary = Directory.Exists(folder)
            ? Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp")
            : throw new DirectoryNotFoundException($"'{path}' cannot be written: there is no folder '{folder}'.");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
