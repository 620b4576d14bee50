using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>A chart that is written as SVG. All text is escaped, and the same data gives the same file.</summary>
public abstract class Chart
{
    private protected const double Margin = 16;
    private protected const double TextSize = 12;

    private protected Chart()
    {
    }

    /// <summary>The heading; empty for none.</summary>
    public string Title { get; set; } = "";

    /// <summary>What the horizontal axis shows.</summary>
    public string XLabel { get; set; } = "";

    /// <summary>What the vertical axis shows.</summary>
    public string YLabel { get; set; } = "";

    /// <summary>The width in pixels, 320 at least. The height follows from the content.</summary>
    public int Width { get; set; } = 760;

    private protected double PageWidth => Math.Max(Width, 320);

    /// <summary>The text of one SVG file that holds the charts one below another.</summary>
    public static string Stack(IEnumerable<Chart> charts)
    {
        Chart[] all = [.. charts];
        var panels = new List<XElement>();
        double height = 0;
        foreach (Chart chart in all)
        {
            panels.Add(Svg.Group("chart").Moved(0, height));
            height += chart.Draw(panels[^1]);
        }

        double width = all.Select(chart => chart.PageWidth).DefaultIfEmpty(1).Max();
        string title = string.Join("; ", all.Select(chart => chart.Title.Length > 0 ? chart.Title : chart.YLabel));
        return Svg.Root(width, Math.Max(height, 1), title).Holding(panels).Markup();
    }

    /// <summary>The text of an SVG file.</summary>
    public string ToSvg() => Stack([this]);

    private protected virtual void Explain(Legend legend)
    {
    }

    /// <summary>Draws the data from <paramref name="top"/> down and returns the area between the axes.</summary>
    private protected abstract Box Plot(XElement panel, double top);

    /// <summary>Draws a vertical axis with its grid and returns the area to its right.</summary>
    private protected Box DrawVerticalAxis(XElement panel, Axis axis, double top, double rightMargin)
    {
        double left = LeftEdge + axis.Ticks.Max(tick => TextWidth.Of(Axis.Label(tick), TextSize)) + 8;
        var area = new Box(left, top, PageWidth - left - rightMargin, Math.Min(PageWidth * 0.42, 320));
        foreach (double tick in axis.Ticks)
        {
            double y = Up(area, axis, tick);
            panel.Add(Svg.Line(new Spot(area.Left, y), new Spot(area.Right, y)).Stroked(Palette.Grid));
            panel.Add(Svg.Text(Axis.Label(tick), new Spot(left - 8, y), TextSize, "end").Filled(Palette.Muted));
        }

        return area;
    }

    private protected static void DrawHorizontalAxis(XElement panel, Axis axis, Box area)
    {
        double free = double.NegativeInfinity;
        foreach (double tick in axis.Ticks)
        {
            double x = Across(area, axis, tick);
            double half = TextWidth.Of(Axis.Label(tick), TextSize) / 2;
            panel.Add(Svg.Line(new Spot(x, area.Top), new Spot(x, area.Bottom)).Stroked(Palette.Grid));
            if (x - half >= free)
            {
                panel.Add(Svg.Text(Axis.Label(tick), new Spot(x, area.Bottom + 14), TextSize, "middle")
                    .Filled(Palette.Muted));
                free = x + half + 8;
            }
        }
    }

    private protected double LeftEdge => Margin + (YLabel.Length > 0 ? 22 : 0);

    /// <summary>Room for the half of the last tick's label that reaches past the plot.</summary>
    private protected static double RightMargin(Axis axis) =>
        Margin + (TextWidth.Of(Axis.Label(axis.Ticks[^1]), TextSize) / 2);

    private protected static double Across(Box area, Axis axis, double value) =>
        area.Left + (axis.Share(value) * area.Width);

    private protected static double Up(Box area, Axis axis, double value) =>
        area.Bottom - (axis.Share(value) * area.Height);

    /// <summary>The height of what is written along the horizontal axis.</summary>
    private protected virtual double TickLabelHeight(Box area) => 24;

    private double Draw(XElement panel)
    {
        double top = Margin;
        double width = PageWidth - (2 * Margin);
        if (Title.Length > 0)
        {
            panel.Add(Svg.Text(TextWidth.Shortened(Title, 16, width), new Spot(Margin, top + 8), 15).Bold());
            top += 24;
        }

        var legend = new Legend();
        Explain(legend);
        Box area = Plot(panel, top + legend.Draw(panel, new Spot(Margin, top), width) + 12);
        double bottom = area.Bottom + TickLabelHeight(area);
        if (XLabel.Length > 0)
        {
            panel.Add(Svg.Text(
                TextWidth.Shortened(XLabel, 13, area.Width), new Spot(area.Centre.X, bottom + 12), 13, "middle"));
            bottom += 20;
        }

        if (YLabel.Length > 0)
        {
            var at = new Spot(Margin + 6, area.Centre.Y);
            panel.Add(Svg.Text(TextWidth.Shortened(YLabel, 13, area.Height + 48), at, 13, "middle").Turned(-90, at));
        }

        return Math.Ceiling(bottom + Margin);
    }
}
