using FlpTools.Drawing;

namespace FlpTools.Formats;

/// <summary>Our JSON format for layouts. Only the rectangles are read back: the rest follows from them.</summary>
internal static class LayoutJson
{
    private const string Format = "FlpTools layout";
    private const int Version = 1;

    private static readonly string[] LayoutMembers =
    [
        "format", "version", "problem", "width", "height", "cost", "feasible", "violations",
        "baselineCost", "savingPercent", "layout", "placements",
    ];

    private static readonly string[] PlacementMembers = ["department", "x", "y", "width", "height"];

    public static bool Recognises(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static string Write(Proposal proposal)
    {
        (Plan plan, double? baselineCost) = (proposal.Main, proposal.Baseline?.Cost);
        using StringWriter writer = new();
        writer.Write("{\n  " + ProblemJsonWriter.Members(
            ",\n  ",
            ("format", Format),
            ("version", Version),
            ("problem", plan.Problem.Name),
            ("width", plan.Problem.Width),
            ("height", plan.Problem.Height),
            ("cost", Finite(plan.Cost)),
            ("feasible", plan.Measurement.Feasible),
            ("violations", plan.Measurement.Violations),
            ("baselineCost", Finite(baselineCost)),
            ("savingPercent", Finite(Comparison.Percent(plan.Cost, baselineCost ?? 0))),
            ("layout", plan.Result?.Layout)));
        ProblemJsonWriter.WriteList(writer, "placements", plan.Placements, p =>
            [("department", p.Department), ("x", p.X), ("y", p.Y), ("width", p.Width), ("height", p.Height)]);
        return $"{writer}\n}}\n";
    }

    /// <summary>Also reads a bare list of placements, as ConvertTo-Json writes one.</summary>
    public static IReadOnlyList<Placement> Read(string path)
    {
        JsonCursor json = new(path, InputFile.Decode(InputFile.ReadBytes(path)));
        List<Placement>? placements = json.IsList ? ReadPlacements(ref json) : ReadLayout(ref json);
        json.MoveNext(); // refuses anything after the end
        return placements
            ?? throw new FlpException("\"placements\" is missing, so this is no layout.", new Place(path));
    }

    private static double? Finite(double? value) => double.IsFinite(value ?? double.NaN) ? value : null;

    private static List<Placement>? ReadLayout(ref JsonCursor json)
    {
        List<Placement>? placements = null;
        json.ExpectObject("a layout");
        for (int seen = 0; json.NextMember(LayoutMembers, ref seen) is { } member;)
        {
            json.CheckFormat(member, Format, Version);
            if (member == "placements")
            {
                placements = ReadPlacements(ref json);
            }
            else
            {
                json.SkipValue();
            }
        }

        return placements;
    }

    private static List<Placement> ReadPlacements(ref JsonCursor json)
    {
        List<Placement> placements = [];
        json.ExpectList("placements");
        while (json.NextItem())
        {
            json.ExpectObject("each of the placements");
            ProblemJson.Item item = ProblemJson.Item.Read(ref json, PlacementMembers, texts: 1, json.Place);
            placements.Add(new Placement(item.Text(0), item.Number(1), item.Number(2), item.Number(3), item.Number(4)));
        }

        return placements;
    }
}
