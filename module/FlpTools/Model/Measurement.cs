namespace FlpTools;

/// <summary>What a layout costs, and what it breaks.</summary>
public class Measurement
{
    internal Measurement(double cost, IEnumerable<string> violations, IEnumerable<string> departmentsAtFault)
    {
        Cost = cost;
        Violations = [.. violations];
        DepartmentsAtFault = [.. departmentsAtFault];
    }

    /// <summary>The sum of flow x distance; NaN if a department has no rectangle.</summary>
    public double Cost { get; }

    public bool Feasible => Violations.Count == 0;

    /// <summary>One sentence for each fault.</summary>
    public IReadOnlyList<string> Violations { get; }

    internal IReadOnlyList<string> DepartmentsAtFault { get; }
}
