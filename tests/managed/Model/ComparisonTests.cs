using static FlpTools.Tests.Drawing.Workshop;
using Workshop = FlpTools.Tests.Drawing.Workshop;

namespace FlpTools.Tests.Model;

public sealed class ComparisonTests
{
    [Fact]
    public void The_saving_is_a_share_of_the_baseline_and_the_sum_of_the_flows_changes()
    {
        Comparison comparison = Comparison.Of(Workshop.Problem, Proposed, Today);

        Assert.Equal((71, 105, 34), (comparison.Cost, comparison.BaselineCost, comparison.Saving));
        Assert.Equal(3400.0 / 105, comparison.SavingPercent!.Value, 1e-12);
        Assert.Equal([new(Lab, Sum, 10, 8, 4), new(Office, Lab, -1, 4, 8)], comparison.Gains);
        Assert.Equal([new(Sum, Store, 5, 5, 7)], comparison.Losses);
        Assert.Equal((true, false), (comparison.Feasible, comparison.BaselineFeasible));
    }

    [Theory]
    [InlineData(-1.0, 150.0)]
    [InlineData(1.0, -150.0)]
    [InlineData(0.0, null)]
    public void The_sign_says_whether_the_layout_is_cheaper_whatever_the_sign_of_the_costs(double flow, double? percent)
    {
        Problem problem = new("pair", 9, 9, [new("A", 4), new("B", 4)], [new("A", "B", flow)], Distance.Euclidean);
        Placement a = new("A", 0, 0, 2, 2);

        Comparison comparison = Comparison.Of(problem, [new("B", 3, 4, 2, 2), a], [a, new("B", 2, 0, 2, 2)]);

        Assert.Equal(percent, comparison.SavingPercent);
        Assert.Equal(comparison.Saving, comparison.Gains.Concat(comparison.Losses).Sum(change => change.Saving));
    }

    [Fact]
    public void A_baseline_that_lacks_a_department_is_refused_by_name()
    {
        FlpException error = Assert.Throws<FlpException>(() => Comparison.Of(Workshop.Problem, Proposed, Today[1..]));

        Assert.Contains($"\"{Lab}\" is missing", error.Message);
    }
}
