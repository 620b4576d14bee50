namespace FlpTools.PowerShell;

/// <summary>Reads what a -Baseline parameter was given: whatever -Placement takes, as long as it is whole.</summary>
internal static class BaselineRows
{
    private const string Parameter = "-Baseline";

    public static IReadOnlyList<Placement> Read(
        IReadOnlyList<object?> values, Problem problem, Func<string, string> resolvePath)
    {
        try
        {
            return Layouts.Arrange(problem, PlacementRows.Read(values, problem, Parameter, resolvePath));
        }
        catch (FlpException e) when (e.Place == default || e.Place == new Place(problem.Name))
        {
            throw e.At(new Place(Parameter));
        }
    }
}
