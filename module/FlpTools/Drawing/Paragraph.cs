using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>Text broken into lines. The lines keep their spaces, so together they are the text as typed.</summary>
internal sealed record Paragraph(IReadOnlyList<string> Lines, double Size)
{
    private const double Leading = 1.2;

    public double Width => Lines.Max(line => TextWidth.Of(line.TrimEnd(), Size));

    public double Height => Lines.Count * Size * Leading;

    /// <summary>
    /// Breaks between words; a word that is too long sticks out unless <paramref name="splitWords"/> is set.
    /// </summary>
    public static Paragraph Wrap(string text, double size, double width, bool splitWords = false)
    {
        List<string> lines = [""];
        IEnumerable<string> pieces = Pieces(text)
            .SelectMany(
                word => splitWords && TextWidth.Of(word.TrimEnd(), size) > width ? TextWidth.Letters(word) : [word]);
        foreach (string piece in pieces)
        {
            if (lines[^1].Length > 0 && TextWidth.Of((lines[^1] + piece).TrimEnd(), size) > width)
            {
                lines.Add("");
            }

            lines[^1] += piece;
        }

        return new Paragraph(lines, size);
    }

    /// <param name="top">The top of the first line, at the side or middle that <paramref name="anchor"/> names.</param>
    public XElement Draw(Spot top, string anchor = "start")
    {
        // A space at a line's end takes room, which would push centred letters aside.
        double Start(string line) =>
            top.X + (anchor != "middle" || line == Lines[^1] || !line.EndsWith(' ') ? 0 : 0.14 * Size);

        return Svg.Text(Lines[0], new Spot(Start(Lines[0]), top.Y + (Size * Leading / 2)), Size, anchor).Holding(
            Lines.Skip(1).Select(
                line => Svg.Element("tspan", Svg.Printable(line)).With("x", Start(line)).With("dy", Size * Leading)));
    }

    private static IEnumerable<string> Pieces(string text)
    {
        string piece = "";
        foreach (string letter in TextWidth.Letters(text))
        {
            if (MayBreak(piece, letter[0]))
            {
                yield return piece;
                piece = "";
            }

            piece += letter;
        }

        yield return piece;
    }

    private static bool MayBreak(string before, char next) => before switch
    {
        _ when char.IsWhiteSpace(next) => false,
        [.., var last] when char.IsWhiteSpace(last) => true,
        _ when !char.IsLetter(next) => false,
        [.., var letter, '-' or '/' or '_'] => char.IsLetter(letter),
        [.., var last] => char.IsLetter(last) && (TextWidth.IsSquare(last) || TextWidth.IsSquare(next)),
        _ => false,
    };
}
