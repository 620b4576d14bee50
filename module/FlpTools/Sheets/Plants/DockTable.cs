namespace FlpTools.Sheets;

/// <summary>Reads docks: names with a position and no size.</summary>
internal sealed class DockTable(Table table, Reading reading)
{
    private readonly NameColumns _names = NameColumns.Of(table);
    private readonly Column? _x = table.Find(Role.X);
    private readonly Column? _y = table.Find(Role.Y);

    public IEnumerable<string> Keys => Rows.Select(row => Spelling.Key(row[_names.Names].Text));

    private IEnumerable<TableRow> Rows => table.Rows
        .Where(row => !row.IsNote)
        .TakeWhile(row =>
            !row.AfterGap
                || (row[_names.Names] is { IsEmpty: false, Role: not Role.Corner }
                    && (row[_x].IsNumeric || row[_y].IsNumeric)));

    public void Read()
    {
        var rows = Rows.Take(Limits.Docks + 1).ToList();
        if (rows.Count > 0 && rows.TrueForAll(row => reading.Roster.Knows(row[_names.Names])))
        {
            reading.Remarks.Warn(
                table.Place, "this table gives positions of departments, and was not read: only docks are fixed.");
            rows.ForEach(row => row.Claim());
            return;
        }

        rows.ForEach(Add);
        table.Describe($"{rows.Count} docks", [_names.Names, _x, _y], reading.Remarks);
    }

    public void Add(TableRow row)
    {
        var name = row[_names.Names];
        row.Accept(reading.Remarks);
        reading.Roster.Add(name, isDock: true, _names.Codes.Select(code => row[code]));
        var x = reading.Numbers.Length(row[_x], _x?.Unit, $"the X of {name.Quoted}");
        var y = reading.Numbers.Length(row[_y], _y?.Unit, $"the Y of {name.Quoted}");
        reading.Draft.Docks.Add((new Dock(Roster.NameIn(name), x, y), name.Place));
    }
}
