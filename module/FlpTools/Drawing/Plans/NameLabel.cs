using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>A name, and under it the rectangle's sides if there is room, fitted into that rectangle.</summary>
internal sealed record NameLabel(Paragraph Name, string? Sides, bool Turned, Spot Centre)
{
    private const double LeastSize = 9;
    private const double ComfortableSize = 11;
    private const double BoldWidening = 1.07;
    private const double Padding = 3;
    private const int LongestName = 400;

    public Box Box => Turned ? Box.Around(Centre, Height, Width) : Box.Around(Centre, Width, Height);

    private double SidesSize => Math.Max(LeastSize, Name.Size - 3);

    private double Width => Math.Max(Name.Width * BoldWidening, TextWidth.Of(Sides ?? "", SidesSize));

    private double Height => Name.Height + (Sides is null ? 0 : 1.25 * SidesSize);

    /// <summary>The most legible label that fits, or null. It gives up the sides, level text and size, in that order.</summary>
    public static NameLabel? Fit(string name, string? sides, Box room, double greatestSize)
    {
        if (name.Length > LongestName)
        {
            return null;
        }

        bool brief = name.Length <= 3;
        (string? Sides, bool Turned, double Least)[] attempts =
        [
            (sides, false, ComfortableSize),
            brief ? (null, false, LeastSize) : (sides, true, ComfortableSize),
            (null, false, ComfortableSize),
            (null, true, ComfortableSize),
            (null, false, LeastSize),
            (null, true, LeastSize),
        ];
        return attempts.SelectMany(attempt => Candidates(name, attempt.Sides, attempt.Turned, room, attempt.Least, greatestSize))
            .FirstOrDefault(label => label.Box.Width <= room.Width - (2 * Padding) && label.Box.Height <= room.Height - Padding);
    }

    /// <param name="backing">The colour behind the label, which dims the arrows that pass under it.</param>
    public XElement Draw(string backing)
    {
        Box level = Box.Around(Centre, Width, Height);
        XElement label = Svg.Group(
            "label",
            Svg.Rect(level).Filled(backing).With("fill-opacity", 0.8).With("rx", 3),
            Name.Draw(new Spot(Centre.X, level.Top), "middle").Bold(),
            Sides is null ? null : Svg.Text(Sides, new Spot(Centre.X, level.Bottom - (0.6 * SidesSize)), SidesSize, "middle").Filled(Palette.Muted));
        return Turned ? label.Turned(-90, Centre) : label;
    }

    private static IEnumerable<NameLabel> Candidates(string name, string? sides, bool turned, Box room, double least, double greatest)
    {
        double length = ((turned ? room.Height : room.Width) - (2 * Padding)) / BoldWidening;
        for (double size = greatest; size >= least; size--)
        {
            // Short lines first: they leave the arrows room to show.
            foreach (double width in new[] { Math.Min(0.8 * length, 12 * size), length })
            {
                yield return new NameLabel(Paragraph.Wrap(name, size, width), sides, turned, room.Centre);
            }
        }
    }
}
