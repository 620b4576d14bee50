using CsCheck;
using FlpTools.Formats;
using FlpTools.Tests.Drawing;

namespace FlpTools.Tests.Formats;

public sealed class LayoutFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void Json_keeps_every_digit_and_every_name()
    {
        Placement[] placements = [.. Workshop.Proposed.Select(p => p with { X = p.X + (1.0 / 3), Y = p.Y + 1e-17 })];

        LayoutFile.Write(_folder.PathOf("plan.json"), Workshop.Problem, placements, Workshop.Today);

        Assert.Equal(placements, LayoutJson.Read(_folder.PathOf("plan.json")));
    }

    [Fact]
    public void A_layout_of_version_1_still_opens() =>
        Assert.Equal(Workshop.Proposed, LayoutJson.Read(Repository.Sample("layout-v1.json")));

    [Theory]
    [InlineData("", "line 1: the JSON is damaged")]
    [InlineData("{}", "\"placements\" is missing")]
    [InlineData("{\"format\": \"FlpTools problem\"}", "format is \"FlpTools problem\"")]
    [InlineData("{\n\"version\": 2}", "line 2: the file has format version 2")]
    [InlineData("{\"violations\": [[\"cut", "damaged or cut short")]
    [InlineData("[\n\n{\"department\": \"A\", \"x\": 0}]", "line 3: \"y\" is missing")]
    public void Bad_json_is_refused_with_its_place_and_cause(string text, string message)
    {
        FlpException error = Assert.Throws<FlpException>(() => LayoutJson.Read(_folder.Write("bad.json", text)));

        Assert.Contains("bad.json", error.Message);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Csv_holds_no_formula_and_is_as_its_sample()
    {
        LayoutFile.Write(_folder.PathOf("plan.csv"), Workshop.Problem, Workshop.Proposed);

        Assert.Equal("\"'=1+1\",4,0,4,4", File.ReadAllLines(_folder.PathOf("plan.csv"))[2]);
        Assert.Equal(
            File.ReadAllBytes(Repository.Sample("layout-v1.csv")), File.ReadAllBytes(_folder.PathOf("plan.csv")));
    }

    [Fact]
    public void The_formula_guard_can_always_be_undone() => Gen.String[Gen.Char["'=+-@ \ta"], 0, 4].Sample(
        name =>
        {
            string guarded = FormulaGuard.Add(name);

            Assert.DoesNotMatch("^( *[-=+@]|\t)", guarded);
            Assert.Equal(name, FormulaGuard.Remove(guarded));
        },
        seed: "0000000000a1",
        iter: 2000);

    [Fact]
    public void A_layout_that_cannot_be_drawn_leaves_the_old_file_whole()
    {
        string path = _folder.Write("plan.svg", "old");

        Assert.Throws<FlpException>(() => LayoutFile.Write(path, Workshop.Problem, Workshop.Proposed[1..]));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    public void Dispose() => _folder.Dispose();
}
