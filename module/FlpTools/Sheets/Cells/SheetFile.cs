using FlpTools.Formats;

namespace FlpTools.Sheets;

/// <summary>Opens a workbook or a text file as sheets. Its content decides which it is.</summary>
internal static class SheetFile
{
    public static bool IsWorkbook(string path, ReadOnlySpan<byte> bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] || IsOldWorkbook(bytes) || HasExtension(path, ".xlsx", ".xlsm");

    public static bool HasExtension(string path, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    public static List<Sheet> Read(string path, byte[] bytes, Remarks remarks)
    {
        if (IsOldWorkbook(bytes))
        {
            throw new FlpException(
                "the workbook is an old .xls or has a password. Save it as .xlsx, without a password.",
                new Place(path));
        }

        if (bytes.Length > 0 && IsWorkbook(path, bytes))
        {
            return Workbook.Read(path, bytes, remarks);
        }

        var text = CodePage.Decode(new Place(path), bytes, remarks) ?? InputFile.Decode(bytes);
        return string.IsNullOrWhiteSpace(text)
            ? throw new FlpException("the file is empty.", new Place(path))
            : [DelimitedText.Read(path, text, remarks)];
    }

    private static bool IsOldWorkbook(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];
}
