using System.Globalization;

namespace FlpTools.Tests.Model;

public class LayoutsTests
{
    [SkippableFact]
    public void Every_published_layout_is_feasible_at_its_cost()
    {
        string[][] costs = Table(Repository.Shared("published-layouts/costs.csv"));
        Assert.Equal(26, costs.Length);
        foreach (string[] row in costs)
        {
            Measurement measured = Layouts.Measure(
                ProblemFile.Read(Repository.Shared($"instances/{row[0]}.txt")),
                Table(Repository.Shared($"published-layouts/{row[1]}"))
                    .Select(r => new Placement(r[0], Number(r[1]), Number(r[2]), Number(r[3]), Number(r[4]))));
            Assert.Empty(measured.Violations);
            Assert.Equal(1, measured.Cost / Number(row[2]), 1e-9);
        }
    }

    [Fact]
    public void Rectangles_may_come_in_any_order_and_letter_case()
    {
        Measurement measured = Layouts.Measure(
            Plants.Row(), Plants.RowLayout().Reverse().Select(
                p => p with { Department = p.Department.ToLowerInvariant() }));
        Assert.Equal((20, true), (measured.Cost, measured.Feasible));
    }

    [Fact]
    public void Docks_and_negative_flows_count_and_a_flow_to_itself_does_not()
    {
        Problem problem = new(
            "P", 6, 2, Plants.Row().Departments, [new("Door", "C", 2), new("A", "B", -1), new("A", "A", 7)],
            Distance.Euclidean, [new("Door", 1, 4)]);
        Assert.Equal((2 * 5) - 2, Layouts.Measure(problem, Plants.RowLayout()).Cost, 1e-12);
    }

    [Theory]
    [InlineData("C", 4, 0, 1.5, 2, "\"C\" has an area of 3 instead of 4.")]
    [InlineData("C", 4.5, 0, 2, 2, "\"C\" reaches 0.5 outside the floor.")]
    [InlineData("C", 3.5, 0, 2, 2, "\"B\" overlaps \"C\" by an area of 1.")]
    [InlineData("A", 0, 0, 4, 1, "\"A\" has an aspect ratio of 4, above its limit of 2.")]
    [InlineData("C", 2, 0, 4, 1, "\"C\" has a side of 1, below its least side of 1.5.")]
    [InlineData("C", 6, 2, -2, -2, "\"C\" is no rectangle: it is -2 x -2 at 6, 2.")]
    [InlineData("C", double.NaN, 0, 2, 2, "\"C\" is no rectangle: it is 2 x 2 at NaN, 0.")]
    [InlineData("CC", 4, 0, 2, 2, "No department is named \"CC\". Did you mean \"C\"?")]
    [InlineData("a", 0, 0, 2, 2, "\"a\" is placed more than once.")]
    public void A_spoilt_layout_has_its_fault_named(
        string name, double x, double y, double width, double height, string expected)
    {
        Measurement measured = Layouts.Measure(
            Plants.Row(), [.. Plants.RowLayout().Where(p => p.Department != name), new(name, x, y, width, height)]);
        Assert.False(measured.Feasible);
        Assert.Contains(expected, measured.Violations);
    }

    [Fact]
    public void A_layout_that_lacks_a_department_has_no_cost()
    {
        Measurement measured = Layouts.Measure(Plants.Row(), Plants.RowLayout()[..2]);
        Assert.Equal(["\"C\" is missing from the layout."], measured.Violations);
        Assert.Equal(double.NaN, measured.Cost);
    }

    [Theory]
    [InlineData(RuleKind.EastWall, null, 0, "\"A\" must touch the east wall, but is 4 from it.")]
    [InlineData(RuleKind.Adjacent, "C", 0, "\"A\" must share a wall with \"C\", but they share none.")]
    [InlineData(RuleKind.Apart, "C", 3, "\"A\" must stay 3 away from \"C\", but they are 2 apart.")]
    public void A_broken_rule_is_named(RuleKind kind, string? other, double distance, string expected) => Assert.Equal(
        [expected],
        Layouts.Measure(Plants.Row(new Rule(RuleKind.Wall, "B"), new(kind, "A", other, distance)), Plants.RowLayout())
            .Violations);

    [Theory]
    [InlineData("FLP1:V:3/1.2", 2, 1, 4, 1)]
    [InlineData("FLP1:H:1.3.2", 4, 0, 2, 2)]
    public void A_layout_string_of_version_1_still_gives_its_rectangles(
        string layout, double x, double y, double width, double height) =>
        Assert.Equal(new Placement("B", x, y, width, height), Layouts.Place(Plants.Row(), layout)[1]);

    [Theory]
    [InlineData("")]
    [InlineData("FLP1:")]
    [InlineData("FLP9:1")]
    public void A_string_that_is_no_layout_is_refused(string layout) =>
        Assert.Equal(Fault.InvalidInput, Assert.Throws<FlpException>(() => Layouts.Place(Plants.Row(), layout)).Fault);

    private static string[][] Table(string path) => [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
