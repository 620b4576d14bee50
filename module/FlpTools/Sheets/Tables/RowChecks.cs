namespace FlpTools.Sheets;

/// <summary>Checks that a row's values stand where its author meant them.</summary>
internal static class RowChecks
{
    /// <summary>Whether a total is the sum of some values, as far as rounding for display allows.</summary>
    public static bool IsSum(double total, double sum) => Math.Abs(total - sum) <= 0.005 * Math.Abs(sum);

    /// <summary>Claims a row of values after checking it.</summary>
    public static void Accept(this TableRow row, Remarks remarks)
    {
        Check(row.Table.Sheet, row.Table.HeaderRow, row.Number, remarks, isMatrix: false);
        row.Claim();
    }

    /// <summary>
    /// In a text file, one separator too many or too few moves every later value into the wrong column.
    /// </summary>
    public static void Check(Sheet sheet, int headerRow, int row, Remarks remarks, bool isMatrix)
    {
        if (sheet.HiddenRows.Contains(row))
        {
            remarks.Warn(sheet.Place, "hidden or filtered rows were read like the others.");
        }

        if (sheet.Delimiting is not { FieldCounts: var counts } delimiting || row >= counts.Count
            || counts[row] == counts[headerRow])
        {
            return;
        }

        var (expected, found) = (counts[headerRow], counts[row]);
        var fillsSpareColumn = sheet[row, expected - 1].IsNumeric
            && sheet[headerRow, expected - 1] is { Role: Role.Note } or { IsEmpty: true };
        if (found > expected && (!sheet[row, expected].IsEmpty || fillsSpareColumn))
        {
            throw sheet[row, expected].Error(
                $"the row has {found} cells and its header {expected}. A name or a number with the separator in it "
                    + "needs quotation marks.");
        }

        if (found < expected && delimiting.EndsInMidLine && row == counts.Count - 1 && counts[row - 1] == expected)
        {
            remarks.Warn(
                sheet[row, found].Place,
                $"the last row has {found} cells and its header {expected}. Is the file cut off?");
        }
        else if (found < expected && isMatrix && counts[row - 1] == expected
            && counts.ElementAtOrDefault(row + 1) == expected)
        {
            remarks.Warn(
                sheet[row, found].Place,
                $"the row has {found} cells and the others {expected}. Check that its values stand in the right "
                    + "columns.");
        }
    }
}
