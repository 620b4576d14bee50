using System.Text;

namespace FlpTools.Formats;

/// <summary>Writes a file whole or not at all: beside its place first, then to disk, then renamed.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write) => Write(path, write, commit: true);

    /// <summary>Fails as a write would, and changes nothing.</summary>
    public static void CheckWritable(string path) => Write(path, _ => { }, commit: false);

    private static void Write(string path, Action<Stream> write, bool commit)
    {
        string? draft = null;
        try
        {
            FileInfo target = new(path);
            target = target.LinkTarget is null
                ? target
                : new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            draft = Path.Join(target.DirectoryName, $".flp-{Guid.NewGuid():N}.tmp");
            using (FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                write(stream);
                stream.Flush(flushToDisk: commit);
            }

            if (commit)
            {
                File.Move(draft, target.FullName, overwrite: true);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string cause = e is DirectoryNotFoundException
                ? "its folder does not exist."
                : e.Message.Replace(draft ?? path, path);
            throw new FlpException($"the file cannot be written: {cause}", new Place(path), Fault.FileAccess, e);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
