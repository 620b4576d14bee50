using System.Text;

namespace FlpTools;

/// <summary>How names are compared, and which one a slip of the finger meant.</summary>
internal static class Names
{
    private const int LongestCompared = 64;

    /// <summary>Equal for names that differ only in letter case, white space or the encoding of accents.</summary>
    public static string Key(string name)
    {
        string spaced = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        try
        {
            return spaced.Normalize(NormalizationForm.FormC).ToUpperInvariant();
        }
        catch (ArgumentException)
        {
            return spaced.ToUpperInvariant(); // not valid Unicode, so it has no normal form
        }
    }

    /// <summary>The known name that is fewest edits away, or null if none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string key = Key(name);
        string? nearest = null;
        int fewest = Math.Min(key.Length, Math.Max(3, (key.Length / 2) + 1));
        foreach (string candidate in key.Length > LongestCompared ? [] : known)
        {
            string other = Key(candidate);
            int edits = Math.Abs(other.Length - key.Length) < fewest ? EditDistance(key, other) : int.MaxValue;
            if (edits < fewest)
            {
                (nearest, fewest) = (candidate, edits);
            }
        }

        return nearest;
    }

    /// <summary>A sentence to append to a message, with its leading space, or nothing.</summary>
    public static string Suggestion(string name, IEnumerable<string> known) =>
        Nearest(name, known) is { } nearest ? $" Did you mean {Words.Quote(nearest)}?" : "";

    /// <summary>
    /// The value with this name, whatever its letter case and spaces. Unlike Enum.Parse it takes no numbers.
    /// </summary>
    public static T? Parse<T>(string name)
        where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => Same(name, $"{value}"));

    public static string Choices<T>()
        where T : struct, Enum => Words.List(Enum.GetNames<T>(), "or");

    /// <summary>Whether a word that the user typed is this keyword, which has no spaces.</summary>
    public static bool Same(string typed, string keyword) =>
        typed.Replace(" ", "").AsSpan().Trim().Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static int EditDistance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                int replaced = diagonal + (letter == second[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
