using System.Xml.Linq;
using CsCheck;
using FlpTools.Drawing;

namespace FlpTools.Tests.Drawing;

public sealed class PlanSheetTests
{
    [Fact]
    public void Rectangles_are_to_scale_with_north_up()
    {
        XElement sheet = Draw(Workshop.Problem, Workshop.Proposed);
        Box floor = BoxOf(OfClass(sheet, "floor").Single());
        double scale = floor.Width / 12;

        Box store = BoxOf(OfClass(sheet, "department").Last().Element(Svg.Namespace + "rect")!);

        Assert.Equal(8 * scale, floor.Height, 0.02);
        Assert.Equal((floor.Left, floor.Top), (store.Left, store.Top));
        Assert.Equal(6 * scale, store.Width, 0.02);
        Assert.Equal(4 * scale, store.Height, 0.02);
    }

    [Fact]
    public void Names_and_dimensions_come_out_as_typed()
    {
        string[] texts = Texts(Draw(Workshop.Problem, Workshop.Proposed));

        string[] expected = [Workshop.Lab, Workshop.Sum, Workshop.Store, Workshop.Office, Workshop.Door,
            Workshop.Problem.Name, "12", "8", "6 × 4"];
        Assert.Empty(expected.Except(texts));
        Assert.Contains("Spare floor: 24 (25%)", texts);
    }

    [Fact]
    public void Heavier_flows_get_wider_arrows_and_negative_ones_are_dashed()
    {
        Dictionary<string, XElement> shafts = OfClass(Draw(Workshop.Problem, Workshop.Proposed), "flow")
            .ToDictionary(
                arrow => arrow.Attribute("data-flow")!.Value, arrow => arrow.Element(Svg.Namespace + "path")!);
        double Width(string flow) => (double)shafts[flow].Attribute("stroke-width")!;

        Assert.True(Width("10") > Width("5") && Width("5") > Width("2"));
        Assert.Equal(["−1"], shafts.Where(shaft => shaft.Value.Attribute("stroke-dasharray") is not null)
            .Select(shaft => shaft.Key));
    }

    [Fact]
    public void Rules_are_drawn_as_kept_or_broken_and_faults_are_marked()
    {
        XElement sheet = Draw(Workshop.Problem, Workshop.Today);

        Assert.Contains("north wall: kept", OfClass(sheet, "rule kept").Single().Value);
        Assert.Equal(2, OfClass(sheet, "rule broken").Count());
        Assert.Equal(3, OfClass(sheet, "fault").Count());
        Assert.Contains("Cost 105; not feasible: 2 faults", Texts(sheet));
    }

    [Theory]
    [InlineData(0, 0, 8, 6, 8, true)]
    [InlineData(1, 4, 0, 4, 4, true)]
    [InlineData(2, 4, 1, 8, 1, false)]
    public void A_rule_lies_along_its_wall_or_across_its_gap(
        int rule, double x1, double y1, double x2, double y2, bool alongWall) =>
        Assert.Equal(new(new(x1, y1), new(x2, y2), alongWall), RuleLine.Of(
            Workshop.Proposal.Main, Workshop.Problem.Rules[rule]));

    [Fact]
    public void The_baseline_is_drawn_beside_the_layout_with_the_saving()
    {
        XElement sheet = XElement.Parse(PlanSheet.Draw(Workshop.Proposal));

        Assert.Equal(2, OfClass(sheet, "floor").Count());
        Assert.Contains("Proposed layout. Cost 71, 32.4% below the baseline", Texts(sheet));
    }

    [Fact]
    public void A_name_without_room_gets_a_number_that_is_no_other_name()
    {
        Problem problem = new("thin", 100, 100, [new("1", 9990), new("A thin corridor", 10)]);

        XElement sheet = Draw(problem, [new("1", 0, 0, 99.9, 100), new("A thin corridor", 99.9, 0, 0.1, 100)]);

        Assert.Equal(["2", "A thin corridor (0.1 × 100)"], Texts(OfClass(sheet, "note").Single()));
    }

    [Fact]
    public void Flows_that_would_hide_the_plan_are_left_out_and_counted()
    {
        Placement[] grid = [.. Enumerable.Range(0, 36).Select(i => new Placement($"D{i}", i % 6, i / 6, 1, 1))];
        IEnumerable<Flow> flows = grid.SelectMany(
            from => grid.Where(to => to != from).Select(to => new Flow(from.Department, to.Department, 1)));

        XElement sheet =
            Draw(new Problem("dense", 6, 6, grid.Select(p => new Department(p.Department, 1)), flows), grid);

        int drawn = OfClass(sheet, "flow").Count();
        Assert.InRange(drawn, 20, 200);
        Assert.Contains($"The {drawn} heaviest of 1,260 flows are drawn", sheet.Value);
    }

    [Fact]
    public void Spare_floor_is_exactly_the_floor_that_is_not_taken() =>
        Gen.Bool.Array[20].Where(taken => taken.Contains(true)).Sample(
        taken =>
        {
            Placement[] cells = [.. Enumerable.Range(0, 20).Select(i => new Placement($"D{i}", i % 5, i / 5, 1, 1))];
            Placement[] placed = [.. cells.Where((_, i) => taken[i])];
            Plan plan = new(new Problem("grid", 5, 4, placed.Select(p => new Department(p.Department, 1))), placed);

            IReadOnlyList<Placement> gaps = SpareFloor.Of(plan);

            Assert.Equal(taken.Select(isTaken => isTaken ? 0 : 1), cells.Select(
                cell => gaps.Count(gap => Box.Of(gap).Overlaps(Box.Of(cell)))));
        },
        seed: "0000000000a1",
        iter: 50);

    [Theory]
    [InlineData(1e-6, 1e-6)]
    [InlineData(3e7, 2e7)]
    [InlineData(1e6, 1)]
    [InlineData(1, 1e6)]
    public void Any_floor_gives_a_page_of_a_usable_size(double width, double height)
    {
        Problem problem =
            new("odd", width, height, [new("A", width * height / 2), new("B", width * height / 2)], [new("A", "B", 1)]);

        XElement sheet = Draw(problem, [new("A", 0, 0, width / 2, height), new("B", width / 2, 0, width / 2, height)]);

        Assert.InRange((double)sheet.Attribute("width")!, 500, 2500);
        Assert.InRange((double)sheet.Attribute("height")!, 150, 2500);
        Assert.DoesNotMatch("NaN|Infinity", sheet.ToString());
    }

    private static XElement Draw(Problem problem, Placement[] placements) =>
        XElement.Parse(PlanSheet.Draw(new Proposal([new Plan(problem, placements)])));

    private static IEnumerable<XElement> OfClass(XElement parent, string name) =>
        parent.Descendants().Where(element => (string?)element.Attribute("class") == name);

    private static string[] Texts(XElement parent) =>
        [.. parent.Descendants(Svg.Namespace + "text").Select(text => text.Value)];

    private static Box BoxOf(XElement rect) => new(
        (double)rect.Attribute("x")!, (double)rect.Attribute("y")!, (double)rect.Attribute("width")!,
        (double)rect.Attribute("height")!);
}
