using FlpTools.Sheets;

namespace FlpTools.Tests.Sheets;

/// <summary>The planners' files of the shared data, against the values in their README.</summary>
public class SharedFileTests
{
    private static string Shared(string name) => Repository.Shared(Path.Join("planner-files", name));

    [SkippableTheory]
    [InlineData("from-to.csv", null, 18785.92247596154)]
    [InlineData("from-to-semicolons.csv", null, 18785.92247596154)]
    [InlineData("bakery.xlsx", null, 18785.92247596154)]
    [InlineData("departments.csv", "flows.csv", 18785.92247596154)]
    [InlineData("departments.csv", "flows-with-costs.csv", 18785.92247596154)]
    [InlineData("departments.csv", "matrix-with-totals.csv", 18785.92247596154)]
    [InlineData("departments.csv", "matrix-no-row-labels.csv", 18785.92247596154)]
    [InlineData("departments.csv", "rel-chart.csv", 553.3834134615385)]
    public void The_bakery_costs_the_same_however_it_was_saved(string plant, string? flows, double cost)
    {
        Import read = flows is null
            ? Import.File(Shared(plant))
            : Import.File(Shared(plant), Shared(flows), new() { Width = 37.5, Height = 20 });
        string layout = Shared("current-layout.csv");
        Measurement measured =
            Layouts.Measure(read.Problem, LayoutSheet.ReadFile(layout, File.ReadAllBytes(layout), read.Problem));
        Assert.Equal(cost, measured.Cost, cost * 1e-9);
        Assert.Equal(("37.5x20", true), (read.Floor, measured.Feasible));
        Assert.Equal([3, 4, 2, 2.5, 4, 3, 3, 2], read.Problem.Departments.Select(d => d.MaxAspectRatio));
        Assert.Empty(read.Warnings);
    }

    [SkippableTheory]
    [InlineData("VC10", 10, 1275, "51x25", 2183.2, "no shape limit")]
    [InlineData("SC30", 30, 163, "12x15", 1509.57, "no shape limit")]
    [InlineData("TAM20", 20, 1200, "40x35", 1134, "bounds")]
    [InlineData("P6", 6, 177, "30x30", 118, "MinSide")]
    [InlineData("O10", 10, 165, "12.7x13", 43, "count says 9")]
    [InlineData("AB20", 20, 600, "300x200", 25740, "no shape limit")]
    public void A_public_prn_pair_has_its_known_sums(
        string name, int departments, double area, string floor, double flow, string warning)
    {
        Import read = Import.File(Shared($"prn/areas/{name}.prn"), Shared($"prn/flows/{name}.prn"));
        Assert.Equal(
            (departments, area, floor),
            (read.Problem.Departments.Count, read.Problem.Departments.Sum(d => d.Area), read.Floor));
        Assert.Equal(flow, read.Problem.Flows.Sum(f => f.Amount), 1e-9);
        read.Warns(warning);
    }

    [SkippableFact]
    public void A_single_row_problem_is_refused()
    {
        (string areas, string flows) = (Shared("prn/areas/LW5.prn"), Shared("prn/flows/LW5.prn"));
        Import.Fails(() => Import.File(areas, flows), "single-row");
    }
}
