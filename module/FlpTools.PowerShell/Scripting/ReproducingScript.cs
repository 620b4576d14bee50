using System.Runtime.CompilerServices;

namespace FlpTools.PowerShell;

/// <summary>The script that makes a problem and repeats its runs.</summary>
internal static class ReproducingScript
{
    private static readonly ConditionalWeakTable<Problem, string> Origins = [];

    /// <summary>The columns that decide a layout. The back end does not, and Generations stands in for every stop rule.</summary>
    private static readonly string[] Decisive =
    [
        nameof(SolveResult.Algorithm), nameof(SolveResult.Variant), nameof(SolveResult.Structure),
        nameof(SolveResult.Islands), nameof(SolveResult.IslandSize), nameof(SolveResult.CrossoverRate), nameof(SolveResult.MutationRate),
        nameof(SolveResult.MigrationInterval), nameof(SolveResult.Migrants), nameof(SolveResult.Seed), nameof(SolveResult.Generations),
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
            name => name, name => name.EndsWith("Rate", StringComparison.Ordinal) ? row.OptionalNumber(name) : row.Find(name)));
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
        static string Rows<T>(string parameter, IReadOnlyList<T> items, Func<T, T>? complete = null) => items.Count == 0 ? "" :
            $" -{parameter} @({string.Concat(items.Select(item => $"\n    {Hashtable(complete is null ? item : complete(item))}"))}\n)";

        // A ratio of 0 says that there is none; without any, a usual one would be assumed.
        return Literal.Command("New-FlpProblem", [("Name", problem.Name), ("Width", problem.Width), ("Height", problem.Height), ("Distance", problem.Distance)])
            + Rows("Department", problem.Departments, department => department with { MaxAspectRatio = department.MaxAspectRatio ?? 0 })
            + Rows("Dock", problem.Docks) + Rows("Flow", problem.Flows) + Rows("Rule", problem.Rules);
    }

    private static string Hashtable<T>(T item) => "@{ " + string.Join("; ", typeof(T).GetProperties()
        .Select(property => (Name: property.Name == nameof(Flow.Amount) ? "Flow" : property.Name, Value: property.GetValue(item)))
        .Where(cell => cell.Value is not null)
        .Select(cell => $"{cell.Name} = {Literal.Of(cell.Value is Enum choice ? choice.ToString() : cell.Value)}")) + " }";
}
