using FlpTools.Drawing;

namespace FlpTools.PowerShell;

/// <summary>Turns what Export-FlpLayout was given into the plans of one file.</summary>
internal static class ProposalBinder
{
    /// <summary>More would make a file that no viewer opens and nobody reads.</summary>
    public const int MostPlans = 100;

    /// <param name="values">Results, or the rows or the file of one layout.</param>
    /// <param name="isReport">A report also shows a lone result's alternatives, and the command.</param>
    public static Proposal Bind(
        IReadOnlyList<object?> values,
        Problem? given,
        IReadOnlyList<object?>? baseline,
        Func<string, string> resolvePath,
        bool isReport)
    {
        Problem problem = ResultRows.ProblemOf(values[0], given);
        object[] results = [.. values.OfType<object>().Where(value => ResultRows.LayoutOf(value) is not null)];
        Plan? before = baseline is null ? null : new Plan(problem, BaselineRows.Read(baseline, problem, resolvePath));
        if (results.Length == 0)
        {
            return new Proposal(
                [new Plan(problem, PlacementRows.Read(values, problem, "-Placement", resolvePath))], before);
        }

        CheckAlike(values, results, problem, given is not null);
        (Plan Plan, object Row) Pair(object row) =>
            (new Plan(problem, Layouts.Place(problem, ResultRows.LayoutOf(row)!), Row.Unwrap(row) as SolveResult), row);
        List<(Plan Plan, object Row)> plans = [.. results.Select(Pair)
            .OrderByDescending(pair => pair.Plan.Measurement.Feasible).ThenBy(pair => pair.Plan.Cost).Take(MostPlans)];
        if (isReport && plans is [{ Plan.Result: { } only }])
        {
            plans.AddRange(only.GetAlternatives().Where(other => other.Layout != only.Layout).Select(Pair));
        }

        return new Proposal(plans.ConvertAll(pair => pair.Plan), before)
        {
            Command = isReport ? ReproducingScript.For(problem, plans.Select(pair => pair.Row)) : null,
        };
    }

    private static void CheckAlike(
        IReadOnlyList<object?> values, object[] results, Problem problem, bool problemWasGiven)
    {
        if (results.Length < values.Count)
        {
            throw new FlpException("A file takes either results or the rows of one layout, not both.");
        }

        static string? ProblemName(object result) => new Row(result, default).OptionalText(nameof(SolveResult.Problem));
        bool IsOfAnother(object result) => problemWasGiven
            ? ProblemName(result) != ProblemName(results[0])
            : !Alike(ResultRows.ProblemOf(result, null), problem);
        if (results.Any(IsOfAnother))
        {
            throw new FlpException("These results are of different problems. Write a file for each problem.");
        }
    }

    private static bool Alike(Problem first, Problem second) => ReferenceEquals(first, second)
        || ((first.Width, first.Height, first.Distance) == (second.Width, second.Height, second.Distance)
            && first.Departments.SequenceEqual(second.Departments) && first.Flows.SequenceEqual(second.Flows)
            && first.Docks.SequenceEqual(second.Docks) && first.Rules.SequenceEqual(second.Rules));
}
