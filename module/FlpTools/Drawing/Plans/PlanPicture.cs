using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>How much a picture of a plan shows.</summary>
internal enum Detail
{
    /// <summary>Names that fit and the heaviest flows, to set beside other plans.</summary>
    Sketch,

    /// <summary>Dimensions and a key too.</summary>
    Full,

    /// <summary>The lighter flows too, hidden, and departments that take the keyboard's focus.</summary>
    Interactive,
}

/// <summary>One plan, drawn in layers: floor, departments, flows, rules, names and docks.</summary>
internal sealed class PlanPicture
{
    private const int MostRules = 300;
    private const int MostFaults = 12;

    private readonly Plan _plan;
    private readonly DepartmentMarks _departments;
    private readonly FlowArrows _arrows;
    private readonly IReadOnlyList<Placement> _spare;
    private readonly int[] _rules;
    private readonly string _hatching;

    /// <param name="id">Differs from that of every other picture in the file.</param>
    public PlanPicture(Plan plan, PlanScale scale, Detail detail, string id)
    {
        Problem problem = plan.Problem;
        Tags tags = new();
        _plan = plan;
        _hatching = $"url(#{id}-spare)";
        _spare = SpareFloor.Of(plan);
        _rules = [.. Enumerable.Range(0, problem.Rules.Count).OrderBy(plan.Keeps).Take(MostRules).Order()];
        _departments = new DepartmentMarks(plan, scale, tags, detail != Detail.Sketch);
        Box[] ends =
        [
            .. _departments.Anchors,
            .. problem.Docks.Select(dock => tags.Take(DockMarks.Marker(dock, scale)).Grown(2)),
        ];
        XElement[] docks = [.. problem.Docks.Select(dock => DockMarks.Draw(dock, scale, tags))];
        XElement[] rules = [.. _rules.Select(rule => RuleMarks.Draw(plan, scale, rule, tags))];
        Box content = _departments.Rooms.Concat(tags.Taken).Aggregate(scale.Floor, (all, box) => all.Joined(box));
        Clutter clutter = new(ends.Aggregate(scale.Floor, (all, box) => all.Joined(box)));
        foreach (Box taken in tags.Taken)
        {
            clutter.Add(taken, 5);
        }

        _arrows = new FlowArrows(plan, scale.Floor, ends, clutter);
        int[] all = [.. Enumerable.Range(0, plan.Placements.Count)];
        XElement[] rooms = Array.ConvertAll(all, _departments.DrawRoom);
        XElement?[] names = Array.ConvertAll(all, _departments.DrawName);
        if (detail == Detail.Interactive)
        {
            MakeFocusable([.. rooms, .. docks], names);
        }

        Bounds = detail == Detail.Sketch ? content.Grown(4) : Dimensions.Around(content);
        Drawing = Svg.Group(
            "plan",
            DrawSpare(scale, id),
            Svg.Group("departments", rooms),
            Svg.Rect(scale.Floor).Filled("none").Stroked(Palette.Ink, 2.5).With("class", "floor"),
            all.Select(_departments.DrawFault),
            _arrows.Draw(detail == Detail.Interactive),
            Svg.Group("rules", rules),
            Svg.Group("names", names),
            docks,
            detail == Detail.Sketch ? null : Dimensions.Draw(problem, scale, content));
    }

    public XElement Drawing { get; }

    /// <summary>What the drawing covers; the floor's north-west corner is the origin.</summary>
    public Box Bounds { get; }

    /// <summary>Draws the legend, the key, the rules and the faults, and returns the height that they took.</summary>
    public double Explain(XElement parent, Spot corner, double width)
    {
        double height = MakeLegend().Draw(parent, corner, width);
        if (_arrows.Omission is { } omission)
        {
            Paragraph text = Paragraph.Wrap(omission, 12, width);
            parent.Add(text.Draw(corner + new Spot(0, height + 4)).Filled(Palette.Muted));
            height += text.Height + 6;
        }

        IReadOnlyList<string> faults = _plan.Measurement.Violations;
        (string Heading, int Count, IEnumerable<Note> Notes)[] lists =
        [
            ("Key", 0, _departments.Key),
            ("Rules", _plan.Problem.Rules.Count, _rules.Select(rule => RuleMarks.Explain(_plan, rule))),
            ("Faults", faults.Count, faults.Take(MostFaults).Select(fault => new Note(Bullet(), fault))),
        ];
        foreach ((string heading, int count, IEnumerable<Note> notes) in lists)
        {
            Note[] shown = [.. notes];
            string part = shown.Length < count ? $" ({Words.Count(shown.Length)} of {Words.Count(count)})" : "";
            height += Note.Draw(parent, heading + part, shown, corner + new Spot(0, height), width);
        }

        return height;
    }

    private static XElement Bullet() => Svg.Circle(default, 3).Filled(Palette.Fault);

    private void MakeFocusable(XElement[] ends, XElement?[] names)
    {
        int[] flows = new int[ends.Length];
        foreach (Trip trip in _plan.Trips)
        {
            flows[trip.From]++;
            flows[trip.To]++;
        }

        for (int end = 0; end < ends.Length; end++)
        {
            ends[end].With("data-end", end).With("data-name", _plan.NameOf(end)).With("data-flows", flows[end])
                .With("tabindex", 0).With("role", "img");
            names.ElementAtOrDefault(end)?.With("data-label", end);
        }
    }

    private XElement? DrawSpare(PlanScale scale, string id)
    {
        XElement pattern = Svg.Element("pattern", Svg.Line(new Spot(3, 0), new Spot(3, 7)).Stroked(Palette.Hatching))
            .With("id", $"{id}-spare").With("width", 7).With("height", 7)
            .With("patternUnits", "userSpaceOnUse").With("patternTransform", "rotate(45)");
        IEnumerable<XElement> gaps = _spare.Select(gap => Svg.Rect(scale.Of(gap)).Filled(_hatching)
            .Holding(Svg.Tooltip($"{SpareFloor.Name}: {Figures.Sides(gap.Width, gap.Height)}")));
        return _spare.Count == 0 ? null : Svg.Group("spare", Svg.Element("defs", pattern), gaps);
    }

    private Legend MakeLegend()
    {
        Legend legend = new();
        _arrows.Explain(legend);
        if (_plan.Problem.Docks.Count > 0)
        {
            legend.Add("Dock", DockMarks.Diamond(new Spot(Legend.SampleWidth - 9, 0)));
        }

        if (_spare.Count > 0)
        {
            double area = _spare.Sum(gap => gap.Width * gap.Height);
            string share = Figures.Percent(100 * area / _plan.Problem.Width / _plan.Problem.Height);
            legend.Add(
                $"{SpareFloor.Name}: {Figures.Rounded(area)} ({share})",
                Legend.Swatch().Filled(_hatching).Stroked(Palette.Partition));
        }

        if (!_plan.Measurement.Feasible)
        {
            legend.Add("Department at fault", DepartmentMarks.AtFault(Legend.Swatch()));
        }

        return legend;
    }
}
