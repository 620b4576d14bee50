using System.Globalization;
using System.Text;

namespace FlpTools.Drawing;

/// <summary>
/// Estimates the room that text takes in Arial, erring on the wide side: no font is at hand to measure.
/// </summary>
internal static class TextWidth
{
    private const double Safety = 1.04;

    public static double Of(string text, double size)
    {
        double width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width += Of(rune);
        }

        return width * size * Safety;
    }

    /// <summary>The text, cut short with an ellipsis if it is wider than <paramref name="width"/>.</summary>
    public static string Shortened(string text, double size, double width)
    {
        if (Of(text, size) <= width)
        {
            return text;
        }

        double left = width - Of("…", size);
        return string.Concat(Letters(text).TakeWhile(letter => (left -= Of(letter, size)) >= 0)).TrimEnd() + "…";
    }

    /// <summary>What a reader sees as single letters: accents and emoji stay whole.</summary>
    public static IEnumerable<string> Letters(string text)
    {
        TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(text);
        while (letters.MoveNext())
        {
            yield return letters.GetTextElement();
        }
    }

    /// <summary>Chinese, Japanese and Korean letters fill a square, and a line may break between any two.</summary>
    public static bool IsSquare(int codePoint) =>
        codePoint is (>= 0x1100 and <= 0x11FF) or (>= 0x2E80 and <= 0xD7AF) or (>= 0xF900 and <= 0xFAFF)
            or (>= 0xFF00 and <= 0xFF60) or >= 0x20000;

    private static double Of(Rune rune) => rune.Value switch
    {
        'i' or 'j' or 'l' or '\'' or '|' => 0.23,
        ' ' or 'f' or 't' or 'I' or '.' or ',' or ':' or ';' or '!' or '/' or '\\' or '[' or ']' => 0.28,
        'r' or '-' or '(' or ')' or '"' or '²' => 0.35,
        'c' or 'k' or 's' or 'v' or 'x' or 'y' or 'z' or 'J' => 0.5,
        'w' or '&' => 0.72,
        'm' or 'M' or '%' => 0.86,
        'W' or '@' or '…' or '—' or '→' => 1,
        >= 'A' and <= 'Z' => 0.71,
        < 0x80 => 0.57,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        _ when IsSquare(rune.Value) => 1,
        >= 0x2190 => 1.25,
        _ => Rune.IsUpper(rune) ? 0.78 : 0.62,
    };
}
