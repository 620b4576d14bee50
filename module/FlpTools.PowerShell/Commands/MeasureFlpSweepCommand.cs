using FlpTools.Formats;
using FlpTools.Sweeps;

namespace FlpTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "FlpSweep", DefaultParameterSetName = nameof(InputObject),
    SupportsShouldProcess = true)]
[OutputType(typeof(SettingStatistics))]
public sealed class MeasureFlpSweepCommand : FileWritingCmdlet
{
    private readonly List<Trial> _trials = [];
    private int _rowsSeen;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Directory))]
    public string[] Directory { get; set; } = [];

    [Parameter]
    [ValidatePattern(@"\.svg$")]
    public string? Path { get; set; }

    protected override void ProcessRecord()
    {
        Add(InputObject);
        foreach (string directory in Directory)
        {
            Attempt(() => Add(SweepRows.Read(this, ResolveLiteralPath(directory), StopToken)));
        }
    }

    protected override void EndProcessing()
    {
        IReadOnlyList<SettingStatistics> statistics = SettingComparison.Measure(_trials);
        WriteObject(statistics, enumerateCollection: true);
        if (Path is not null)
        {
            Attempt(() => WriteFile(Path, "Draw the comparison", file => Draw(file, statistics)));
        }
    }

    private static void Draw(string file, IReadOnlyList<SettingStatistics> statistics)
    {
        string drawing = statistics.Count > 0
            ? SettingComparison.Draw(statistics)
            : throw new FlpException("there are no rows to draw.", new Place(file));
        AtomicFile.WriteText(file, writer => writer.Write(drawing));
    }

    private void Add(IEnumerable<PSObject> rows)
    {
        foreach (PSObject row in rows)
        {
            Place place = new($"-{nameof(InputObject)}", $"row {Words.Count(++_rowsSeen)}");
            Attempt(() => _trials.Add(SweepRows.ToTrial(row, place)), row);
        }
    }
}
