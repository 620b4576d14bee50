namespace FlpTools.Drawing;

/// <summary>
/// What goes into one file: a layout, its alternatives, and the baseline that they are compared with.
/// </summary>
/// <param name="Plans">Layouts of one problem; the first is the one proposed.</param>
internal sealed record Proposal(IReadOnlyList<Plan> Plans, Plan? Baseline = null)
{
    public Plan Main => Plans[0];

    public Problem Problem => Main.Problem;

    /// <summary>A script that gives these layouts again, if one is known.</summary>
    public string? Command { get; init; }

    /// <summary>The plant in one line.</summary>
    public string Facts => string.Join(
        " · ",
        Figures.Counted(Problem.Departments.Count, "department"),
        $"floor {Figures.Rounded(Problem.Width, 5)} × {Figures.Rounded(Problem.Height, 5)}",
        $"cost is flow × {(Problem.Distance == Distance.Euclidean ? "straight-line" : "rectilinear")} distance");

    /// <summary>Every plan with its heading and verdict, in the order in which they stand side by side.</summary>
    public IEnumerable<(Plan Plan, string Heading, string Verdict)> Panels()
    {
        yield return (Main, "Proposed layout", Main.Verdict(Baseline, "the baseline"));
        if (Baseline is not null)
        {
            yield return (Baseline, "Baseline", Baseline.Verdict(null, ""));
        }

        for (int rank = 1; rank < Plans.Count; rank++)
        {
            Plan plan = Plans[rank];
            string seed = plan.Result is { } result && result.Seed != Main.Result?.Seed ? $" (seed {result.Seed})" : "";
            string verdict = Baseline is null
                ? plan.Verdict(Main, "the proposed layout")
                : plan.Verdict(Baseline, "the baseline");
            yield return (plan, $"Alternative {Words.Count(rank)}{seed}", verdict);
        }
    }
}
