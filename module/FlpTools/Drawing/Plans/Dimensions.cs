using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>The floor's dimension lines, a scale bar and a north arrow, set around all else.</summary>
internal static class Dimensions
{
    private const double Offset = 18;

    /// <summary>The bounds once the dimensions are added to them.</summary>
    public static Box Around(Box content) =>
        new(content.Left - 34, content.Top - 34, content.Width + 38, content.Height + 70);

    public static XElement Draw(Problem problem, PlanScale scale, Box content)
    {
        Box floor = scale.Floor;
        (double top, double left) = (content.Top - Offset, content.Left - Offset);
        return Svg.Group(
            "dimensions",
            Line(new Spot(floor.Left, top), new Spot(floor.Right, top), problem.Width, 0),
            Line(new Spot(left, floor.Bottom), new Spot(left, floor.Top), problem.Height, -90),
            ScaleBar(scale, new Spot(floor.Left, content.Bottom + 12)),
            North(new Spot(Math.Max(floor.Right, floor.Left + 110) - 6, content.Bottom + 20)));
    }

    private static XElement Line(Spot from, Spot to, double length, double degrees)
    {
        Spot across = (to - from).Unit.Sideways;
        Spot slash = (across - (to - from).Unit) * 3.5;
        Spot middle = ((from + to) * 0.5) - (across * 8);
        XElement[] Stop(Spot end) =>
            [Svg.Line(end - (across * 6), end + (across * (Offset - 5))), Svg.Line(end - slash, end + slash)];
        return Svg.Element(
            "g",
            Svg.Element("g", Svg.Line(from, to), Stop(from), Stop(to)).Stroked(Palette.Muted),
            Svg.Text(Figures.Rounded(length, 5), middle, 12, "middle").Turned(degrees, middle));
    }

    private static XElement ScaleBar(PlanScale scale, Spot corner)
    {
        double length = Figures.RoundStep(Math.Clamp(scale.Floor.Width / 6, 24, 90) / scale.PixelsPerUnit);
        double width = length * scale.PixelsPerUnit;
        return Svg.Group(
            "scale",
            Svg.Rect(new Box(corner.X, corner.Y, width, 5)).Filled(Palette.Paper).Stroked(Palette.Muted),
            Svg.Rect(new Box(corner.X, corner.Y, width / 2, 5)).Filled(Palette.Muted),
            Svg.Text("0", corner + new Spot(0, 15), 11, "middle").Filled(Palette.Muted),
            Svg.Text(Figures.Rounded(length), corner + new Spot(width, 15), 11, "middle").Filled(Palette.Muted));
    }

    private static XElement North(Spot centre) => Svg.Group(
        "north",
        Svg.Polygon(new Spot[] { new(0, -10), new(6, 9), new(0, 5), new(-6, 9) }.Select(step => centre + step))
            .Filled(Palette.Muted),
        Svg.Text("N", centre + new Spot(-10, 2), 12, "end").Filled(Palette.Muted));
}
