namespace FlpTools.PowerShell;

[Cmdlet(VerbsCommon.New, "FlpRandomProblem")]
[OutputType(typeof(Problem))]
public sealed class NewFlpRandomProblemCommand : FlpCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public int Departments { get; set; }

    [Parameter(Position = 1)]
    public int? Flows { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[] Seed { get; set; } = [1];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public Distance Distance { get; set; }

    [Parameter]
    public double? MaxAspectRatio { get; set; }

    [Parameter]
    public double? MinSide { get; set; }

    [Parameter]
    public double SpareFloor { get; set; }

    protected override void ProcessRecord() => Attempt(() =>
    {
        RandomProblem recipe = new(Departments)
        {
            Flows = Flows,
            Name = Name,
            Distance = Distance,
            MaxAspectRatio = MaxAspectRatio,
            MinSide = MinSide,
            SpareFloor = SpareFloor,
        };
        foreach (long seed in Seed)
        {
            WriteProblem((recipe with { Seed = seed }).Create(), (nameof(Seed), seed));
        }
    });
}
