using static FlpTools.Tests.Sheets.Joinery;

namespace FlpTools.Tests.Sheets;

public class RuleTests
{
    private const string Plant = $"{Floor}\n{Departments}\n";
    private const string Header = "Department,Rule,Other department,Distance\n";

    private static readonly Rule[] Rules =
        [new(RuleKind.WestWall, "Store"), new(RuleKind.Adjacent, "Saw", "Store"), new(RuleKind.Wall, "Paint"),
            new(RuleKind.Apart, "Paint", "Saw", 2.5)];

    [Theory]
    [InlineData(Plant + Header + "Store,West wall,,\nSaw,Adjacent,Store,\nPaint,Outside wall,,\nPaint,Apart,Saw,2.5\n")]
    [InlineData(Plant
        + "Kind,Department,Other,Min distance [mm]\nWestWall,Store,,\nAdjacent,Saw,Store,\nWall,Paint,,\n"
        + "Apart,Paint,Saw,2500\n")]
    [InlineData(Plant
        + "Dept A,Constraint,Dept B,Gap\nstore,wall,west,\nSaw,must share a wall with,STORE,\n\n"
        + "Paint,must touch an outside wall,,\nPaint,keep away from,Saw,2.5 m\n")]
    [InlineData(Plant
        + "Department,Wall,Next to,Apart from,Distance\nStore,West,,,\nSaw,no,Store,,\nPaint,yes,,Saw,2.5\n")]
    [InlineData(Floor
        + "\nName,Area,Outside wall,Adjacent to,Keep apart from,Min distance\nStore,60,W,,,\nSaw,42.5,,Store,,\n"
        + "Paint,30,any,-,Saw,2.5\nPack,50,,,,\n")]
    public void Rules_may_be_a_list_or_columns(string plant) =>
        Assert.Equal(Rules, Import.Text(plant, List).Problem.Rules);

    [Fact]
    public void A_department_that_is_named_like_a_heading_keeps_its_rule() => Assert.Equal(
        [new Rule(RuleKind.Wall, "Machines"), new Rule(RuleKind.NorthWall, "Pack")],
        Import.Text($"{Plant}{Header}Saw,Outside wall,,\nPack,North wall,,\n\n{List}".Replace(
            "Saw", "Machines")).Problem.Rules);

    [Theory]
    [InlineData(Plant + "Dock,X,Y\nGate,0,6.5\n\n" + List + "Gate,Store,40\n")]
    [InlineData(Floor + "\nDoor name,y (mm),x (mm)\nGate,6500,0\n\n" + Departments + "\n" + Matrix + "Gate,40,,,\n")]
    [InlineData(Floor
        + "\nName,Area,Ratio,X,Y\nStore,60,3,,\nGate,,,0,6.5\nSaw,42.5,4,,\nPaint,30,2,,\nPack,50,2.5,,\n\n" + List
        + "Gate,Store,40\n")]
    [InlineData(OneSheet + "Gate,40,,,,,\n\nName,X,Y\nGate,0,6.5\n")]
    public void Docks_take_part_in_flows(string plant)
    {
        Import read = Import.Text(plant);
        Assert.Equal(Whole + ", Gate>Store 40", read.Whole);
        Assert.Equal([new Dock("Gate", 0, 6.5)], read.Problem.Docks);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData(Header + "Saw,not next to,Paint,\n", "cell B11|is no rule|Adjacent or Apart")]
    [InlineData(Header + "Saw,Adjacent,,\n", "cell C11|second department")]
    [InlineData(Header + "Saw,Apart,Paint,\n", "cell B11|distance above 0")]
    [InlineData(Header + "Saw,Apart,Piant,3\n", "cell C11|Did you mean \"Paint\"?")]
    [InlineData(Header + "Saw,North wall,,3\n", "cell D11|no distance")]
    [InlineData("Department,Wall\nSaw,left\n", "cell B11|is no wall")]
    [InlineData("Department,Wall\nSaw,N\n", "cell B11|North or No")]
    [InlineData("Dock,X,Y\nGate,3,\n", "cell C11|missing")]
    [InlineData("Dock,X,Y\nGate,3,0\nSaw,0,0\n", "cell A12|used twice")]
    public void A_fault_in_a_rule_or_a_dock_is_refused_with_its_cell(string table, string message) =>
        Import.Fails(() => Import.Text(Plant + table, List), message);
}
