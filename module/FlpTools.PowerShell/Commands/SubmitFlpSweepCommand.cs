using System.Text.RegularExpressions;
using FlpTools.Sweeps;

namespace FlpTools.PowerShell;

[Cmdlet(VerbsLifecycle.Submit, "FlpSweep", DefaultParameterSetName = nameof(Grid), SupportsShouldProcess = true)]
[OutputType(typeof(SweepSubmission), typeof(string))]
public sealed partial class SubmitFlpSweepCommand : SweepingCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Partition { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Time { get; set; }

    [Parameter]
    [Alias("Cpus")]
    [ValidateRange(1, 65533)]
    public int CpusPerTask { get; set; } = 1;

    [Parameter]
    [Alias("Gpus")]
    [ValidateRange(0, 1024)]
    public int GpusPerTask { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? GpuType { get; set; }

    [Parameter]
    [Alias("MaxConcurrent")]
    [ValidateRange(1, int.MaxValue)]
    public int? ThrottleLimit { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? SolvesPerTask { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string JobName { get; set; } = "FlpSweep";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] SbatchOption { get; set; } = [];

    private protected override void Sweep(string directory)
    {
        JobRequest request = Request();
        IReadOnlyList<SweepSolve> solves = Plan(directory);
        if (request.Gpus == 0 && SbatchOption.Length == 0
            && solves.Any(solve => solve.Settings.Backend == Backend.Cuda))
        {
            throw new FlpException(
                "The grid asks for the Cuda back end, but the tasks get no GPU. Add -GpusPerTask 1.",
                fault: Fault.InvalidSettings);
        }

        SlurmClient slurm = new(StopToken);
        string action = $"Submit what is missing of {Words.Count(solves.Count)} combinations to Slurm";
        if (ShouldProcess($"{action}, in {directory}", $"{action}?", directory, out ShouldProcessReason reason))
        {
            int greatestArray = slurm.GreatestArray();
            using Claim claim = JobArray.ClaimSubmission(directory, StopToken);
            JobArray array = Reported(new(directory, solves, request, greatestArray, slurm.LiveTasks()));
            WriteObject(array.Summary.Tasks > 0 ? array.Submit(slurm, StopToken) : array.Summary);
        }
        else if (reason == ShouldProcessReason.WhatIf)
        {
            (int greatestArray, IEnumerable<(string, int)> liveTasks) = AskIfPossible(slurm);
            JobArray array = Reported(new(directory, solves, request, greatestArray, liveTasks));
            WriteObject(array.Summary.Tasks > 0 ? array.Script.Text : array.Summary);
        }
    }

    [GeneratedRegex(@"^((\d+-)?\d+(:\d+){0,2}|UNLIMITED|INFINITE)\z", RegexOptions.IgnoreCase)]
    private static partial Regex SlurmTime();

    private JobRequest Request() => new(PowerShellCommand(), ManifestPath())
    {
        Name = JobName,
        Partition = Partition,
        Time = TimeLimit(),
        Cpus = CpusPerTask,
        Gpus = GpuType is null ? GpusPerTask : Math.Max(GpusPerTask, 1),
        GpuType = GpuType,
        ConcurrentTasks = ThrottleLimit,
        SolvesPerTask = SolvesPerTask,
        Options = SbatchOption,
    };

    private string? TimeLimit() => Row.Unwrap(Time) switch
    {
        null => null,
        TimeSpan { Ticks: > 0 } span => FormattableString.Invariant($"{Math.Ceiling(span.TotalMinutes)}"),
        var value when LanguagePrimitives.ConvertTo<string>(value) is var text && SlurmTime().IsMatch(text) => text,
        var value => throw new FlpException(
            "-Time takes a TimeSpan, minutes, hours:minutes:seconds or days-hours:minutes:seconds, "
            + $"not {Words.Quote($"{value}")}.",
            fault: Fault.InvalidSettings),
    };

    /// <summary>This very PowerShell, unless another program hosts it.</summary>
    private string[] PowerShellCommand()
    {
        string program = Path.Join(GetVariableValue("PSHOME")?.ToString(), "pwsh");
        return Path.GetFileName(Environment.ProcessPath) switch
        {
            "pwsh" => [Environment.ProcessPath!],
            "dotnet" when File.Exists(program + ".dll") => [Environment.ProcessPath!, program + ".dll"],
            _ => [File.Exists(program) ? program : "pwsh"],
        };
    }

    private string ManifestPath() =>
        Path.Join(MyInvocation.MyCommand.Module?.ModuleBase, "FlpTools.psd1") is var manifest && File.Exists(manifest)
            ? manifest
            : "FlpTools";

    private (int, IEnumerable<(string, int)>) AskIfPossible(SlurmClient slurm)
    {
        try
        {
            return (slurm.GreatestArray(), slurm.LiveTasks());
        }
        catch (FlpException e)
        {
            WriteWarning($"{e.Message} The script assumes an empty queue and arrays of up to "
                + $"{Words.Count(SlurmClient.DefaultArraySize)} tasks.");
            return (SlurmClient.DefaultArraySize, []);
        }
    }

    private JobArray Reported(JobArray array)
    {
        if (array.IsPacked)
        {
            (int tasks, int solves) = (array.Summary.Tasks, array.Summary.Submitted);
            Action<string> report = Time is null && SolvesPerTask is null ? WriteVerbose : WriteWarning;
            report($"The cluster allows {Words.Count(tasks)} tasks an array, so each gets up to "
                + $"{Words.Count((solves + tasks - 1) / tasks)} solves. Their time limit must allow for that.");
        }

        return array;
    }
}
