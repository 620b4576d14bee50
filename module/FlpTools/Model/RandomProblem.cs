using System.Globalization;

namespace FlpTools;

/// <summary>
/// The recipe of a test problem. It is cut from a bay layout that keeps its limits, so it can be solved, and it is
/// drawn with integers only, so it is the same on every machine.
/// </summary>
public sealed record RandomProblem(int Departments)
{
    private const double TightestRatio = 1.25;
    private const double LongestMinSide = 5;

    /// <summary>How many flows; by default three a department.</summary>
    public int? Flows { get; init; }

    public long Seed { get; init; } = 1;

    public string? Name { get; init; }

    public Distance Distance { get; init; }

    /// <summary>From 1.25 up, or 0 for none. By default 4, unless there is a <see cref="MinSide"/>.</summary>
    public double? MaxAspectRatio { get; init; }

    /// <summary>Up to 5; a department's mean area is about 100.</summary>
    public double? MinSide { get; init; }

    /// <summary>The share of the floor that stays empty, from 0 to 0.9.</summary>
    public double SpareFloor { get; init; }

    /// <exception cref="FlpException">A value is out of its range.</exception>
    public Problem Create()
    {
        Check();
        (int width, int height, List<Placement> layout) = Plant(out SplitMix random);
        int flows = Flows ?? Math.Min(3 * Departments, Departments * (Departments - 1) / 2);
        return new Problem(
            Name ?? string.Create(CultureInfo.InvariantCulture, $"Random-{Departments}-{flows}-{Seed}"),
            Math.Ceiling(100 * width / (1 - SpareFloor)) / 100,
            height,
            layout.Select(p => new Department(p.Department, p.Width * p.Height, Ratio, MinSide)),
            DrawFlows(flows, random).Order().Select(f => new Flow(NameOf(f.From), NameOf(f.To), f.Amount)),
            Distance);
    }

    private double? Ratio => MaxAspectRatio ?? (MinSide > 0 ? null : 4);

    /// <summary>The layout that the problem is cut from, in the problem's order.</summary>
    internal (int Width, int Height, List<Placement> Layout) Plant(out SplitMix random)
    {
        random = new SplitMix(Seed);
        PlantedBays bays = new(Departments, Ratio > 0 ? Ratio.Value : double.MaxValue, MinSide ?? 0, random);
        random.Shuffle(bays.Rectangles);
        return (bays.Width, bays.Height, [.. bays.Rectangles.Select((p, i) => p with { Department = NameOf(i) })]);
    }

    private static string NameOf(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    private static void Require(bool holds, string cause, Fault fault = Fault.InvalidSettings)
    {
        if (!holds)
        {
            throw new FlpException(cause, default, fault);
        }
    }

    private void Check()
    {
        Require(Departments >= 1, "-Departments must be at least 1.");
        Require(
            Departments <= Limits.Departments,
            $"-Departments is past the limit of {Words.Count(Limits.Departments)}.",
            Fault.LimitExceeded);
        int most = Departments * (Departments - 1);
        Require(
            !(Flows < 0 || Flows > most),
            $"-Flows must be from 0 to {Words.Count(most)}: one each way between every two departments.");
        Require(
            MaxAspectRatio is null or 0 or >= TightestRatio, "-MaxAspectRatio must be at least 1.25, or 0 for none.");
        Require(MinSide is null or (>= 0 and <= LongestMinSide), "-MinSide must be from 0 to 5.");
        Require(SpareFloor is >= 0 and <= 0.9, "-SpareFloor must be from 0 to 0.9.");
    }

    /// <summary>
    /// First a tree that joins all departments, then other pairs, then the ways back. Most flows are light.
    /// </summary>
    private List<(int From, int To, int Amount)> DrawFlows(int count, SplitMix random)
    {
        int[] parents = [.. Enumerable.Range(0, Departments).Select(i => i == 0 ? -1 : random.Below(i))];
        List<(int From, int To)> others = [.. Enumerable.Range(0, Departments)
            .SelectMany(to => Enumerable.Range(0, to).Where(from => from != parents[to]).Select(from => (from, to)))];
        random.Shuffle(others);
        List<(int From, int To)> pairs =
            [.. Enumerable.Range(1, Departments - 1).Select(to => (parents[to], to)), .. others];
        return [.. pairs.Concat(pairs.Select(pair => (From: pair.To, To: pair.From)))
            .Take(count)
            .Select(pair => (pair.From, pair.To, 1 + random.Below(1 + random.Below(100))))];
    }
}
