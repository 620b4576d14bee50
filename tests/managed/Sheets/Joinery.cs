using System.Globalization;
using System.Text;

namespace FlpTools.Tests.Sheets;

/// <summary>One small invented plant in its parts, and what every way of writing it down must give.</summary>
internal static class Joinery
{
    public const string Floor = "Width,20\nHeight,12.5\n";
    public const string Departments =
        "Department,Area,Max aspect ratio\nStore,60,3\nSaw,42.5,4\nPaint,30,2\nPack,50,2.5\n";
    public const string List =
        "From,To,Flow\nStore,Saw,1200\nSaw,Paint,95.5\nSaw,Pack,12\nPaint,Pack,80\nPack,Store,3\n";
    public const string Matrix = ",Store,Saw,Paint,Pack\nStore,,1200,,\nSaw,,,95.5,12\nPaint,,,,80\nPack,3,,,\n";

    public const string OneSheet = Floor + "\nFrom / To,Store,Saw,Paint,Pack,Area,Max aspect ratio\n"
        + "Store,,1200,,,60,3\nSaw,,,95.5,12,42.5,4\nPaint,,,,80,30,2\nPack,3,,,,50,2.5\n";

    public const string Sizes = "Store 60/3, Saw 42.5/4, Paint 30/2, Pack 50/2.5";
    public const string Flows = "Store>Saw 1200, Saw>Paint 95.5, Saw>Pack 12, Paint>Pack 80, Pack>Store 3";
    public const string Whole = $"20x12.5; {Sizes}; {Flows}";
}

/// <summary>The result of reading some files, with what the user was told.</summary>
internal sealed record Import(Problem Problem, List<string> Warnings, List<string> Explanations)
{
    public string Floor => Invariant($"{Problem.Width}x{Problem.Height}");

    public string Sizes =>
        string.Join(", ", Problem.Departments.Select(d => Invariant($"{d.Name} {d.Area}/{d.MaxAspectRatio}")));

    public string Flows => string.Join(", ", Problem.Flows.Select(f => Invariant($"{f.From}>{f.To} {f.Amount}")));

    public string Whole => $"{Floor}; {Sizes}; {Flows}";

    public static Import Text(string plant, string? flows = null, ImportOptions? options = null) =>
        Bytes("plant.csv", Encoding.UTF8.GetBytes(plant), flows, options);

    public static Import Bytes(string name, byte[] plant, string? flows = null, ImportOptions? options = null)
    {
        using ScratchFolder folder = new();
        return File(folder.Write(name, plant),
            flows is null
                ? null
                : folder.Write("flows" + (name.EndsWith(".prn", StringComparison.Ordinal) ? ".prn" : ".csv"), flows),
                options);
    }

    public static Import File(string path, string? flowPath = null, ImportOptions? options = null)
    {
        List<string> warnings = [], explanations = [];
        options = (options ?? new()) with { FlowPath = flowPath, Warn = warnings.Add, Explain = explanations.Add };
        return new(ProblemFile.Read(path, options), warnings, explanations);
    }

    /// <summary>Asserts a refusal whose message holds each of the parts between bars.</summary>
    public static void Fails(Func<object> read, string parts)
    {
        string message = Assert.Throws<FlpException>(read).Message;
        Assert.All(parts.Split('|'), part => Assert.Contains(part, message, StringComparison.Ordinal));
    }

    public void IsTheJoinery()
    {
        Assert.Equal(Joinery.Whole, Whole);
        Assert.True(Warnings.Count == 0, string.Join('\n', Warnings));
    }

    public void Warns(string parts) =>
        Assert.Contains(
            Warnings, warning => parts.Split('|').All(part => warning.Contains(part, StringComparison.Ordinal)));

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
