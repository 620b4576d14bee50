using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>
/// A row for each sample, so that long names stay legible: a box over the quartiles with a mark at the median, and
/// whiskers to the least and greatest value. Small samples also show every value.
/// </summary>
public sealed class BoxPlot : Chart
{
    private const double RowHeight = 28;
    private const int MostDots = 30;

    private readonly List<(string Name, double[] Sorted)> _samples = [];

    /// <summary>Whether the horizontal axis, which holds the values, is logarithmic.</summary>
    public bool LogX { get; set; }

    /// <summary>Adds a row. Without values it only has its name.</summary>
    public void AddBox(string name, double[] values) => _samples.Add((name, [.. values.Order()]));

    private protected override Box Plot(XElement panel, double top)
    {
        var axis = new Axis(_samples.SelectMany(sample => sample.Sorted), LogX);
        double nameWidth = Math.Min(
            _samples.Select(sample => TextWidth.Of(sample.Name, TextSize)).DefaultIfEmpty().Max(), 0.55 * PageWidth);
        double left = LeftEdge + nameWidth + 14;
        var area = new Box(left, top, PageWidth - left - RightMargin(axis), Math.Max(_samples.Count, 1) * RowHeight);
        DrawHorizontalAxis(panel, axis, area);
        for (int row = 0; row < _samples.Count; row++)
        {
            double y = top + ((row + 0.5) * RowHeight);
            string name = _samples[row].Name;
            double[] values = [.. _samples[row].Sorted.Where(axis.Shows)];
            panel.Add(
                Svg.Text(TextWidth.Shortened(name, TextSize, nameWidth), new Spot(left - 14, y), TextSize, "end"));
            if (values.Length > 0)
            {
                panel.Add(Whiskered(values, value => new Spot(Across(area, axis, value), y))
                    .Holding(
                        Svg.Tooltip($"{name}: median {Figures.Rounded(Quantile(values, 0.5), 6)} of {values.Length}")));
            }
        }

        return area;
    }

    private static XElement Whiskered(double[] sorted, Func<double, Spot> at)
    {
        string colour = Palette.Series(0);
        (Spot lower, Spot median, Spot upper) =
            (at(Quantile(sorted, 0.25)), at(Quantile(sorted, 0.5)), at(Quantile(sorted, 0.75)));
        return Svg.Group(
            "box",
            Svg.Line(at(sorted[0]), at(sorted[^1])).Stroked(colour, 1.2),
            Svg.Rect(new Box(lower.X, lower.Y - 8, upper.X - lower.X, 16)).Filled("#d6e6f5").Stroked(colour, 1.2),
            (sorted.Length <= MostDots ? sorted : [sorted[0], sorted[^1]])
                .Select(value => Svg.Circle(at(value), 2.2).Filled(colour)),
            Svg.Line(median - new Spot(0, 10), median + new Spot(0, 10)).Stroked(Palette.Series(1), 2.4));
    }

    /// <summary>Interpolates between neighbours, as a spreadsheet's QUARTILE does.</summary>
    private static double Quantile(double[] sorted, double share)
    {
        double place = share * (sorted.Length - 1);
        double below = sorted[(int)place];
        return below + ((place - (int)place) * (sorted[(int)Math.Ceiling(place)] - below));
    }
}
