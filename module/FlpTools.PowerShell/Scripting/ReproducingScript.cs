using System.Runtime.CompilerServices;

namespace FlpTools.PowerShell;

/// <summary>The script that makes a problem and repeats its runs.</summary>
internal static class ReproducingScript
{
    private static readonly ConditionalWeakTable<Problem, string> Origins = [];

    /// <summary>
    /// The columns that decide a layout. The back end does not, and Generations stands in for every stop rule.
    /// </summary>
    private static readonly string[] Decisive =
    [
        nameof(SolveResult.Algorithm), nameof(SolveResult.Variant), nameof(SolveResult.Structure),
        nameof(SolveResult.Islands), nameof(SolveResult.IslandSize), nameof(SolveResult.CrossoverRate),
        nameof(SolveResult.MutationRate), nameof(SolveResult.MigrationInterval), nameof(SolveResult.Migrants),
        nameof(SolveResult.Seed), nameof(SolveResult.Generations),
    ];

    /// <summary>Notes the command that gave a problem, so that the script need not spell the problem out.</summary>
    public static void Remember(Problem problem, string command) => Origins.AddOrUpdate(problem, command);

    /// <summary>Null unless some row tells how it was found.</summary>
    public static string? For(Problem problem, IEnumerable<object> rows)
    {
        string[] runs = [.. rows.Select(Solve).OfType<string>().Distinct()];
        if (runs.Length == 0)
        {
            return null;
        }

        string source = Origins.TryGetValue(problem, out string? origin) ? origin : SpeltOut(problem);
        return runs is [string run]
            ? $"{source} |\n    {run}"
            : $"$problem = {source}" + string.Concat(runs.Select(each => $"\n$problem | {each}"));
    }

    private static string? Solve(object value)
    {
        Row row = new(value, new Place("-Result"));
        if (row.Find(nameof(SolveResult.Seed)) is null || row.Find(nameof(SolveResult.Generations)) is null)
        {
            return null;
        }

        // Through the settings, so that text from a file reaches the script only as a number or a known choice.
        SolveSettings settings = SettingsBinder.Bind(Decisive.ToDictionary(
            name => name,
            name => name.EndsWith("Rate", StringComparison.Ordinal) ? row.OptionalNumber(name) : row.Find(name)));
        SolveSettings? given = (Row.Unwrap(value) as SolveResult)?.GetSettings();
        return Literal.Command("Invoke-FlpSolve",
        [
            .. Decisive.Select(name => (name, typeof(SolveSettings).GetProperty(name)!.GetValue(settings)))
                .Where(setting => setting.Item2 is not Variant.None),
            (nameof(SolveSettings.Alternatives), given?.Alternatives),
            (nameof(SolveSettings.InitialLayout), given?.InitialLayout),
        ]);
    }

    private static string SpeltOut(Problem problem)
    {
        string head = Literal.Command(
            $"New-FlpProblem -Name {Literal.Of(problem.Name)}",
            [("Width", problem.Width), ("Height", problem.Height), ("Distance", problem.Distance)]);

        // A ratio of 0 says that there is none; without any, a usual one would be assumed.
        return head
            + Rows("Department", problem.Departments, d =>
                [("Name", d.Name), ("Area", d.Area), ("MaxAspectRatio", d.MaxAspectRatio ?? 0), ("MinSide", d.MinSide)])
            + Rows("Dock", problem.Docks, d => [("Name", d.Name), ("X", d.X), ("Y", d.Y)])
            + Rows("Flow", problem.Flows, f => [("From", f.From), ("To", f.To), ("Flow", f.Amount)])
            + Rows("Rule", problem.Rules, r =>
                [("Kind", $"{r.Kind}"), ("Department", r.Department), ("Other", r.Other), ("Distance", r.Distance)]);
    }

    private static string Rows<T>(string parameter, IReadOnlyList<T> items, Func<T, (string, object? Value)[]> cells)
    {
        string Line(T item) => $"    {Literal.Hashtable(cells(item).Where(cell => cell.Value is not null))}\n";
        return items.Count == 0 ? "" : $" -{parameter} @(\n{string.Concat(items.Select(Line))})";
    }
}
