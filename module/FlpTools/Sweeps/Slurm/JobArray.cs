using FlpTools.Formats;

namespace FlpTools.Sweeps;

/// <summary>
/// The solves of a sweep that have no row and are not in Slurm's queue, dealt out to the tasks of one array.
/// </summary>
internal sealed class JobArray
{
    private readonly JobFolder _folder;
    private readonly SweepSolve[] _missing;

    /// <param name="liveTasks">
    /// Taken before the rows are read, so that a task that ends in between is seen in one or the other.
    /// </param>
    public JobArray(
        string sweep,
        IReadOnlyList<SweepSolve> solves,
        JobRequest request,
        int greatestArray,
        IEnumerable<(string Comment, int Task)> liveTasks)
    {
        if (greatestArray < 1)
        {
            throw new FlpException(
                "This cluster allows no job arrays. Run Invoke-FlpSweep within an ordinary job.",
                fault: Fault.Unavailable);
        }

        HashSet<(string, string)> queued =
            QueuedSolves(sweep, liveTasks.ToLookup(live => live.Comment, live => live.Task));
        SweepSolve[] open = [.. solves.Where(solve => solve.FindSoundRow() is null)];
        _missing = [.. open.Where(solve => !queued.Contains((Path.GetFileName(solve.Folder.Root), solve.Key)))];
        _folder = JobFolder.New(sweep);
        int perTask = request.SolvesPerTask ?? (request.Gpus > 0 ? request.Gpus : request.Cpus);
        int wantedTasks = (int)Math.Ceiling((double)_missing.Length / perTask);
        IsPacked = wantedTasks > greatestArray;
        Summary = new()
        {
            Tasks = Math.Min(wantedTasks, greatestArray),
            Submitted = _missing.Length,
            Queued = open.Length - _missing.Length,
            Finished = solves.Count - open.Length,
        };
        Script = new JobScript(_folder, request, Summary.Tasks);
    }

    public SweepSubmission Summary { get; }

    public JobScript Script { get; }

    /// <summary>
    /// Whether the cluster's greatest array size gave the tasks more solves than they would have had.
    /// </summary>
    public bool IsPacked { get; }

    /// <summary>Keeps other callers from submitting the same solves. Take it before looking at the queue.</summary>
    public static Claim ClaimSubmission(string sweep, CancellationToken cancellation)
    {
        Disk.CreateFolder(JobFolder.ParentIn(sweep));
        return Claim.Await(Path.Join(JobFolder.ParentIn(sweep), "submit.lock"), cancellation);
    }

    public SweepSubmission Submit(SlurmClient slurm, CancellationToken cancellation)
    {
        SweepPlan.CreateFolders(_missing, cancellation);
        Disk.CreateFolder(_folder.Root);

        // Even runs of neighbours: the solves come seed by seed, so each task gets a mix of problems and settings.
        TaskList.Write(
            _folder.TasksPath,
            Enumerable.Range(0, Summary.Tasks).Select(task => _missing[FirstOf(task)..FirstOf(task + 1)]));
        AtomicFile.WriteText(_folder.ScriptPath, writer => writer.Write(Script.Text));
        return Summary with { JobId = slurm.Submit(_folder.ScriptPath, Script.Options), LogDirectory = _folder.Root };
    }

    private static HashSet<(string Folder, string Key)> QueuedSolves(string sweep, ILookup<string, int> liveTasks) =>
    [
        .. JobFolder.FindAll(sweep)
            .Where(job => liveTasks.Contains(job.Comment))
            .SelectMany(job => TaskList.Read(job.TasksPath, liveTasks[job.Comment].ToHashSet()))
            .Select(solve => (solve.Folder, SweepSolve.KeyOf(solve.Settings))),
    ];

    private int FirstOf(int task) => (int)((long)task * _missing.Length / Summary.Tasks);
}
