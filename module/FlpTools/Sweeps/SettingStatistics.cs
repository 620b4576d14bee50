namespace FlpTools;

/// <summary>
/// The runs of one problem under one setting. Costs are those of the feasible runs, and null without one.
/// </summary>
public sealed record SettingStatistics
{
    internal SettingStatistics()
    {
    }

    public string Problem { get; internal init; } = "";

    /// <summary>What tells this setting from the problem's others, such as "Islands=5; MutationRate=0.1".</summary>
    public string Setting { get; internal init; } = "";

    public int Runs { get; internal init; }

    /// <summary>From 0 to 1.</summary>
    public double FeasibleShare { get; internal init; }

    public double? Best { get; internal init; }

    public double? Median { get; internal init; }

    public double? Mean { get; internal init; }

    /// <summary>Of a sample, so it takes two feasible runs.</summary>
    public double? StandardDeviation { get; internal init; }

    /// <summary>Of all runs.</summary>
    public double MeanSeconds { get; internal init; }

    public string Algorithm { get; internal init; } = "";

    public string Variant { get; internal init; } = "";

    public string Structure { get; internal init; } = "";

    public int? Islands { get; internal init; }

    public int? IslandSize { get; internal init; }

    public double? CrossoverRate { get; internal init; }

    public double? MutationRate { get; internal init; }

    public int? MigrationInterval { get; internal init; }

    public int? Migrants { get; internal init; }

    /// <summary>The stop rules, and the back end, threads, device and initial layout where they were given.</summary>
    public string Conditions { get; internal init; } = "";

    /// <summary>The feasible runs' costs, in rising order.</summary>
    internal double[] Costs { get; init; } = [];
}
