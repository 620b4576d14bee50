using System.Globalization;
using System.Xml.Linq;
using FlpTools.Drawing;

namespace FlpTools.Tests.Drawing;

public sealed class ChartTests
{
    [Fact]
    public void A_logarithmic_axis_gives_equal_ratios_equal_distances_and_leaves_out_zero()
    {
        LineChart chart = new() { LogX = true };
        chart.AddLine("run", [0, 1, 10, 100], [9, 3, 2, 1]);

        double[] x = [.. Points(chart).Select(point => point[0])];

        Assert.Equal(3, x.Length);
        Assert.True(x[1] > x[0] + 100);
        Assert.Equal(x[1] - x[0], x[2] - x[1], 0.02);
    }

    [Fact]
    public void A_step_line_keeps_its_value_until_the_next_point()
    {
        LineChart chart = new();
        chart.AddSteps("", [0, 5], [10, 4]);

        double[][] points = Points(chart);

        Assert.Equal([points[2][0], points[0][1]], points[1]);
        Assert.True(points[2][1] > points[0][1]);
    }

    [Fact]
    public void Bars_are_as_long_as_their_values_also_below_zero()
    {
        BarChart chart = new(["a", "b", "c"]);
        chart.AddBars("", [30, double.NaN, -10]);

        XElement[] bars = [.. Parse(chart).Descendants(Svg.Namespace + "rect").Where(rect => rect.HasElements)];

        Assert.Equal(2, bars.Length);
        Assert.Equal(3, Number(bars[0], "height") / Number(bars[1], "height"), 0.01);
        Assert.Equal(Number(bars[0], "y") + Number(bars[0], "height"), Number(bars[1], "y"), 0.02);
    }

    [Fact]
    public void A_box_spans_the_quartiles()
    {
        BoxPlot chart = new();
        chart.AddBox("five", [100, 0, 10, 20, 50]);

        XElement box = Parse(chart).Descendants().Single(element => (string?)element.Attribute("class") == "box");
        XElement whiskers = box.Elements().First();

        Assert.Equal(0.4, Number(
            box.Element(Svg.Namespace + "rect")!, "width") / (Number(whiskers, "x2") - Number(whiskers, "x1")), 0.001);
        Assert.Contains("median 20 of 5", box.Value);
    }

    [Fact]
    public void Text_stays_text()
    {
        LineChart chart = new() { Title = "<b>R&D</b>", XLabel = "bell\a" };
        chart.AddLine("Größe \"倉庫\"", [1], [1]);

        string[] texts = [.. Parse(chart).Descendants(Svg.Namespace + "text").Select(text => text.Value)];

        Assert.Contains("<b>R&D</b>", texts);
        Assert.Contains("Größe \"倉庫\"", texts);
        Assert.Contains("bell\uFFFD", texts);
    }

    [Theory]
    [InlineData]
    [InlineData(0.0)]
    [InlineData(7.0, 7.0)]
    [InlineData(1e-12, 3e15)]
    [InlineData(-4.0, double.NaN, double.PositiveInfinity)]
    public void Awkward_values_give_finite_coordinates(params double[] values)
    {
        foreach (bool log in new[] { false, true })
        {
            LineChart lines = new() { LogX = log, LogY = log };
            BarChart bars = new([.. values.Select(_ => "c")]) { LogY = log };
            BoxPlot boxes = new() { LogX = log };
            lines.AddLine("l", values, values);
            bars.AddBars("b", values);
            boxes.AddBox("x", values);

            Assert.DoesNotMatch("NaN|Infinity", Chart.Stack([lines, bars, boxes]));
        }
    }

    private static XElement Parse(Chart chart) => XElement.Parse(chart.ToSvg());

    private static double Number(XElement element, string attribute) => (double)element.Attribute(attribute)!;

    private static double[][] Points(Chart chart) =>
        [.. Parse(chart).Descendants(Svg.Namespace + "polyline").Single().Attribute("points")!.Value.Split(' ')
            .Select(point =>
                Array.ConvertAll(point.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture)))];
}
