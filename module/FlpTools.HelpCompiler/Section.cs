namespace FlpTools.HelpCompiler;

/// <summary>A Markdown heading with the paragraphs, code and deeper headings under it.</summary>
internal sealed class Section(string title)
{
    private const string Fence = "```";

    public string Title { get; } = title;

    public List<(string Text, bool IsCode)> Blocks { get; } = [];

    public List<Section> Children { get; } = [];

    public Section this[string title] => Children.Find(child => child.Title == title) ?? new(title);

    /// <summary>The section of a page's top heading.</summary>
    public static Section Parse(string[] lines)
    {
        List<Section> open = [new("")];
        for (int i = 0; i < lines.Length; i++)
        {
            int level = lines[i].TakeWhile(c => c == '#').Count();
            if (level > 0)
            {
                Section section = new(lines[i][level..].Trim());
                open = [.. open.Take(level), section];
                open[^2].Children.Add(section);
            }
            else if (lines[i].StartsWith(Fence, StringComparison.Ordinal))
            {
                string[] code = [.. lines.Skip(i + 1).TakeWhile(line => line != Fence)];
                open[^1].Blocks.Add((string.Join('\n', code), true));
                i += code.Length + 1;
            }
            else if (lines[i].Length > 0)
            {
                string[] paragraph =
                    [lines[i], .. lines.Skip(i + 1).TakeWhile(line => line.Length > 0 && !IsItem(line))];
                open[^1].Blocks.Add((string.Join(' ', paragraph.Select(line => line.Trim())).Replace("`", ""), false));
                i += paragraph.Length - 1;
            }
        }

        return open[0].Children[0];
    }

    private static bool IsItem(string line) => line.StartsWith("- ", StringComparison.Ordinal);
}
