using FlpTools.Sheets;

namespace FlpTools.Tests.Sheets;

public class ExamplePlantTests
{
    private static readonly string Workbook = Path.Join(Repository.Root, "examples", "plant.xlsx");

    [Fact]
    public void The_example_workbook_is_read_whole_and_without_a_warning()
    {
        Import read = Import.File(Workbook);
        Problem plant = read.Problem;
        Assert.Equal(
            ("60x40", 12, 2, 19, 5),
            (read.Floor, plant.Departments.Count, plant.Docks.Count, plant.Flows.Count, plant.Rules.Count));
        Assert.Contains(new Rule(RuleKind.Apart, "Paint shop", "Welding", 5), plant.Rules);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void Its_layout_of_today_keeps_every_limit_and_rule()
    {
        Problem plant = Import.File(Workbook).Problem;
        Assert.Empty(
            Layouts.Measure(plant, LayoutSheet.ReadFile(Workbook, File.ReadAllBytes(Workbook), plant)).Violations);
    }
}
