using FlpTools.Drawing;

namespace FlpTools.Tests.Drawing;

/// <summary>
/// A plant with awkward names, small enough to work out on paper. Its floor is 12 x 8:
/// <code>
/// | Store 6 x 4     | spare 6 x 4      |
/// | Lab 4 x 4 | Sum 4 x 4 | Office 4 x 4 |
/// </code>
/// </summary>
internal static class Workshop
{
    public const string Lab = "<b>R&D</b>";
    public const string Sum = "=1+1";
    public const string Store = "Größe \"倉庫\"";
    public const string Office = "Ann’s </script>, $x";
    public const string Door = "<i>Door</i>";

    public static Problem Problem { get; } = new(
        "</title><img src=x>",
        12,
        8,
        [new(Lab, 16), new(Sum, 16), new(Office, 16), new(Store, 24)],
        [new(Lab, Sum, 6), new(Lab, Sum, 4), new(Sum, Store, 5), new(Door, Lab, 2), new(Office, Lab, -1)],
        docks: [new(Door, 0, 2)],
        rules: [new(RuleKind.NorthWall, Store), new(RuleKind.Adjacent, Lab, Sum), new(RuleKind.Apart, Lab, Office, 3)]);

    /// <summary>Feasible, at 10 x 4 + 5 x 7 + 2 x 2 - 1 x 8 = 71.</summary>
    public static Placement[] Proposed { get; } =
        [new(Lab, 0, 0, 4, 4), new(Sum, 4, 0, 4, 4), new(Office, 8, 0, 4, 4), new(Store, 0, 4, 6, 4)];

    /// <summary>Breaks the second and third rule, at 10 x 8 + 5 x 5 + 2 x 2 - 1 x 4 = 105.</summary>
    public static Placement[] Today { get; } =
        [new(Lab, 0, 0, 4, 4), new(Office, 4, 0, 4, 4), new(Sum, 8, 0, 4, 4), new(Store, 6, 4, 6, 4)];

    public static Proposal Proposal => new([new Plan(Problem, Proposed)], new Plan(Problem, Today));
}
