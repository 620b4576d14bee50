namespace FlpTools;

/// <summary>A moment at which the best feasible cost fell.</summary>
public sealed record Improvement(long Generation, double Seconds, double Cost);

/// <summary>A run as it stands. Cost and Feasible are those of the best layout so far.</summary>
/// <param name="Fraction">How near the first stop rule is, from 0 to 1. It falls back when a stall ends.</param>
public sealed record SolveProgress(
    long Generations, long Evaluations, double Seconds, double Cost, bool Feasible, double Fraction);

/// <summary>What the rows of one run share beyond their columns.</summary>
internal sealed class SolveRun(Problem problem, SolveSettings? settings = null)
{
    public Problem Problem { get; } = problem;

    public SolveSettings? Settings { get; } = settings;

    public IReadOnlyList<Improvement> History { get; set; } = [];

    public List<SolveResult> Rows { get; } = [];

    /// <summary>For -Verbose: why this back end ran, and whether the run was resumed.</summary>
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];
}
