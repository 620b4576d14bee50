using System.Globalization;
using System.Runtime.CompilerServices;

namespace FlpTools.Formats;

/// <summary>Reads words separated by any white space, and knows the line of the last one.</summary>
internal struct WordReader(string path, string text)
{
    private const int LongestNumber = 400;

    private int _start;
    private int _end;
    private int _line = 1;

    public readonly ReadOnlySpan<char> Word => text.AsSpan(_start, _end - _start);

    public readonly Place Place => new(path, $"line {_line}");

    /// <summary>At the end it stays on the last word, which is where a file that was cut short stops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        int at = _end, line = _line;
        for (; at < text.Length && IsSpace(text[at]); at++)
        {
            line += text[at] == '\r' || (text[at] == '\n' && (at == 0 || text[at - 1] != '\r')) ? 1 : 0;
        }

        if (at == text.Length)
        {
            return false;
        }

        (_start, _line) = (at, line);
        while (at < text.Length && !IsSpace(text[at]))
        {
            at++;
        }

        _end = at;
        return true;
    }

    /// <summary>Moves on, and reads a finite number.</summary>
    public bool TryNumber(out double number)
    {
        number = 0;
        if (!MoveNext())
        {
            _start = _end;
            return false;
        }

        return IsNumber(out number);
    }

    /// <summary>Reads the current word as a finite number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly bool IsNumber(out double number)
    {
        // Most words of a large file are short integers, and this is several times faster for them.
        ReadOnlySpan<char> word = Word;
        int digits = 0, value = 0;
        for (; digits < word.Length && digits < 9 && char.IsAsciiDigit(word[digits]); digits++)
        {
            value = (10 * value) + (word[digits] - '0');
        }

        number = value;
        return digits == word.Length
            || (word.Length <= LongestNumber
                && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
                && double.IsFinite(number));
    }

    public double Number(string what) => TryNumber(out double number) ? number : throw NotANumber(what);

    /// <summary>The index of the next word among the keywords, in any letter case.</summary>
    public int Keyword(string what, params string[] keywords)
    {
        string word = MoveNext() ? Word.ToString() : throw CutShort(what);
        int index = Array.FindIndex(keywords, keyword => keyword.Equals(word, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? index
            : throw Fault($"{what} is {Words.Quote(word)}; it must be {Words.List(keywords, "or")}.");
    }

    /// <summary>Why <see cref="TryNumber"/> failed.</summary>
    public readonly FlpException NotANumber(string what) => Word.IsEmpty
        ? CutShort(what)
        : Fault($"{what} is {Words.Quote(Word.ToString())}, which is not a finite number."
            + (Word.Contains(',') ? " Write decimals with a point, and no thousands separators." : ""));

    public readonly FlpException Fault(string cause, Fault fault = FlpTools.Fault.InvalidInput) =>
        new(cause, Place, fault);

    // Editors leave byte-order marks inside joined files, and DOS left its end-of-file mark.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpace(char c) => c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || c is '\uFEFF' or '\x1A');

    private readonly FlpException CutShort(string what) => Fault($"the file is cut short: it ends before {what}.");
}
