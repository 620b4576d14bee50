namespace FlpTools.PowerShell;

/// <summary>Reads what a -Placement parameter was given.</summary>
internal static class PlacementRows
{
    /// <param name="values">Rows of Department, X, Y, Width and Height, or one result.</param>
    /// <param name="problem">The problem that they are a layout of.</param>
    /// <param name="parameter">The parameter's name, for messages.</param>
    /// <param name="resolvePath">Makes a full path of one that the user typed.</param>
    public static IReadOnlyList<Placement> Read(
        IReadOnlyList<object?> values, Problem problem, string parameter, Func<string, string> resolvePath)
    {
        if (values is [{ } only] && ResultRows.LayoutOf(only) is { } layout)
        {
            return Layouts.Place(problem, layout);
        }

        if (values is [{ } file] && Row.Unwrap(file) is string or FileInfo && Formats.LayoutJson.Recognises($"{file}"))
        {
            return Formats.LayoutJson.Read(resolvePath($"{file}"));
        }

        return [.. Row.Of(values, parameter).Select(row =>
            new Placement(
                row.Text("Department"), row.Number("X"), row.Number("Y"), row.Number("Width"), row.Number("Height")))];
    }
}
