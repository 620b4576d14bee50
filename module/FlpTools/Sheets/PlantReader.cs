using FlpTools.Formats;

namespace FlpTools.Sheets;

/// <summary>Reads a plant from a planner's sheets: first its names, then everything that refers to them.</summary>
internal sealed class PlantReader
{
    private readonly ImportOptions _options;
    private readonly Reading _reading;
    private readonly List<Sheet> _plantSheets;
    private readonly List<Sheet> _flowSheets;
    private readonly Dictionary<Sheet, List<Table>> _tables;

    private PlantReader(string path, byte[] bytes, ImportOptions options)
    {
        var remarks = new Remarks(options.Warn, options.Explain);
        _options = options;
        _plantSheets = SheetFile.Read(path, bytes, remarks);
        _flowSheets = options.FlowPath is { } flowPath && flowPath != path
            ? SheetFile.Read(flowPath, InputFile.ReadBytes(flowPath), remarks)
            : _plantSheets;
        _tables = _plantSheets.Union(_flowSheets).ToDictionary(sheet => sheet, TableFinder.Find);
        _reading = new Reading(
            new ProblemDraft(Path.GetFileNameWithoutExtension(path), new Place(path)),
            new NumberReader([.. _tables.Keys], remarks), remarks);
    }

    public static ProblemDraft Read(string path, byte[] bytes, ImportOptions options) =>
        PrnPair.Recognises(path, bytes)
            ? PrnPair.Read(path, bytes, options)
            : new PlantReader(path, bytes, options).Read();

    private IEnumerable<Table> Tables(TableKind kind, IEnumerable<Sheet>? sheets = null) =>
        (sheets ?? _tables.Keys).SelectMany(sheet => _tables[sheet]).Where(table => table.Kind == kind);

    private ProblemDraft Read()
    {
        ReadNames();
        Tables(TableKind.Details).ToList().ForEach(table => new DepartmentDetails(table, _reading).ReadAll());
        Tables(TableKind.Rules).ToList().ForEach(table => new RuleTable(table, _reading).Read());
        PassOverOtherTables();
        ReadFlows();
        var floor = new FloorSettings(_reading);
        _tables.Keys.ToList().ForEach(sheet => floor.Read(sheet, _tables[sheet]));
        floor.Apply();
        _tables.Keys.ToList().ForEach(sheet => Doubts.AboutUnreadRows(sheet, _tables[sheet], _reading));
        Doubts.AboutPlant(_reading, _options);
        return _reading.Draft;
    }

    private void ReadNames()
    {
        // Areas count before sides, and a layout gives the departments only if nothing else does.
        var found = Tables(TableKind.Departments, _plantSheets)
            .Concat(Tables(TableKind.Layout, _plantSheets)
                .Where(table => table.Has(Role.Area) || table.Sides is not null))
            .GroupBy(table => (table.Kind, !table.Has(Role.Area))).OrderBy(group => group.Key)
            .FirstOrDefault()?.ToList() ?? throw NoDepartments();
        var departments = found.ConvertAll(table => new DepartmentTable(table, _reading));
        var docks = Tables(TableKind.Docks).Select(table => new DockTable(table, _reading)).ToList();
        _reading.Numbers.Unit = (departments[0].StatedUnit?.IsImperial ?? MentionsFeet()) ? Unit.Foot : Unit.Metre;

        var dockKeys = docks.SelectMany(table => table.Keys).ToHashSet();
        departments.ForEach(table => table.Read(dockKeys));
        if (_reading.Roster.Count == 0)
        {
            throw new FlpException("the table of departments has no rows.", found[0].Place);
        }

        docks.ForEach(table => table.Read());
        foreach (var (table, read) in found.Zip(departments))
        {
            read.DockRows.ForEach(row => new DockTable(table, _reading).Add(row));
        }

        foreach (var (table, read) in found.Zip(departments))
        {
            var details = new DepartmentDetails(table, _reading);
            read.Rows.ForEach(entry => details.Read(entry.Row, entry.Index));
            if (table != found[0] && read.Rows.Count > 0)
            {
                _reading.Remarks.Warn(table.Place, $"these departments were added to those in {found[0].Place}.");
            }
        }
    }

    // With no unit for the areas, that of the floor decides.
    private bool MentionsFeet() => _plantSheets.SelectMany(sheet => sheet.Cells).Any(cell =>
        cell.Figure?.Unit is { IsImperial: true }
        || cell.Heading is { IsSide: true, Unit.IsImperial: true }
        || (cell.Heading.Phrase.Length == 0 && cell.Heading.Unit == Unit.Foot));

    private void PassOverOtherTables()
    {
        foreach (var table in Tables(TableKind.Layout))
        {
            var names = NameColumns.Of(table).Names;
            table.Rows.TakeWhile(row => !row.AfterGap || _reading.Roster.Knows(row[names])).ToList()
                .ForEach(row => row.Claim());
            _reading.Remarks.Explain(table.Place, "a layout, which -Placement and -Baseline can read from this file.");
        }

        foreach (var table in Tables(TableKind.Departments, _flowSheets.Except(_plantSheets)))
        {
            _reading.Remarks.Warn(table.Place, "the areas and limits here were not read: they come from -Path.");
        }
    }

    private void ReadFlows()
    {
        var closeness = new Closeness();
        var charts = Charts(_flowSheets);
        if (_flowSheets != _plantSheets && Charts(_plantSheets) is [var replaced, ..])
        {
            _reading.Remarks.Warn(replaced.Place, "these flows were left out: -FlowPath replaces them.");
        }

        if (charts.TrueForAll(chart => chart.IsCalledDistances))
        {
            throw new FlpException(
                (charts.Count > 0
                    ? "the only chart is one of distances, by its title; flows are needed."
                    : "no flows were found.")
                + " Give a from-to chart with the departments' names along its top and side, or a list headed From, "
                + "To and Flow"
                + (_options.FlowPath is null ? ", here or in a second file with -FlowPath." : ".")
                + _reading.Remarks.HiddenHint + TableFinder.Seen(_flowSheets),
                new Place(_options.FlowPath ?? _reading.Draft.Source.File));
        }

        if (charts.Exists(chart => chart.HoldsRatings))
        {
            _flowSheets.ForEach(sheet => closeness.ReadKey(sheet, _reading));
        }
        else if (_options.Closeness is not null)
        {
            _reading.Remarks.Warn(charts[0].Place, "-Closeness has no effect: this chart holds numbers, not ratings.");
        }

        closeness.Change(_options.Closeness ?? new Dictionary<string, double>());
        new FlowMerger(_reading, closeness).Merge(charts);
    }

    private List<FlowChart> Charts(List<Sheet> sheets)
    {
        var charts = Tables(TableKind.Flows, sheets).Select(table => new FlowList(table, _reading).Read()).ToList();
        charts.AddRange(sheets.SelectMany(sheet => new MatrixFinder(sheet, _reading.Roster).Find()).Select(ReadMatrix));
        foreach (var sheet in sheets.TakeWhile(_ => charts.Count == 0))
        {
            if (FlowList.FindByContent(sheet, _reading.Roster) is { } list)
            {
                sheet.Claim(list.HeaderRow, list.Left, list.Right);
                charts.Add(new FlowList(list, _reading).Read());
            }
            else if (new MatrixFinder(sheet, _reading.Roster).FindWithoutHeader() is { } frame)
            {
                _reading.Remarks.Warn(frame.Sheet[frame.HeaderRow + 1, frame.Left].Place,
                    "the chart's columns have no names, so they were taken in the order of "
                        + $"{(frame.LabelColumn is null ? "the departments" : "its rows")}.");
                charts.Add(ReadMatrix(frame));
            }
        }

        return charts.FindAll(chart => chart.Entries.Count > 0);
    }

    private FlowChart ReadMatrix(MatrixFrame frame)
    {
        var below = _tables[frame.Sheet].Where(table =>
            table.HeaderRow > frame.HeaderRow && table.Left <= frame.Right
                && table.Right >= Math.Min(frame.Left, frame.Corner.Column));
        return new MatrixReader(
            frame, below.Select(table => table.HeaderRow).DefaultIfEmpty(int.MaxValue).Min(), _reading).Read();
    }

    private FlpException NoDepartments() => new(
        "no departments were found. They need a table with the headings Department and Area, "
            + "or a column headed Area beside the from-to chart."
        + _reading.Remarks.HiddenHint + TableFinder.Seen(_plantSheets),
        _reading.Draft.Source);
}
