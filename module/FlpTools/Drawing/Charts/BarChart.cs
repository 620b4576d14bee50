using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>Upright bars in groups: a group for each category, and in it a bar for each series.</summary>
public sealed class BarChart : Chart
{
    private const double LongestLabel = 130;

    private readonly string[] _categories;
    private readonly List<(string Name, double[] Values)> _series = [];

    /// <summary>Starts a chart with these groups, from left to right.</summary>
    public BarChart(string[] categories) => _categories = [.. categories];

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; set; }

    private double WidestLabel =>
        _categories.Select(category => TextWidth.Of(category, TextSize)).DefaultIfEmpty().Max();

    /// <summary>Adds a bar to each group; NaN leaves a gap. An empty name stays out of the legend.</summary>
    public void AddBars(string name, double[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values.Length != _categories.Length)
        {
            throw new ArgumentException(
                $"\"{name}\" has {values.Length} values for {_categories.Length} categories.", nameof(values));
        }

        _series.Add((name, [.. values]));
    }

    private protected override void Explain(Legend legend)
    {
        foreach (int index in Enumerable.Range(0, _series.Count).Where(index => _series[index].Name.Length > 0))
        {
            legend.Add(_series[index].Name, Legend.Swatch().Filled(Palette.Series(index)));
        }
    }

    private protected override double TickLabelHeight(Box area) =>
        LabelsFit(area) ? base.TickLabelHeight(area) : 16 + Math.Min(WidestLabel, LongestLabel);

    private protected override Box Plot(XElement panel, double top)
    {
        // Halving gives the shortest bar some height on a logarithmic axis, which has no zero to stand on.
        var axis = new Axis(
            _series.SelectMany(bars => bars.Values).SelectMany(value => new[] { value, LogY ? value / 2 : 0 }), LogY);
        Box area = DrawVerticalAxis(panel, axis, top, Margin);
        double foot = LogY ? area.Bottom : Math.Min(Up(area, axis, 0), area.Bottom);
        double pitch = area.Width / Math.Max(_categories.Length, 1);
        double width = Math.Min(0.8 * pitch / Math.Max(_series.Count, 1), 64);
        for (int group = 0; group < _categories.Length; group++)
        {
            double middle = area.Left + ((group + 0.5) * pitch);
            panel.Add(Label(_categories[group], middle, area));
            foreach (int index in Enumerable.Range(0, _series.Count)
                .Where(index => axis.Shows(_series[index].Values[group])))
            {
                double value = _series[index].Values[group];
                double end = Up(area, axis, value);
                var bar = new Box(middle + ((index - (_series.Count / 2.0)) * width), Math.Min(
                    end, foot), width * 0.94, Math.Abs(foot - end));
                string figure = Figures.Rounded(value, 3);
                panel.Add(Svg.Rect(bar).Filled(Palette.Series(index))
                    .Holding(Svg.Tooltip($"{_categories[group]} {_series[index].Name}: {figure}")));
                if (TextWidth.Of(figure, 10) <= width)
                {
                    panel.Add(Svg.Text(figure, new Spot(bar.Centre.X, bar.Top - 7), 10, "middle"));
                }
            }
        }

        panel.Add(Svg.Line(new Spot(area.Left, foot), new Spot(area.Right, foot)).Stroked(Palette.Muted));
        return area;
    }

    private bool LabelsFit(Box area) => (WidestLabel + 6) * _categories.Length <= area.Width;

    private XElement Label(string category, double x, Box area)
    {
        var top = new Spot(x, area.Bottom + 8);
        return LabelsFit(area)
            ? Svg.Text(category, new Spot(x, area.Bottom + 14), TextSize, "middle")
            : Svg.Text(TextWidth.Shortened(category, TextSize, LongestLabel), top, TextSize, "end").Turned(-90, top);
    }
}
