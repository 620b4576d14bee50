using System.Globalization;

namespace FlpTools.Sweeps;

/// <summary>What each task asks of Slurm, and how it starts the module.</summary>
/// <param name="PowerShell">The program and any arguments that start PowerShell on a node.</param>
/// <param name="Module">The path of the module's manifest.</param>
internal sealed record JobRequest(IReadOnlyList<string> PowerShell, string Module)
{
    public string Name { get; init; } = "FlpSweep";

    public string? Partition { get; init; }

    /// <summary>In one of Slurm's forms, such as "90" or "1-12:00:00".</summary>
    public string? Time { get; init; }

    public int Cpus { get; init; } = 1;

    public int Gpus { get; init; }

    public string? GpuType { get; init; }

    public int? ConcurrentTasks { get; init; }

    public int? SolvesPerTask { get; init; }

    /// <summary>Further options of sbatch, such as "--mem=4G".</summary>
    public IReadOnlyList<string> Options { get; init; } = [];
}

/// <summary>The batch script of a job array.</summary>
internal sealed class JobScript
{
    private static readonly string[] Reserved = ["--array", "--comment", "--wrap"];

    // Paths reach PowerShell as variables, so that only the shell has to read quotes.
    private const string TaskCommand =
        "Import-Module $env:FLP_MODULE -ErrorAction Stop; "
        + "Invoke-FlpSweep -Directory $env:FLP_SWEEP -Submission $env:FLP_SUBMISSION -Task $env:SLURM_ARRAY_TASK_ID "
        + "-Threads $env:SLURM_CPUS_PER_TASK -ErrorVariable failures; exit [int]($failures.Count -gt 0)";

    public JobScript(JobFolder folder, JobRequest request, int tasks)
    {
        if (request.Options.FirstOrDefault(option => !IsFreeOption(option)) is { } refused)
        {
            throw new FlpException(
                $"-SbatchOption takes long options such as --mem=4G, but for {Words.List(Reserved)}; "
                + $"not {Words.Quote(refused)}.",
                fault: Fault.InvalidSettings);
        }

        Options =
        [
            .. OwnOptions(folder, request, tasks).Where(o => o.Value is not null).Select(o => $"--{o.Name}={o.Value}"),
            .. request.Options,
        ];
        if (Options.FirstOrDefault(option => option.Any(char.IsControl)) is { } broken)
        {
            throw new FlpException(
                $"A batch script cannot hold the line break or control character in {Words.Quote(broken)}.",
                fault: Fault.InvalidSettings);
        }

        string[] lines =
        [
            "#!/bin/sh",
            .. Options.Select(Directive),
            "",
            $"export FLP_MODULE={ShellWord(request.Module)}",
            $"export FLP_SWEEP={ShellWord(folder.Sweep)}",
            $"export FLP_SUBMISSION={ShellWord(folder.Name)}",
            "export NO_COLOR=1",
            "# A task that was given no GPU must not take one.",
            "export CUDA_VISIBLE_DEVICES=\"${CUDA_VISIBLE_DEVICES-}\"",
            $"exec {string.Join(' ', request.PowerShell.Select(ShellWord))} -NoProfile -NonInteractive \\",
            $"    -Command {ShellWord(TaskCommand)}",
        ];
        Text = string.Join('\n', lines) + "\n";
    }

    /// <summary>As sbatch takes them on its command line.</summary>
    public IReadOnlyList<string> Options { get; }

    public string Text { get; }

    private static bool IsFreeOption(string option) =>
        option.Split('=')[0] is ['-', '-', _, ..] name
            && name.All(c => c == '-' || char.IsAsciiLetterLower(c))
            && !Reserved.Contains(name);

    private static (string Name, string? Value)[] OwnOptions(JobFolder folder, JobRequest request, int tasks) =>
    [
        ("job-name", request.Name),
        ("array", request.ConcurrentTasks is { } most ? $"0-{tasks - 1}%{most}" : $"0-{tasks - 1}"),
        ("partition", request.Partition),
        ("time", request.Time),
        ("nodes", "1"),
        ("ntasks", "1"),
        ("cpus-per-task", request.Cpus.ToString(CultureInfo.InvariantCulture)),
        ("gres", request.Gpus == 0 ? null : $"gpu:{request.GpuType}".TrimEnd(':') + $":{request.Gpus}"),
        ("output", $"{folder.Root.Replace("%", "%%")}/task-%a.log"), // A single % starts one of Slurm's symbols.
        ("open-mode", "append"),
        ("comment", folder.Comment),
    ];

    /// <summary>
    /// sbatch reads these lines itself: a backslash escapes within its quotes, and nothing is expanded.
    /// </summary>
    private static string Directive(string option) => option.Split('=', 2) switch
    {
        [var name, var value] when !value.All(c => char.IsAsciiLetterOrDigit(c) || "-_:%,.".Contains(c)) =>
            $"#SBATCH {name}=\"{value.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"",
        _ => $"#SBATCH {option}",
    };

    private static string ShellWord(string text) => $"'{text.Replace("'", @"'\''")}'";
}
