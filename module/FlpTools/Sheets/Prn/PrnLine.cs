using FlpTools.Formats;

namespace FlpTools.Sheets;

/// <summary>A line of a .prn file that is not empty.</summary>
internal sealed record PrnLine(Place Place, string[] Words)
{
    public bool StartsWithNumber => Figure.Parse(Words[0]) is not null;

    /// <summary>Whether it gives a side of the floor: W 51.</summary>
    public bool IsSetting =>
        Words is [var label, var value] && Heading.Parse(label).IsSide && Figure.Parse(value) is not null;

    public static List<PrnLine> Split(string path, byte[] bytes)
    {
        var lines = new List<PrnLine>();
        var (number, words) = (0, 0);
        foreach (var text in InputFile.Decode(bytes).AsSpan().TrimEnd('\u001A').EnumerateLines())
        {
            number++;
            if (!text.IsWhiteSpace())
            {
                lines.Add(new PrnLine(new Place(path, $"line {number}"), Spelling.Tidy(text.ToString()).Split(' ')));
                words += lines[^1].Words.Length;
            }

            if (words > Sheet.MaxCells)
            {
                throw Sheet.TooManyCells(new Place(path));
            }
        }

        return lines.Count > 0 ? lines : throw new FlpException("the file is empty.", new Place(path));
    }

    /// <summary>
    /// A point is always a decimal point here, and a comma a decimal comma unless it could mark thousands.
    /// </summary>
    public double Number(int at) => Figure.Parse(Words[at]) switch
    {
        { IsAmbiguous: true } when Words[at].Contains(',', StringComparison.Ordinal) =>
            throw new FlpException(
                $"{FlpTools.Words.Quote(Words[at])} is ambiguous. Write it with a decimal point, "
                    + "or without a thousands separator.", Place),
        { Unit: null } figure => figure.Value,
        _ => throw new FlpException($"{FlpTools.Words.Quote(Words[at])} is not a number.", Place),
    };
}
