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

    private protected Measurement(Measurement other)
        : this(other.Cost, other.Violations, other.DepartmentsAtFault) => BrokenRules = other.BrokenRules;

    /// <summary>The sum of flow x distance; NaN if a department has no rectangle.</summary>
    public double Cost { get; }

    public bool Feasible => Violations.Count == 0;

    /// <summary>One sentence for each fault.</summary>
    public IReadOnlyList<string> Violations { get; }

    internal IReadOnlyList<string> DepartmentsAtFault { get; }

    /// <summary>Indices into the problem's rules.</summary>
    internal HashSet<int> BrokenRules { get; init; } = [];
}
