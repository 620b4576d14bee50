namespace FlpTools.Tests.Model;

public class RandomProblemTests
{
    [Theory]
    [InlineData(null, null, 0)]
    [InlineData(1.25, null, 0)]
    [InlineData(1.99, 5.0, 0.3)]
    [InlineData(null, 5.0, 0.9)]
    public void The_hidden_bay_layout_is_feasible(double? ratio, double? side, double spare)
    {
        foreach (int departments in Enumerable.Range(1, 90).Concat([300, 1000]))
        {
            RandomProblem recipe = new(
                departments)
            { Seed = departments, MaxAspectRatio = ratio, MinSide = side, SpareFloor = spare };
            Problem problem = recipe.Create();
            Assert.Empty(Layouts.Measure(problem, recipe.Plant(out _).Layout).Violations);
            Assert.Equal(1 - spare, problem.Departments.Sum(d => d.Area) / problem.Width / problem.Height, 1e-3);
        }
    }

    [Fact]
    public void The_example_is_what_its_documented_command_makes() => Plants.AssertSame(
        ProblemFile.Read(Path.Join(Repository.Root, "examples", "F40.txt")),
        new RandomProblem(40) { Flows = 160, Name = "F40" }.Create());

    [Theory]
    [InlineData(0)]
    [InlineData(17)]
    [InlineData(90)]
    public void There_are_as_many_different_flows_as_asked_for(int count)
    {
        IReadOnlyList<Flow> flows = new RandomProblem(10) { Flows = count }.Create().Flows;
        Assert.Equal(count, flows.Count);
        Assert.Equal(count, flows.Where(f => f.From != f.To && f.Amount > 0).DistinctBy(f => (f.From, f.To)).Count());
    }

    [Theory]
    [InlineData(0, 0, "at least 1")]
    [InlineData(1001, 0, "limit of 1,000")]
    [InlineData(10, 91, "from 0 to 90")]
    public void Counts_out_of_range_are_refused(int departments, int flows, string expected) =>
        Assert.Contains(
            expected, Assert.Throws<FlpException>(new RandomProblem(departments) { Flows = flows }.Create).Message);
}
