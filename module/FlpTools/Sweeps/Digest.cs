using System.Security.Cryptography;
using System.Text;

namespace FlpTools.Sweeps;

/// <summary>The start of a text's SHA-256. Stored names and checksums depend on it.</summary>
internal static class Digest
{
    public static string Of(string text, int digits = 24) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..digits].ToLowerInvariant();

    public static string Of(IEnumerable<KeyValuePair<string, string>> values) =>
        Of(string.Concat(values.OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair => $"{pair.Key}={pair.Value}\n")));
}
