namespace FlpTools.Sheets;

/// <summary>Finds the headers of a sheet: anywhere, below one another or side by side.</summary>
internal static class TableFinder
{
    private const int MaxTables = 1000;

    public static List<Table> Find(Sheet sheet)
    {
        var tables = new List<Table>();
        foreach (var row in sheet.RowsFrom(0)
            .Where(row => sheet.Row(row).Any(cell => cell.Role is not (Role.None or Role.X))))
        {
            foreach (var header in Headers(sheet.Row(row)))
            {
                var above = tables.FindAll(table =>
                    table.End > row && table.Left <= header[^1].Column && header[0].Column <= table.Right);
                if (!above.Exists(table => table.FirstRow > row) && HeaderReader.Read(header) is { } found
                    && !IsRowOfRules(found, above))
                {
                    above.ForEach(table => table.End = row);
                    tables.Add(found);
                }

                if (tables.Count > MaxTables)
                {
                    throw new FlpException(
                        $"it has more tables than the limit of {Words.Count(MaxTables)}.", sheet.Place,
                        Fault.LimitExceeded);
                }
            }
        }

        return tables;
    }

    /// <summary>
    /// A sentence that shows the likeliest header of some sheets, for an error about a missing table.
    /// </summary>
    public static string Seen(IReadOnlyList<Sheet> sheets)
    {
        if (sheets.SelectMany(sheet => sheet.Cells)
            .FirstOrDefault(cell => cell.Kind == CellKind.Uncalculated) is { } formula)
        {
            return $" Formulas were saved without their results ({formula.Place with { File = null }}): "
                + "open the workbook in Excel and save it again.";
        }

        var likeliest = sheets.SelectMany(sheet => sheet.RowsFrom(0).Take(30).Select(row => sheet.Row(row)))
            .MaxBy(cells => (cells.Count(cell => cell.Role != Role.None), cells.Count(cell => cell.IsWords)));
        if (likeliest is not [var first, ..])
        {
            return "";
        }

        var ofSheet = first.Sheet.Name is { } name ? " of sheet " + Words.Quote(name) : "";
        return $" Row {first.Row + 1}{ofSheet} has {Spelling.List(likeliest.Select(cell => cell.Text))}.";
    }

    /// <summary>Cuts some cells of a row at each empty column.</summary>
    public static List<List<Cell>> Runs(IEnumerable<Cell> cells)
    {
        var runs = new List<List<Cell>>();
        foreach (var cell in cells)
        {
            if (runs.Count == 0 || runs[^1][^1].Column + 1 < cell.Column)
            {
                runs.Add([]);
            }

            runs[^1].Add(cell);
        }

        return runs;
    }

    // "Machines, Outside wall" reads like a header, but inside a list of rules it is a rule.
    private static bool IsRowOfRules(Table found, List<Table> above) =>
        found.Kind == TableKind.Details && above.Exists(table => table.Kind == TableKind.Rules)
            && found.Columns[0].Header.Heading.Phrase is not ("department" or "name" or "dept");

    // An empty column may separate two tables, or be a spacer inside one. A second table brings its own names.
    private static List<List<Cell>> Headers(IReadOnlyList<Cell> row)
    {
        var headers = new List<List<Cell>>();
        var (hasNames, hasValues) = (false, false);
        foreach (var run in Runs(row).Where(run => run is not [{ Heading.IsSetting: true }, { IsNumeric: true }, ..]))
        {
            var bringsNames =
                run.Exists(cell => cell.Role is Role.Name or Role.Id or Role.Corner or Role.From or Role.Dock);
            var isChart = run.Count > 2 && run.TrueForAll(cell => cell.Role is Role.None or Role.Corner or Role.Total);
            if (headers.Count == 0 || (hasNames && hasValues && (bringsNames || isChart)))
            {
                headers.Add([]);
                (hasNames, hasValues) = (false, false);
            }

            headers[^1].AddRange(run);
            hasNames |= bringsNames;
            hasValues |= isChart
                || run.Exists(cell =>
                    cell.Role is Role.Area or Role.Flow or Role.Rating or Role.Rule or Role.Y or Role.Width);
        }

        return headers;
    }
}
