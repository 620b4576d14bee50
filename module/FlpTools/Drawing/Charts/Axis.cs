namespace FlpTools.Drawing;

/// <summary>A range of values with round ticks.</summary>
internal sealed class Axis
{
    private readonly bool _logarithmic;
    private readonly double _low;
    private readonly double _high;

    /// <param name="values">What the axis must cover; values that it cannot show are ignored.</param>
    /// <param name="logarithmic">Whether equal distances stand for equal ratios.</param>
    public Axis(IEnumerable<double> values, bool logarithmic)
    {
        _logarithmic = logarithmic;
        double[] shown = [.. values.Where(Shows).DefaultIfEmpty(1)];
        (double least, double most) = (shown.Min(), shown.Max());
        Ticks = logarithmic && most > 4 * least
            ? RatioTicks(least, most)
            : EvenTicks(least, most, shown.All(double.IsInteger));
        Ticks = [.. Ticks.Where(Shows)];
        _low = Scaled(Math.Min(least, Ticks[0]));
        _high = Scaled(Math.Max(most, Ticks[^1]));
    }

    public double[] Ticks { get; }

    public static string Label(double tick) => Figures.Rounded(tick, 10);

    public bool Shows(double value) => double.IsFinite(value) && (!_logarithmic || value > 0);

    /// <summary>Where a value lies: 0 at the low end and 1 at the high end.</summary>
    public double Share(double value) => _high > _low ? (Scaled(value) - _low) / (_high - _low) : 0.5;

    private double Scaled(double value) => _logarithmic ? Math.Log10(value) : value;

    private static double[] EvenTicks(double least, double most, bool whole)
    {
        if (most - least <= 1e-8 * Math.Abs(most))
        {
            double margin = most == 0 ? 1 : 0.05 * Math.Abs(most);
            (least, most) = (least - margin, most + margin);
        }

        double step = Math.Max(Figures.RoundStep((most / 7) - (least / 7)), whole ? 1 : 0);
        double first = Math.Floor(least / step);
        return [.. Enumerable.Range(0, (int)(Math.Ceiling(most / step) - first) + 1).Select(i => (first + i) * step)];
    }

    private static double[] RatioTicks(double least, double most)
    {
        int first = (int)Math.Floor(Math.Log10(least));
        int decades = (int)Math.Ceiling(Math.Log10(most)) - first;
        int stride = (decades + 7) / 8;
        double[] leads = decades <= 3 ? [1, 2, 5] : [1];
        double[] ticks = [.. Enumerable.Range(0, (decades / stride) + 2)
            .SelectMany(i => leads.Select(lead => lead * Math.Pow(10, first + (i * stride))))];
        int from = Math.Max(0, Array.FindLastIndex(ticks, tick => tick <= least));
        return ticks[from..(Array.FindIndex(ticks, tick => tick >= most) + 1)];
    }
}
