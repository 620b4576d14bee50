namespace FlpTools.Sweeps;

/// <summary>
/// The right to do one piece of work, among threads, processes and the machines that share a folder. It is the
/// system's lock on an open file, so it ends with its holder and no clock has to judge it stale.
/// </summary>
internal sealed class Claim : IDisposable
{
    public static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(200);

    private readonly FileStream _file;

    private Claim(FileStream file) => _file = file;

    // ERROR_SHARING_VIOLATION, or EWOULDBLOCK.
    private static int HeldElsewhere =>
        OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Null while someone else holds it.</summary>
    public static Claim? TryTake(string path) => Disk.Use(path, () =>
    {
        try
        {
            // NFS grants an exclusive lock only on a file that is open for writing.
            return new Claim(
                new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));
        }
        catch (IOException e) when (e.HResult == HeldElsewhere)
        {
            return null;
        }
    });

    public static Claim Await(string path, CancellationToken cancellation)
    {
        Claim? claim;
        while ((claim = TryTake(path)) is null)
        {
            cancellation.WaitHandle.WaitOne(RetryInterval);
            cancellation.ThrowIfCancellationRequested();
        }

        return claim;
    }

    public void Dispose() => _file.Dispose();
}
