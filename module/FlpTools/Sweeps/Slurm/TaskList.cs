using System.Text.Json;
using FlpTools.Formats;

namespace FlpTools.Sweeps;

/// <summary>
/// The solves of each task of a job array: a line of JSON a task, so that a task parses only its own.
/// </summary>
internal static class TaskList
{
    private const string Header = """{"format":"FlpTools sweep tasks","version":1}""";

    public static void Write(string path, IEnumerable<IEnumerable<SweepSolve>> tasks) =>
        AtomicFile.WriteText(path, writer => writer.WriteLine(string.Join('\n', tasks.Select(Line).Prepend(Header))));

    /// <summary>The solves of these tasks, each as the name of its problem's folder and its settings.</summary>
    public static IReadOnlyList<(string Folder, SolveSettings Settings)> Read(string path, IReadOnlySet<int> tasks)
    {
        try
        {
            string[] lines = Disk.Use(path, () =>
                File.ReadLines(path).Where((_, line) => line == 0 || tasks.Contains(line - 1)).ToArray());
            return lines is [Header, .. var wanted] && wanted.Length == tasks.Count
                ? [.. wanted.SelectMany(ReadTask)]
                : throw new FlpException(
                    $"this is no list with task {Words.List(tasks.Select(task => $"{task}"))}.", new Place(path));
        }
        catch (Exception e) when (RowFile.MeansGarbled(e))
        {
            throw new FlpException(
                "the list of tasks is damaged. Cancel its job and submit the sweep again.", new Place(path), inner: e);
        }
    }

    private static string Line(IEnumerable<SweepSolve> task) => JsonSerializer.Serialize(task.Select(solve =>
        new { problem = Path.GetFileName(solve.Folder.Root), settings = SettingsText.Format(solve.Settings) }));

    private static (string, SolveSettings)[] ReadTask(string line)
    {
        using JsonDocument task = JsonDocument.Parse(line);
        return
        [
            .. task.RootElement.EnumerateArray().Select(solve =>
                (solve.GetProperty("problem").ToString(),
                    SettingsText.Parse(RowFile.Texts(solve.GetProperty("settings"))))),
        ];
    }
}
