using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FlpTools.PowerShell;

/// <summary>Writes values as PowerShell source that gives them back exactly and runs nothing.</summary>
internal static partial class Literal
{
    public static string Of(object? value) => Row.Unwrap(value) switch
    {
        null => "$null",
        string text => Quoted(text),
        bool truth => truth ? "$true" : "$false",
        Enum choice => choice.ToString(),
        IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
            number.ToString(CultureInfo.InvariantCulture),
        IDictionary table => Hashtable(table.Keys.Cast<object>().Select(key => (Quoted($"{key}"), table[key]))),
        IEnumerable items => $"@({string.Join(", ", items.Cast<object?>().Select(Of))})",
        var other => Quoted($"{other}"),
    };

    /// <summary>Each key must be source already: a plain word, or quoted.</summary>
    public static string Hashtable(IEnumerable<(string Key, object? Value)> entries) =>
        $"@{{ {string.Join("; ", entries.Select(entry => $"{entry.Key} = {Of(entry.Value)}"))} }}";

    /// <summary>A command with its parameters; those without a value are left out.</summary>
    public static string Command(string name, IEnumerable<(string Name, object? Value)> parameters) =>
        name + string.Concat(parameters.Where(p => p.Value is not null).Select(p => $" -{p.Name} {Of(p.Value)}"));

    /// <summary>
    /// Characters that a page or the clipboard would change are spelt as codes, which only double quotes allow.
    /// </summary>
    private static string Quoted(string text) => Fragile().IsMatch(text)
        ? $"\"{Fragile().Replace(SpecialInDoubleQuotes().Replace(text, "`$0"), c => $"`u{{{(int)c.Value[0]:X}}}")}\""
        : $"'{SingleQuote().Replace(text, "$0$0")}'";

    [GeneratedRegex(@"[\p{Cc}\p{Cf}\u00A0\u2028\u2029\uFFFE\uFFFF]")]
    private static partial Regex Fragile();

    // PowerShell takes typographic quotes for plain ones.
    [GeneratedRegex("['‘’‚‛]")]
    private static partial Regex SingleQuote();

    [GeneratedRegex("[`$\"“”„]")]
    private static partial Regex SpecialInDoubleQuotes();
}
