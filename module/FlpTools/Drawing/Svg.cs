using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>Builds SVG as an XML tree, so that no user's text can become markup.</summary>
internal static class Svg
{
    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    /// <summary>These faces share their letter widths, which <see cref="TextWidth"/> relies on.</summary>
    private const string Fonts = "Arial, 'Liberation Sans', Helvetica, Arimo, sans-serif";

    /// <summary>How far a baseline lies below the middle of its capitals, in font sizes.</summary>
    private const double BaselineDrop = 0.35;

    public static XElement Root(double width, double height, string title) =>
        Element("svg")
            .With("width", width).With("height", height).With("viewBox", $"0 0 {Number(width)} {Number(height)}")
            .With("font-family", Fonts).With("aria-label", title).With("role", "img")
            .Holding(Rect(new Box(0, 0, width, height)).Filled(Palette.Paper));

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XElement Group(string className, params object?[] content) =>
        Element("g", content).With("class", className);

    public static XElement Tooltip(string text) => Element("title", Printable(text));

    public static XElement Rect(Box box) =>
        Element("rect").With("x", box.Left).With("y", box.Top).With("width", box.Width).With("height", box.Height);

    public static XElement Circle(Spot centre, double radius) =>
        Element("circle").With("cx", centre.X).With("cy", centre.Y).With("r", radius);

    public static XElement Line(Spot from, Spot to) =>
        Element("line").With("x1", from.X).With("y1", from.Y).With("x2", to.X).With("y2", to.Y);

    public static XElement Polyline(IEnumerable<Spot> spots) =>
        Element("polyline").With("points", string.Join(' ', spots)).Filled("none");

    public static XElement Polygon(IEnumerable<Spot> spots) =>
        Element("polygon").With("points", string.Join(' ', spots));

    /// <summary>One line of text whose middle is at the height of <paramref name="at"/>.</summary>
    public static XElement Text(string text, Spot at, double size, string anchor = "start") =>
        Element("text", Printable(text))
            .With("x", at.X).With("y", at.Y + (BaselineDrop * size)).With("font-size", size)
            .With("text-anchor", anchor == "start" ? null : anchor).Filled(Palette.Ink);

    public static XElement Turned(this XElement element, double degrees, Spot about) =>
        element.With("transform", $"rotate({Number(degrees)} {about})");

    public static XElement Moved(this XElement element, double right, double down) =>
        element.With("transform", $"translate({new Spot(right, down)})");

    public static XElement Filled(this XElement element, string colour) => element.With("fill", colour);

    public static XElement Stroked(this XElement element, string colour, double width = 1) =>
        element.With("stroke", colour).With("stroke-width", width);

    public static XElement Bold(this XElement element) => element.With("font-weight", "bold");

    public static XElement With(this XElement element, string attribute, double value) =>
        element.With(attribute, Number(value));

    public static XElement With(this XElement element, string attribute, string? value)
    {
        element.SetAttributeValue(attribute, value is null ? null : Printable(value));
        return element;
    }

    public static XElement Holding(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static string Number(double value) =>
        (Math.Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>Replaces the characters that XML cannot hold, escaped or not.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool allowed = !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);
            printable.Append((allowed ? rune : Rune.ReplacementChar).ToString());
        }

        return printable.ToString();
    }

    /// <summary>The text of a file. It has no XML declaration, so it may also stand inside a web page.</summary>
    public static string Markup(this XElement root) => root.ToString().ReplaceLineEndings("\n") + "\n";
}
