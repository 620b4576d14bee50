namespace FlpTools.Sheets;

/// <summary>Reads a list of flows: From, To, and an amount, an amount and a unit cost, or a rating.</summary>
internal sealed class FlowList
{
    private const int RowsCompared = 5;

    private readonly Table _table;
    private readonly Reading _reading;
    private readonly Column _from;
    private readonly Column _to;
    private readonly Column _amount;
    private readonly Column? _cost;
    private Cell? _doubtfulTotal;

    public FlowList(Table table, Reading reading)
    {
        (_table, _reading) = (table, reading);
        (_from, _to) = (End(Role.From) ?? table.Find(Role.Name)!, End(Role.To)!);
        _amount = ProductColumn() ?? table.Find(Role.Flow, Role.Rating, Role.UnitCost, Role.Rule)!;
        _cost = _amount.Role == Role.Flow && ProductColumn() is null ? CostColumn() : null;
    }

    /// <summary>A list without headings that we know: rows of two names and one number or rating.</summary>
    public static Table? FindByContent(Sheet sheet, Roster roster)
    {
        foreach (var row in sheet.RowsFrom(0))
        {
            var cells = sheet.Unclaimed(row);
            var amounts = cells.FindAll(cell => cell.IsNumeric || (Closeness.IsRating(cell) && !roster.Knows(cell)));
            if (cells.FindAll(cell => cell.IsWords && roster.Knows(cell)) is [var from, var to]
                && amounts is [var amount]
                && sheet[row - 1, amount.Column].Role is not (Role.Distance or Role.Area))
            {
                var header = Math.Max(row - 1, 0);
                (Cell First, Role Role)[] found = [(from, Role.From), (to, Role.To), (amount, Role.Flow)];
                var columns = found.Select(each => new Column(sheet[header, each.First.Column], each.Role, null));
                return new Table(
                    sheet, TableKind.Flows, sheet.Row(header).Count >= cells.Count ? header : row, row,
                    [.. columns.OrderBy(column => column.Index)]);
            }
        }

        return null;
    }

    public FlowChart Read()
    {
        var roster = _reading.Roster;
        var chart = new FlowChart(
            _table.Sheet[_table.HeaderRow, _table.Left], _amount.Role == Role.UnitCost ? "cost" : "", isMatrix: false);
        var sum = 0.0;
        foreach (var row in _table.Rows)
        {
            var (from, to, amount) = (row.Shown(_from), row.Shown(_to), row[_amount]);
            var known = (roster.Knows(from) ? 1 : 0) + (roster.Knows(to) ? 1 : 0);
            var isTitle = known == 0 && (row.IsNote || (row.AfterGap && row.Cells is [{ IsWords: true }]));
            var isUnfilled = from.IsEmpty && to.IsEmpty && (amount.IsBlank || amount.Figure?.Value == 0);
            if (isTitle || isUnfilled || (known < 2 && IsTotal(row, amount, sum)))
            {
                continue;
            }

            if (EndsList(row, amount, known))
            {
                _reading.TableEnds.Add(row.Cells[0]);
                break;
            }

            row.Accept(_reading.Remarks);
            var (source, target) = (roster.Resolve(from), roster.Resolve(to));
            if (amount.IsEmpty || !amount.IsBlank)
            {
                var needsCost = _cost is not null && amount.Figure?.Value != 0;
                var cost = needsCost ? _reading.Numbers.Plain(row.Shown(_cost), "the unit cost") : 1;
                chart.Add(source, target, amount, _reading.Numbers, cost);
                sum += amount.IsNumeric ? _reading.Numbers.Value(amount, "the flow") : 0;
            }
        }

        if (_doubtfulTotal is { } total && !RowChecks.IsSum(_reading.Numbers.Value(total, "the total"), sum))
        {
            _reading.Remarks.Warn(
                total.Place, $"this total is {total.Quoted}, but the flows add up to {Words.Number(sum)}.");
        }

        var kind = chart.HoldsRatings ? "ratings" : _cost is null ? "flows" : "flows, each times its unit cost";
        var content = $"a list of {chart.Entries.Count} {kind}";
        _table.Describe(content, [_from, _to, _amount, _cost], _reading.Remarks, LooksImportant);
        return chart;
    }

    // "From no." and "From name" say the same thing.
    private Column? End(Role role) =>
        _table.Columns.Where(column => column.Role == role).ToList() is [var first, var second]
            && first.Header.Heading.Phrase != second.Header.Heading.Phrase
        && FirstRows.All(row => _reading.Roster.IndexOf(row[first]) == _reading.Roster.IndexOf(row[second]))
            ? first
            : _table.Find(role);

    private IEnumerable<TableRow> FirstRows =>
        _table.Rows.Where(row => row.Cells.Exists(_reading.Roster.Knows)).Take(RowsCompared);

    private bool IsProduct(Column product, Column left, Column right) => FirstRows.All(row =>
        (row[product].Figure, row[left].Figure, row[right].Figure) is ({ } result, { } first, { } second)
            && RowChecks.IsSum(result.Value, first.Value * second.Value));

    // Trips, Unit cost, Flow: the planner has already multiplied.
    private Column? ProductColumn() =>
        _table.Columns.Where(column => column.Role == Role.Flow).ToList() is [var first, var second]
            && _table.Find(Role.UnitCost) is { } cost
            ? (IsProduct(second, first, cost) ? second : IsProduct(first, second, cost) ? first : null)
            : null;

    // A plain "Cost" may be the result of another column, and no unit cost.
    private Column? CostColumn()
    {
        var costs = _table.Columns.Where(column => column.Role == Role.UnitCost).ToList();
        var factors = _table.Columns.Where(column => column.Role is Role.UnitCost or Role.Distance).ToList();
        costs.RemoveAll(cost =>
            factors.Exists(factor =>
                factor != cost && IsProduct(cost, _amount, factor) && !IsProduct(factor, _amount, cost)));
        return costs.Count > 1 ? _table.Find(Role.UnitCost) : costs.FirstOrDefault();
    }

    private bool IsTotal(TableRow row, Cell amount, double sum)
    {
        var label = row.Cells.Find(cell => cell.Heading.IsTotal && !_reading.Roster.Knows(cell));
        var isSum = amount.IsNumeric
            ? RowChecks.IsSum(_reading.Numbers.Value(amount, "the total"), sum)
            : amount.Kind == CellKind.Uncalculated;
        var (from, to) = (row[_from], row[_to]);
        if (label is { Heading.IsPlainTotal: true } && amount.IsNumeric && !isSum && !_reading.Roster.Knows(from)
            && !_reading.Roster.Knows(to))
        {
            _doubtfulTotal = amount;
        }

        return label is null
            ? from.IsEmpty && to.IsEmpty && isSum
            : label.Heading.IsPlainTotal || from.IsEmpty || to.IsEmpty;
    }

    // A row that names nobody after a gap starts something else, as does the header of a chart.
    private bool EndsList(TableRow row, Cell amount, int knownEnds) =>
        (row.AfterGap && knownEnds == 0 && (!amount.IsNumeric || row[_from].IsEmpty || row[_to].IsEmpty))
        || ((row.AfterGap || !amount.IsNumeric) && !Closeness.IsRating(amount)
            && _reading.Roster.IsChartHeader(
                _table.Sheet.Row(row.Number, _table.Left, _table.Right + 2), leastNames: 3));

    // Figures that may be a factor, flows in several units, or a flow that runs both ways.
    private bool LooksImportant(Column column) => column.Role switch
    {
        Role.Unit => _table.Rows.Where(row => row[column].IsWords).DistinctBy(row => row[column].Text).Skip(1).Any(),
        Role.None => FirstRows.Any(row => row[column].IsNumeric)
            || Spelling.Split(column.Header.Text).Intersect(["direction", "both", "return", "way", "ways"]).Any(),
        _ => false,
    };
}
