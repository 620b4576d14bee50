using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>
/// Rules on the plan, each with its number and a tick or a cross, so that colour is not the only sign.
/// </summary>
internal static class RuleMarks
{
    public static XElement Draw(Plan plan, PlanScale scale, int index, Tags tags)
    {
        Rule rule = plan.Problem.Rules[index];
        RuleLine line = RuleLine.Of(plan, rule);
        (Spot from, Spot to) = (scale.Of(line.From.X, line.From.Y), scale.Of(line.To.X, line.To.Y));
        bool kept = plan.Keeps(index);
        string colour = Colour(kept);
        XElement Dot(Spot at) => Svg.Circle(at, 3).Filled(colour);
        XElement[] strokes = line.AlongWall
            ? [Svg.Line(from, to).Stroked(colour, 5)]
            : [Svg.Line(from, to).Stroked(colour, 2).With("stroke-dasharray", "2 3"), Dot(from), Dot(to)];
        Box tag = tags.Claim(Box.Around((from + to) * 0.5, TagWidth(index), 16), (to - from).Unit);
        return Svg.Group(
            kept ? "rule kept" : "rule broken", Svg.Tooltip(Sentence(plan, index)), strokes, Tag(index, kept, tag.Centre));
    }

    public static Note Explain(Plan plan, int index) =>
        new(Tag(index, plan.Keeps(index), default), Sentence(plan, index));

    private static string Sentence(Plan plan, int index) =>
        $"{plan.Problem.Rules[index]}: {(plan.Keeps(index) ? "kept" : "broken")}.";

    private static XElement Tag(int index, bool kept, Spot centre)
    {
        Box box = Box.Around(centre, TagWidth(index), 16);
        string sign = kept ? "m-3.5,0 l2.5,3 l4.5,-6" : "m-3,-3 l6,6 m0,-6 l-6,6";
        return Svg.Group(
            "tag",
            Svg.Rect(box).With("rx", 3).Filled(Colour(kept)).Stroked(Palette.Paper),
            Svg.Text(Name(index), new Spot(box.Left + 4, centre.Y), 10).Bold().Filled(Palette.Paper),
            Svg.Element("path").With("d", $"M{new Spot(box.Right - 8, centre.Y)} {sign}").Filled("none")
                .Stroked(Palette.Paper, 1.6));
    }

    public static string Name(int index) => $"R{Words.Number(index + 1)}";

    private static double TagWidth(int index) => TextWidth.Of(Name(index), 10) + 20;

    private static string Colour(bool kept) => kept ? Palette.Kept : Palette.Fault;
}
