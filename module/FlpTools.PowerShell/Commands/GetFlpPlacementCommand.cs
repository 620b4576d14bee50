namespace FlpTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "FlpPlacement")]
[OutputType(typeof(Placement))]
public sealed class GetFlpPlacementCommand : FlpCmdlet
{
    /// <summary>A spreadsheet may have rounded the row's cost.</summary>
    private const double CostTolerance = 1e-3;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject", "Layout")]
    public object[] Result { get; set; } = [];

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public Problem[]? Problem { get; set; }

    protected override void ProcessRecord()
    {
        foreach (object result in Result)
        {
            Attempt(() => WriteObject(Rebuild(result), enumerateCollection: true), result);
        }
    }

    private static double? StatedCost(Row row)
    {
        try
        {
            return row.OptionalNumber(nameof(SolveResult.Cost));
        }
        catch (FlpException)
        {
            return null; // the rectangles do not depend on it
        }
    }

    private IReadOnlyList<Placement> Rebuild(object result)
    {
        string layout = ResultRows.LayoutOf(result) ?? throw Errors.NoResult();
        Row row = new(result, default);
        Problem problem = ResultRows.ProblemOf(result, Choose(row.OptionalText(nameof(SolveResult.Problem)) ?? ""));
        IReadOnlyList<Placement> placements = Layouts.Place(problem, layout);
        double stated = StatedCost(row) ?? double.NaN;
        double cost = Problem is null ? stated : Layouts.Measure(problem, placements).Cost;
        if (Math.Abs(cost - stated) > CostTolerance * Math.Abs(cost))
        {
            WriteWarning($"The row's cost is {Words.Number(stated)}, but on {problem.Name} its layout costs "
                + $"{Words.Number(cost)}. Is this the problem that was solved?");
        }

        return placements;
    }

    private Problem? Choose(string name) => Problem switch
    {
        null => null,
        [var only] => only,
        _ =>
            Array.FindAll(Problem, problem => problem.Name == name) is [var named]
                ? named
                : throw Errors.NoSingleProblemNamed(name),
    };
}
