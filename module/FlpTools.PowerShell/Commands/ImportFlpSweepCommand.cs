using FlpTools.Sweeps;

namespace FlpTools.PowerShell;

[Cmdlet(VerbsData.Import, "FlpSweep")]
[OutputType(typeof(SolveResult))]
public sealed class ImportFlpSweepCommand : FlpCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public string[] Directory { get; set; } = [];

    protected override void ProcessRecord()
    {
        foreach (string directory in Directory)
        {
            Attempt(() => WriteObject(
                SweepRows.Read(this, ResolveLiteralPath(directory), StopToken), enumerateCollection: true));
        }
    }
}
