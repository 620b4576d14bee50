namespace FlpTools.Drawing;

/// <summary>A measured layout: all that a drawing needs to know of it.</summary>
internal sealed class Plan
{
    private Trip[]? _trips;

    /// <param name="result">The row that the rectangles come from, if any.</param>
    public Plan(Problem problem, IEnumerable<Placement> placements, SolveResult? result = null)
    {
        Problem = problem;
        Placements = Layouts.Arrange(problem, placements);
        Measurement = Layouts.Measure(problem, Placements);
        Result = result;
    }

    public Problem Problem { get; }

    /// <summary>In the problem's order.</summary>
    public IReadOnlyList<Placement> Placements { get; }

    public Measurement Measurement { get; }

    public SolveResult? Result { get; }

    public double Cost => Measurement.Cost;

    /// <summary>Heaviest first.</summary>
    public IReadOnlyList<Trip> Trips => _trips ??= Trip.All(Problem, Placements);

    public string NameOf(int end) => Trip.NameOf(Problem, end);

    public bool Keeps(int rule) => !Measurement.BrokenRules.Contains(rule);

    /// <summary>"Cost 10,732, 42.9% below the baseline", with any faults counted.</summary>
    public string Verdict(Plan? other, string otherName)
    {
        string against = (other is null ? null : Comparison.Percent(Cost, other.Cost)) switch
        {
            null => "",
            > -1e-7 and < 1e-7 => $", the same as {otherName}",
            { } saving => $", {Figures.Percent(Math.Abs(saving))} {(saving > 0 ? "below" : "above")} {otherName}",
        };
        string faults = Measurement.Feasible
            ? ""
            : $"; not feasible: {Figures.Counted(Measurement.Violations.Count, "fault")}";
        return $"Cost {Figures.Rounded(Cost, 5)}{against}{faults}";
    }
}
