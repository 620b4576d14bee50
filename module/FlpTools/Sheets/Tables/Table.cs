namespace FlpTools.Sheets;

internal enum TableKind
{
    None,
    Departments,

    /// <summary>Limits or rules in columns, for departments whose areas stand elsewhere.</summary>
    Details,
    Docks,
    Flows,
    Rules,
    Layout,
}

/// <summary>A table's column, known by its heading.</summary>
internal sealed record Column(Cell Header, Role Role, Unit? Unit)
{
    public int Index => Header.Column;

    public static Column Under(Cell header) => new(header, header.Role, header.Heading.Unit);
}

/// <summary>A filled row of a table.</summary>
/// <param name="AfterGap">Whether an empty row, and perhaps a title, parts it from the row before.</param>
internal readonly record struct TableRow(Table Table, int Number, bool AfterGap)
{
    public List<Cell> Cells => Table.Sheet.Row(Number, Table.Left, Table.Right);

    /// <summary>The row's cell in a column; an empty one if the table has no such column.</summary>
    public Cell this[Column? column] => Table.Sheet[Number, column?.Index ?? -1];

    /// <summary>The same, but a merge from above counts.</summary>
    public Cell Shown(Column? column) => Table.Sheet.Shown(Number, column?.Index ?? -1);

    /// <summary>Whether it is a comment, a footnote or the title of the next table.</summary>
    public bool IsNote
    {
        get
        {
            var cells = Cells;
            return cells is [{ IsWords: true, Text: var text }, ..] && !cells.Exists(cell => cell.IsNumeric)
                && (text.AsSpan(0, 1).ContainsAny("#*`(") || text.EndsWith(':')
                    || (cells.Count == 1
                        && (Number + 1 == Table.End || text.EndsWith('.')
                            || text.Contains(':', StringComparison.Ordinal) || text.AsSpan().Count(' ') >= 4)));
        }
    }

    public void Claim() => Table.Sheet.Claim(Number, Table.Left, Table.Right);
}

/// <summary>A header and the rows below it. Empty rows do not end a table; another header or a setting does.</summary>
internal sealed class Table(Sheet sheet, TableKind kind, int headerRow, int firstRow, List<Column> columns)
{
    public Sheet Sheet { get; } = sheet;

    public TableKind Kind { get; } = kind;

    public int HeaderRow { get; } = headerRow;

    public int FirstRow { get; } = firstRow;

    /// <summary>The row of the next header below.</summary>
    public int End { get; set; } = int.MaxValue;

    public IReadOnlyList<Column> Columns { get; } = columns;

    public int Left => Columns[0].Index;

    public int Right => Columns[^1].Index;

    public Place Place => Sheet[HeaderRow, Left].Place;

    public IEnumerable<TableRow> Rows
    {
        get
        {
            var (previous, afterTitle) = (-1, false);
            foreach (var number in Sheet.RowsFrom(FirstRow).TakeWhile(number => number < End))
            {
                var row = new TableRow(this, number, afterTitle || (previous >= 0 && number > previous + 1));
                if (row.Cells is not [var first, ..])
                {
                    continue;
                }

                if (first.Heading.IsSetting && row.Cells.Count(cell => cell.IsNumeric) < 3)
                {
                    yield break;
                }

                (previous, afterTitle) = (number, row.AfterGap && row.Cells is [{ IsWords: true }]);
                yield return row;
            }
        }
    }

    /// <summary>
    /// The columns of a department's sides: across the floor, then up it. A third would be the ceiling's height.
    /// </summary>
    public (Column Across, Column Up)? Sides => new[] { Role.Width, Role.Length, Role.Height }
        .Select(role => Find(role)).OfType<Column>().ToList() is [var across, var up, ..] ? (across, up) : null;

    public bool Has(Role role) => Columns.Any(column => column.Role == role);

    /// <summary>
    /// The column of the first of these roles that the table has. Two columns of one role are an error.
    /// </summary>
    public Column? Find(params Role[] roles)
    {
        var found = roles.Select(role => Columns.Where(column => column.Role == role).ToList())
            .FirstOrDefault(same => same.Count > 0);
        return found is [var first, var second, ..]
            ? throw second.Header.Error(
                $"the heading {second.Header.Quoted} means the same as {first.Header.Quoted} in "
                    + $"{first.Header.Address}, so it is ambiguous which column counts. Rename or remove one.")
            : found?[0];
    }

    /// <summary>
    /// Says which columns were read, and warns of unread ones whose heading makes them look important.
    /// </summary>
    public void Describe(
        string content, IEnumerable<Column?> read, Remarks remarks, Func<Column, bool>? looksImportant = null)
    {
        var used = read.OfType<Column>().Distinct().OrderBy(column => column.Index).ToList();
        var unused = Columns.Except(used).Where(column => !column.Header.IsEmpty).ToList();
        var meanings =
            used.Select(column => $"{Cell.ColumnName(column.Index)} ({column.Header.Quoted}) as {column.Role}");
        var others = unused.Count > 0
            ? $"; other columns: {Spelling.List(unused.Select(column => column.Header.Text))}"
            : "";
        remarks.Explain(Place, $"{content}, with column {Words.List(meanings)}{others}.");
        foreach (var column in unused.Where(looksImportant ?? (_ => false)))
        {
            remarks.Warn(
                column.Header.Place,
                $"the heading {column.Header.Quoted} is not understood here, so its column was not read.");
        }
    }
}
