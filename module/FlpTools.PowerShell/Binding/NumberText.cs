using System.Globalization;
using System.Text.RegularExpressions;

namespace FlpTools.PowerShell;

/// <summary>
/// Numbers as Import-Csv hands them over. Export-Csv writes the culture's decimals, so a comma may be one.
/// </summary>
internal static partial class NumberText
{
    public static double Parse(string text, string column, Place place)
    {
        text = text.Trim().Replace('\u2212', '-');
        if (Thousands().IsMatch(text) && CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator != ",")
        {
            throw new FlpException(
                $"{column} is {Words.Quote(text)}, which may mean {text.Replace(",", "")} or "
                + $"{text.Replace(',', '.')}. Write one of those.",
                place);
        }

        string pointed = text.Replace(',', '.').Replace('\u066B', '.');
        return double.TryParse(pointed, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new FlpException($"{column} is {Words.Quote(text)}, which is not a number.", place);
    }

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();
}
