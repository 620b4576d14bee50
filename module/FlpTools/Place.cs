namespace FlpTools;

/// <summary>Where in the user's input something stands.</summary>
/// <param name="File">The file's path, or the parameter that the input came from.</param>
/// <param name="Position">Such as "line 4" or "cell B7".</param>
/// <param name="Sheet">A workbook's sheet.</param>
public readonly record struct Place(string? File, string? Position = null, string? Sheet = null)
{
    public override string ToString() =>
        string.Join(
            ", ", new[] { File, Sheet is null ? null : $"sheet {Words.Quote(Sheet)}", Position }.OfType<string>());
}
