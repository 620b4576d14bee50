using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FlpTools.Sweeps;

/// <summary>Slurm's own commands, as found on the PATH. No shell sees their arguments.</summary>
internal sealed partial class SlurmClient(CancellationToken cancellation)
{
    /// <summary>Slurm's MaxArraySize where nobody has set it.</summary>
    public const int DefaultArraySize = 1001;

    /// <summary>The most tasks that one job array may have.</summary>
    public int GreatestArray() => GreatestArray(Run("scontrol", null, "show", "config"));

    public static int GreatestArray(string configuration) => ArrayLimit().Matches(configuration)
        .Select(limit => int.Parse(limit.Groups[1].Value, CultureInfo.InvariantCulture))
        .DefaultIfEmpty(DefaultArraySize)
        .Min();

    /// <summary>
    /// The user's array tasks that wait or run, each with its job's comment. A cancelled one is gone at once.
    /// </summary>
    public IEnumerable<(string Comment, int Task)> LiveTasks() =>
        QueueLine().Matches(Run("squeue", null, "--me", "--all", "--array", "--noheader", "--format=%K %T %k"))
            .Where(line => line.Groups["state"].Value != "COMPLETING")
            .Select(line =>
                (line.Groups["comment"].Value, int.Parse(line.Groups["task"].Value, CultureInfo.InvariantCulture)));

    /// <summary>
    /// Gives the job's id. The options repeat the script's, over which SBATCH_ variables would otherwise win.
    /// </summary>
    public long Submit(string script, IEnumerable<string> options)
    {
        string answer = Run("sbatch", Path.GetDirectoryName(script), ["--parsable", .. options, script]);
        return JobId().Match(answer) is { Success: true } id
            ? long.Parse(id.Groups[1].Value, CultureInfo.InvariantCulture)
            : throw new FlpException(
                $"sbatch gave no job id, but {Words.Quote(answer.Trim())}.", fault: Fault.Unavailable);
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d+)", RegexOptions.Multiline)]
    private static partial Regex ArrayLimit();

    [GeneratedRegex(@"^(?<task>\d+) (?<state>\w+) (?<comment>\S+)$", RegexOptions.Multiline)]
    private static partial Regex QueueLine();

    [GeneratedRegex(@"^(\d+)(;.*)?$", RegexOptions.Multiline)]
    private static partial Regex JobId();

    private string Run(string command, string? folder, params string[] arguments)
    {
        ProcessStartInfo start = new(command, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };

        // A user's filters for squeue would hide tasks.
        string[] filters = [.. start.Environment.Keys.Where(v => v.StartsWith("SQUEUE_", StringComparison.Ordinal))];
        foreach (string variable in filters)
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using Process process = Process.Start(start)!;
            using CancellationTokenRegistration onStop = cancellation.Register(process.Kill);
            Task<string> errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return process.ExitCode == 0
                ? output
                : throw new FlpException(
                    $"{command} failed: {(errors.Result + output).Trim()}", fault: Fault.Unavailable);
        }
        catch (Win32Exception e)
        {
            throw new FlpException(
                $"Slurm's {command} is not on the PATH. "
                + "Submit from a login node of the cluster, or use Invoke-FlpSweep on this machine.",
                fault: Fault.Unavailable,
                inner: e);
        }
    }
}
