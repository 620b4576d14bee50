using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace FlpTools.Sheets;

/// <summary>
/// Decodes text that is not Unicode. Such a file does not name its code page, so its letters must tell.
/// </summary>
internal static partial class CodePage
{
    private const int SampleBytes = 1 << 16;
    private const char LastLatinLetter = '\u02FF';

    // Each page, with what its letters beyond the Latin ones look like in real words. The first that fits wins.
    private static readonly (int Page, string Letters)[] Scripts =
    [
        (932, @"^(?=.*[\u3041-\u30FF])[\u3000-\u30FF\u3300-\u33FF\u4E00-\u9FFF\uFF01-\uFF5E]+$"),
        (1251, @"^(?=.*[а-я]{4})[А-яЁёІіЇїЄє№–—]+$"),
        (949, @"^[\uAC00-\uD7A3\u3300-\u33FF]+$"),
        (936, @"^[\u3000-\u303F\u3300-\u33FF\u4E00-\u9FFF\uFF01-\uFF5E]+$"),
    ];

    /// <summary>The text, or null if the bytes are Unicode.</summary>
    public static string? Decode(Place file, byte[] bytes, Remarks remarks)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [_, 0, ..] or [0, ..] || Utf8.IsValid(bytes))
        {
            return null;
        }

        RefuseMixture(file, bytes);
        var page = Guess(bytes[..Math.Min(bytes.Length, SampleBytes)]);
        var text = EncodingOf(page).GetString(bytes);
        if (page == 1252 && !ForeignRun().IsMatch(text))
        {
            remarks.Explain(file, "the text is not Unicode, and was read as Windows-1252.");
        }
        else
        {
            remarks.Warn(
                file, $"the text is not Unicode, and was read as Windows-{page}, "
                    + $"which gives {Words.Quote(ForeignWord().Match(text).Value)}. "
                + "If that is wrong, save the file as CSV UTF-8.");
        }

        return text;
    }

    private static int Guess(byte[] sample)
    {
        var western = EncodingOf(1252).GetString(sample);
        if (!ForeignRun().IsMatch(western))
        {
            return SignInWord().IsMatch(western) ? 1250 : 1252;
        }

        return Scripts.FirstOrDefault(script => Fits(script.Page, script.Letters), (Page: 1252, Letters: "")).Page;

        bool Fits(int page, string letters) => Regex.IsMatch(
            string.Concat(EncodingOf(page).GetString(sample).Where(letter => letter > LastLatinLetter).Take(200)),
                letters);
    }

    private static void RefuseMixture(Place file, byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        var broken = text.AsSpan().Count('\uFFFD');
        if (text[0] == '\uFEFF' || text.Count(letter => letter > 127) >= 3 * broken)
        {
            var line = text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1;
            throw new FlpException(
                "the file is UTF-8, but a letter here is not. Type it again, and save the file as CSV UTF-8.",
                    file with { Position = $"line {line}" });
        }
    }

    private static Encoding EncodingOf(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            page, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;

    // Western words never have this many accents in a row, or these signs.
    [GeneratedRegex(@"[^\x00-\x7F\u00A0]{4}|(ƒ.){3}|[¨¦¤]")]
    private static partial Regex ForeignRun();

    // Polish and Slovak letters, misread as signs.
    [GeneratedRegex(@"[³¹¯¥Ÿ¾¼]\p{L}|\p{L}{2}[³¹¿]|£\p{Ll}{2}|\p{L}¿|œæ")]
    private static partial Regex SignInWord();

    [GeneratedRegex(@"\w{0,20}[^\x00-\x7F]+\w{0,20}")]
    private static partial Regex ForeignWord();
}
