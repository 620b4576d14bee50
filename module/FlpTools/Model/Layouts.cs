namespace FlpTools;

/// <summary>Turns layout strings into rectangles, and scores rectangles from anywhere.</summary>
public static class Layouts
{
    /// <summary>One rectangle a department, in the problem's order.</summary>
    public static IReadOnlyList<Placement> Place(Problem problem, string layout) => throw new NotImplementedException();

    /// <summary>Scores rectangles given in any order. Missing, repeated and unknown departments are violations.</summary>
    public static Measurement Measure(Problem problem, IEnumerable<Placement> placements) => throw new NotImplementedException();

    /// <summary>The rectangles in the problem's order and spelling. Each department must have exactly one.</summary>
    internal static IReadOnlyList<Placement> Arrange(Problem problem, IEnumerable<Placement> placements) => throw new NotImplementedException();
}
