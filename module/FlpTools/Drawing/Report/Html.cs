using System.Globalization;
using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>A piece of a web page. Whatever is put into one is escaped, unless it is such a piece itself.</summary>
internal sealed class Html(string markup)
{
    public static Html Empty { get; } = new("");

    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format,
            Array.ConvertAll<object?, object?>(template.GetArguments(), Markup)));

    /// <summary>A table whose first <paramref name="textColumns"/> hold words, and the others figures.</summary>
    public static Html Table(int textColumns, string[] headings, IEnumerable<object[]> rows)
    {
        string Kind(int column) => column < textColumns ? "words" : "figure";
        Html Row(object[] cells) =>
            Of($"<tr>{cells.Select((cell, i) => Of($"<td class=\"{Kind(i)}\">{cell}</td>"))}</tr>\n");
        IEnumerable<Html> head =
            headings.Select((heading, i) => Of($"<th scope=\"col\" class=\"{Kind(i)}\">{heading}</th>"));
        Html body = Of($"<tbody>\n{rows.Select(Row)}</tbody>");
        return Of($"<div class=\"scrolls\"><table><thead><tr>{head}</tr></thead>{body}</table></div>");
    }

    public static Html Section(string id, string heading, params Html[] content) =>
        Of($"<section id=\"{id}\"><h2>{heading}</h2>\n{content}</section>\n");

    public override string ToString() => markup;

    private static string Markup(object? value) => value switch
    {
        null => "",
        Html piece => piece.ToString(),
        IEnumerable<Html> pieces => string.Concat(pieces),
        XElement drawing => drawing.ToString(SaveOptions.DisableFormatting),
        _ => Svg.Printable(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")
            .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"),
    };
}
