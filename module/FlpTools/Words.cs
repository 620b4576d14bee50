using System.Globalization;

namespace FlpTools;

/// <summary>Numbers, names and lists as messages show them, the same in every culture.</summary>
internal static class Words
{
    private const int LongestQuote = 80;

    public static string Number(double value) => value.ToString("G8", CultureInfo.InvariantCulture);

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Quotes the user's text, cut short and without characters that would steer a terminal.</summary>
    public static string Quote(string text)
    {
        string shown = string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? '?' : c));
        return text.Length > LongestQuote ? $"\"{shown}...\"" : $"\"{shown}\"";
    }

    /// <summary>"a, b and c", or "a, b and 7 more".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 12)
    {
        List<string> all = [.. items];
        if (all.Count > most)
        {
            all = [.. all.Take(most), $"{Count(all.Count - most)} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }
}
