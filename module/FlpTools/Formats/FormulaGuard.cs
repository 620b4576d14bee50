using System.Text.RegularExpressions;

namespace FlpTools.Formats;

/// <summary>Keeps a spreadsheet from taking text for a formula, with a leading apostrophe that readers remove.</summary>
internal static partial class FormulaGuard
{
    public static string Add(string text) => LooksLikeFormula().IsMatch(text) ? $"'{text}" : text;

    public static string Remove(string text) => text.StartsWith('\'') && LooksLikeFormula().IsMatch(text) ? text[1..] : text;

    /// <summary>Text that already looks guarded is guarded again, so that removing one apostrophe always restores it.</summary>
    [GeneratedRegex(@"^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])")]
    private static partial Regex LooksLikeFormula();
}
