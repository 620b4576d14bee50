namespace FlpTools.Sweeps;

/// <summary>Reads a sweep's folder. It takes no lock and writes nothing, so it also works on a running sweep.</summary>
internal static class SweepReader
{
    /// <summary>Every sound row, by problem, setting and seed. Each file that cannot be used is reported.</summary>
    public static IEnumerable<SweepRow> Read(
        string directory, Action<FlpException> report, CancellationToken cancellation)
    {
        if (!Directory.Exists(directory))
        {
            throw new FlpException(
                File.Exists(directory) ? "this is a file, not a sweep's folder." : "no such folder exists.",
                new Place(directory),
                Fault.FileNotFound);
        }

        return ProblemFolder.FindAll(directory)
            .SelectMany(root => ReadProblem(root, report, cancellation))
            .OrderBy(row => row.Result.Problem, StringComparer.Ordinal)
            .ThenBy(row => SettingsText.Rank(row.Settings), SettingsText.Order);
    }

    private static IEnumerable<SweepRow> ReadProblem(
        string root, Action<FlpException> report, CancellationToken cancellation)
    {
        ProblemFolder? folder = Try(() => ProblemFolder.Open(root), report);
        string rows = ProblemFolder.RowsIn(root);

        // Hidden files are drafts, or what another system keeps beside a copy.
        string[] paths =
            Try(() => Disk.Use(rows, () => Directory.GetFiles(rows, "*" + RowFile.Extension)), report) ?? [];
        foreach (string path in paths.Where(path => Path.GetFileName(path)[0] != '.'))
        {
            cancellation.ThrowIfCancellationRequested();
            SweepRow? row =
                Try(() => RowFile.Read(path, folder?.Problem, folder?.Fingerprint), e => report(WithRemedy(e)));
            if (row is not null)
            {
                yield return row;
            }
        }
    }

    private static FlpException WithRemedy(FlpException e) =>
        e.Fault == Fault.InvalidInput
            ? new($"{e.Cause} Delete it; running the sweep again replaces what is missing.", e.Place, inner: e)
            : e;

    private static T? Try<T>(Func<T> read, Action<FlpException> report)
        where T : class
    {
        try
        {
            return read();
        }
        catch (FlpException e)
        {
            report(e);
            return null;
        }
    }
}
