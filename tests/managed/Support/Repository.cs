namespace FlpTools.Tests;

/// <summary>Where the tests find their files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Sample(string name) => Path.Join(Root, "tests", "samples", name);

    /// <summary>
    /// A path in the shared data. Without that data it skips the test, which must be a Skippable one.
    /// </summary>
    public static string Shared(string path)
    {
        string folder = Environment.GetEnvironmentVariable("FLP_SHARED") ?? Path.Join(Root, "..", "shared");
        Skip.IfNot(
            Directory.Exists(Path.Join(folder, "instances")),
            "The shared data is neither in ../shared nor in FLP_SHARED.");
        return Path.GetFullPath(Path.Join(folder, path));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "FlpTools.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
