namespace FlpTools.PowerShell;

/// <summary>A cmdlet that makes a problem, with the parameters that supply or override what its input says.</summary>
public abstract class ProblemMakingCmdlet : FlpCmdlet
{
    [Parameter]
    public double? Width { get; set; }

    [Parameter]
    public double? Height { get; set; }

    [Parameter]
    public double? MaxAspectRatio { get; set; }

    [Parameter]
    public double? MinSide { get; set; }

    [Parameter]
    public Distance Distance { get; set; }

    private protected ImportOptions Options => new()
    {
        Width = Width,
        Height = Height,
        MaxAspectRatio = MaxAspectRatio,
        MinSide = MinSide,
        Distance = MyInvocation.BoundParameters.ContainsKey(nameof(Distance)) ? Distance : null,
        Warn = WriteWarning,
        Explain = WriteVerbose,
    };
}
