namespace FlpTools.PowerShell;

/// <summary>Reads the rows that New-FlpProblem is given.</summary>
internal static class ProblemRows
{
    private static readonly string[] DepartmentColumns = ["Name", "Department", "Area", "MaxAspectRatio", "MinSide"];

    public static Department Department(Row row) => new(
        row.Text("Name", "Department"), row.Number("Area"), row.OptionalNumber("MaxAspectRatio"),
        row.OptionalNumber("MinSide"));

    public static Flow Flow(Row row) => new(row.Text("From"), row.Text("To"), row.Number("Flow", "Amount"));

    public static Dock Dock(Row row) => new(row.Text("Name", "Dock"), row.Number("X"), row.Number("Y"));

    public static Rule Rule(Row row) => new(
        FlpTools.Rule.ParseKind(row.Text("Kind", "Rule", "Wall"), row.Place),
        row.Text("Department"),
        row.OptionalText("Other"),
        row.OptionalNumber("Distance") ?? 0);

    /// <summary>A shape limit is optional, so a misspelt one would be dropped without a word.</summary>
    public static IEnumerable<string> IgnoredColumns(IEnumerable<Row> departments) => departments
        .SelectMany(row => row.Cells.Select(cell => cell.Name))
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .Where(name => !Array.Exists(DepartmentColumns, column => Names.Same(name, column)))
        .Select(name =>
            $"-Department: the column {Words.Quote(name)} is ignored.{Names.Suggestion(name, DepartmentColumns)}");
}
