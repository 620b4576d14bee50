using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FlpTools.Drawing;

/// <summary>Writes the groups of a DXF file: a code on one line, its value on the next.</summary>
internal sealed partial class DxfWriter
{
    private const int LongestText = 250;

    /// <summary>CAD programs give the height of capitals, which is this share of a font's size.</summary>
    private const double Capitals = 0.72;

    private readonly StringBuilder _text = new();
    private int _handles;

    public DxfWriter() => ModelSpace = NewHandle();

    /// <summary>The handle of the block that owns every entity.</summary>
    public string ModelSpace { get; }

    public string NewHandle() => (++_handles).ToString("X", CultureInfo.InvariantCulture);

    public DxfWriter Group(int code, string value)
    {
        _text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{value}\r\n");
        return this;
    }

    public DxfWriter Group(int code, double value) => Group(code, Words.Exact(value));

    public DxfWriter Point(int code, Spot at) => Group(code, at.X).Group(code + 10, at.Y);

    public DxfWriter Section(string name) => Group(0, "SECTION").Group(2, name);

    public DxfWriter EndSection() => Group(0, "ENDSEC");

    /// <summary>Starts anything that has a handle. Dimension styles alone give theirs under another code.</summary>
    public DxfWriter Start(string type, string owner, string? handle = null) =>
        Group(0, type).Group(type == "DIMSTYLE" ? 105 : 5, handle ?? NewHandle()).Group(330, owner);

    public DxfWriter Entity(string type, string layer, string subclass, string? owner = null) =>
        Start(type, owner ?? ModelSpace).Group(100, "AcDbEntity").Group(8, layer).Group(100, subclass);

    public void Polyline(string layer, bool closed, params Spot[] corners)
    {
        Entity("LWPOLYLINE", layer, "AcDbPolyline").Group(90, corners.Length).Group(70, closed ? 1 : 0);
        Array.ForEach(corners, corner => Point(10, corner));
    }

    public void Line(string layer, Spot from, Spot to) =>
        Entity("LINE", layer, "AcDbLine").Point(10, from).Point(11, to);

    public void Circle(string layer, Spot centre, double radius) =>
        Entity("CIRCLE", layer, "AcDbCircle").Point(10, centre).Group(40, radius);

    /// <summary>One line of text around a point; <paramref name="height"/> is that of its capitals.</summary>
    public void Text(string layer, string text, Spot centre, double height, bool turned = false)
    {
        // Simple viewers ignore the alignment and start the text at its first point.
        Spot ahead = turned ? new Spot(0, 1) : new Spot(1, 0);
        Spot start = centre - (ahead * (TextLength(text) * height / 2)) - (ahead.Sideways * (height / 2));
        Entity("TEXT", layer, "AcDbText").Point(10, start).Group(40, height).Group(1, Escape(text))
            .Group(50, turned ? 90 : 0).Group(72, 1).Point(11, centre).Group(100, "AcDbText").Group(73, 2);
    }

    /// <summary>In heights of the text's capitals.</summary>
    public static double TextLength(string text) => TextWidth.Of(text, 1 / Capitals);

    public override string ToString() => _text.ToString();

    /// <summary>Disarms what CAD programs take for codes (%%c, ^J, \U+00B0), and keeps the text on one line.</summary>
    private static string Escape(string text)
    {
        string line = string.Concat(text.Take(LongestText).Select(c => char.IsControl(c) ? ' ' : c));
        return Codes().Replace(Svg.Printable(line), code => code.Value switch
        {
            "^" => "^ ",
            "\\" => "\\U+005C",
            _ => string.Concat(Enumerable.Repeat("%%%", code.Length)),
        });
    }

    [GeneratedRegex(@"\^|%{2,}|\\(?=[UuMm]\+)")]
    private static partial Regex Codes();
}
