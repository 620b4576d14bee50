namespace FlpTools.Sweeps;

/// <summary>Work on files and folders whose failure, such as a full disk, names the path.</summary>
internal static class Disk
{
    public static T Use<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new FlpException(e.Message, new Place(path), Fault.FileAccess, e);
        }
    }

    public static void CreateFolder(string path) => Use(path, () => Directory.CreateDirectory(path));

    /// <summary>Takes a damaged file out of use without destroying it, and gives its new path.</summary>
    public static string SetAside(string path) => Use(path, () =>
    {
        string aside = path + ".damaged";
        File.Move(path, aside, overwrite: true);
        return aside;
    });

    /// <summary>Deletes a file that does no harm if it stays.</summary>
    public static void Tidy(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Another process has it open.
        }
    }
}
