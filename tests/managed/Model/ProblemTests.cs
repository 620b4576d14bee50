using static FlpTools.RuleKind;

namespace FlpTools.Tests.Model;

public class ProblemTests
{
    private static readonly Department[] Four =
        [new("Oven", 20, 2), new("Packing", 20), new("Store", 20), new("Office", 20)];

    public static TheoryData<string, Rule[]> BadRules => new()
    {
        { "contradict", [new(Adjacent, "Oven", "Store"), new(Apart, "store", "oven", 2)] },
        {
            "a corner holds one",
            [new(NorthWall, "Oven"), new(EastWall, "Oven"), new(EastWall, "Store"), new(NorthWall, "Store")]
        },
        {
            "would cross",
            [new(NorthWall, "Store"), new(SouthWall, "Store"), new(EastWall, "Office"), new(WestWall, "Office")]
        },
        { "2 x 10, which contradicts its shape limit", [new(NorthWall, "Oven"), new(SouthWall, "Oven")] },
        { "diagonal is only 14.142136", [new(Apart, "Oven", "Store", 15)] },
        { "can share 6.3245553 at most", [new(Adjacent, "Oven", "Store", 7)] },
        { "names \"Oven\" twice", [new(Adjacent, "Oven", "oven")] },
        { "needs a distance above 0", [new(Apart, "Oven", "Store")] },
        { "needs a second department", [new(Adjacent, "Oven")] },
        { "takes no second department", [new(Wall, "Oven", "Store")] },
        { "\"Door\" is a dock", [new(Wall, "Door")] },
    };

    [Theory]
    [MemberData(nameof(BadRules))]
    public void Rules_that_cannot_hold_are_named_in_words(string expected, Rule[] rules) =>
        Assert.Contains(expected, Assert.Throws<FlpException>(() => WithRules(rules)).Message);

    [Fact]
    public void Rules_that_only_look_alike_are_accepted()
    {
        Rule[] rules =
        [
            new(NorthWall, "Store"), new(SouthWall, "Store"), new(WestWall, "Store"), new(WestWall, "Store"),
            new(NorthWall, "Oven"), new(EastWall, "Oven"), new(Adjacent, "Oven", "Office"), new(
                Apart, "Oven", "Store", 1),
        ];
        Assert.Equal(rules, WithRules(rules).Rules);
    }

    [Fact]
    public void An_unknown_name_suggests_the_nearest() => Assert.Equal(
        "no department is named \"Pakking\". Did you mean \"Packing\"?",
        Assert.Throws<FlpException>(() => new Problem("P", 10, 10, Four, [new("Oven", "Pakking", 1)])).Message);

    [Fact]
    public void Flows_take_the_spelling_of_their_departments() =>
        Assert.Equal(
            new Flow("Oven", "Packing", 1), new Problem("P", 10, 10, Four, [new(" OVEN", "packing ", 1)]).Flows[0]);

    [Fact]
    public void A_name_may_be_used_once() => Assert.Contains(
        "used twice", Assert.Throws<FlpException>(
            () => new Problem("P", 10, 10, Four, docks: [new("oven", 0, 0)])).Message);

    [Fact]
    public void Areas_may_pass_the_floor_by_a_rounding_error_only()
    {
        Assert.Single(new Problem("P", 10, 10, [new("A", 100.00009)]).Departments);
        Assert.Throws<FlpException>(() => new Problem("P", 10, 10, [new("A", 100.00011)]));
    }

    [Fact]
    public void A_problem_does_not_change_with_the_list_that_it_was_made_from()
    {
        List<Department> departments = [.. Four];
        Problem problem = new("P", 10, 10, departments);
        departments.Clear();
        Assert.Equal(Four, problem.Departments);
    }

    private static Problem WithRules(Rule[] rules) => new("P", 10, 10, Four, docks: [new("Door", 0, 5)], rules: rules);
}
