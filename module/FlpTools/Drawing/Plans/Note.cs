using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>A line of words under a plan, after the mark that it explains.</summary>
/// <param name="Mark">Drawn around the origin.</param>
internal sealed record Note(XElement Mark, string Text)
{
    private const double TextSize = 12;
    private const double Indent = 44;

    /// <summary>Sets notes under a heading, in as many columns as fit, and returns the height that they took.</summary>
    public static double Draw(XElement parent, string heading, IReadOnlyList<Note> notes, Spot corner, double width)
    {
        if (notes.Count == 0)
        {
            return 0;
        }

        parent.Add(Svg.Text(heading, corner + new Spot(0, 16), 13).Bold());
        double wanted = Math.Min(notes.Max(note => TextWidth.Of(note.Text, TextSize)), 440) + Indent + 12;
        int columns = Math.Max(1, (int)(width / wanted));
        double pitch = width / columns;
        double height = 0;
        foreach ((Note[] column, int place) in notes.Chunk((notes.Count + columns - 1) / columns)
            .Select((column, place) => (column, place)))
        {
            Spot at = corner + new Spot(place * pitch, 30);
            foreach (Note note in column)
            {
                Paragraph text = Paragraph.Wrap(note.Text, TextSize, pitch - Indent - 10, splitWords: true);
                parent.Add(
                    Svg.Group("note", note.Mark.Moved(at.X + 18, at.Y + 7), text.Draw(at + new Spot(Indent, 0))));
                at += new Spot(0, text.Height + 5);
            }

            height = Math.Max(height, at.Y - corner.Y);
        }

        return height;
    }
}
