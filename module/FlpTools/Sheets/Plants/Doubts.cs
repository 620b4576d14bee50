namespace FlpTools.Sheets;

/// <summary>
/// The last look at a plant: warnings of what was not read, and of what was read but looks unintended.
/// </summary>
internal static class Doubts
{
    private const double MostSpareFloor = 1000;

    /// <summary>Whatever names a department and was not read may be something that the user counts on.</summary>
    public static void AboutUnreadRows(Sheet sheet, List<Table> tables, Reading reading)
    {
        var headerRows = tables.Select(table => table.HeaderRow).ToHashSet();
        var unread = sheet.RowsFrom(0).Where(row => !headerRows.Contains(row)).Select(sheet.Unclaimed)
            .Where(cells => cells.Count > 1).SelectMany(cells => cells);
        var left = unread.FirstOrDefault(cell =>
            cell.IsWords && cell.Text.Length > 1 && !cell.Heading.IsTotal && reading.Roster.Knows(cell))
            ?? reading.TableEnds.Find(cell => cell.Sheet == sheet && IsLost(cell));
        if (left is not null)
        {
            reading.Remarks.Warn(
                left.Place, $"the row with {left.Quoted} was not read: it belongs to no table with headings that are "
                    + "understood.");
        }
    }

    public static void AboutPlant(Reading reading, ImportOptions options)
    {
        var (draft, remarks) = (reading.Draft, reading.Remarks);
        var (width, height) = (options.Width ?? draft.Width, options.Height ?? draft.Height);
        var area = draft.Departments.Sum(department => department.Item.Area);
        if (area > 0 && width * height > MostSpareFloor * area)
        {
            remarks.Warn(
                draft.FloorPlace,
                "the floor is over a thousand times the departments' area. If it is in millimetres, "
                    + "say so in its label: Width [mm].");
        }

        foreach (var (dock, place) in draft.Docks.Where(dock => dock.Item.X > 2 * width || dock.Item.Y > 2 * height))
        {
            remarks.Warn(
                place, $"{Words.Quote(dock.Name)} lies far off the floor. If it is in millimetres, "
                    + "say so in the headings: X [mm].");
        }

        var linked = draft.Flows.SelectMany(flow => new[] { flow.Item.From, flow.Item.To }).ToHashSet();
        var unlinked = draft.Departments.Select(department => department.Item.Name)
            .Where(name => !linked.Contains(name)).ToList();
        if (unlinked.Count > 0)
        {
            remarks.Warn(draft.Source, $"nothing flows to or from {Spelling.List(unlinked)}.");
        }
    }

    private static bool IsLost(Cell tableEnd)
    {
        var row = tableEnd.Sheet.Row(tableEnd.Row, tableEnd.Column, int.MaxValue);
        return !row.Exists(tableEnd.Sheet.IsClaimed) && row.Exists(cell => cell.IsNumeric || cell.Below.IsNumeric);
    }
}
