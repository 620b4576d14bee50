using System.Globalization;
using System.IO.Compression;
using System.Security;
using FlpTools.Sheets;

namespace FlpTools.Tests.Sheets;

/// <summary>
/// Writes small workbooks as plain XML, without the library that reads them. Sheets are comma-separated text, in which
/// =F:v is a formula with its saved result, =F one without, #… an error, @n a date and 'n a number stored as text.
/// </summary>
internal sealed class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly List<(string Name, string State, string Xml)> _sheets = [];
    private readonly List<string> _strings = [];

    public Xlsx Sheet(string name, string rows, string state = "visible", string merge = "", int hiddenRow = 0)
    {
        return Raw(name, string.Concat(rows.Split('\n').Select((row, r) => RowXml(row, r + 1))), state, merge);

        string RowXml(string row, int number)
        {
            var cells = row.Split(',').Select((text, c) => CellXml(Cell.ColumnName(c) + Words.Exact(number), text));
            return $"<row r='{number}' hidden='{(number == hiddenRow ? 1 : 0)}'>{string.Concat(cells)}</row>";
        }
    }

    public Xlsx Raw(string name, string rowsXml, string state = "visible", string merge = "")
    {
        string merges =
            string.Concat(
                merge.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(range => $"<mergeCell ref='{range}'/>"));
        _sheets.Add((name, state,
            $"<worksheet xmlns='{Main}'><sheetData>{rowsXml}</sheetData>"
                + $"<mergeCells>{merges}</mergeCells></worksheet>"));
        return this;
    }

    public Import Read() => Import.Bytes("plant.xlsx", ToBytes());

    public byte[] ToBytes(Func<string, string>? change = null)
    {
        var strings = _strings.Select(text => $"<si><t>{SecurityElement.Escape(text)}</t></si>");
        List<(string Path, string Kind, string Xml)> parts =
        [
            .. _sheets.Select((sheet, i) => ($"worksheets/sheet{i}.xml", "worksheet", sheet.Xml)),
            ("sharedStrings.xml", "sharedStrings",
                $"<sst xmlns='{Main}'>{string.Concat(strings)}</sst>"),
            ("styles.xml", "styles",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='0.0 "
                    + "&quot;days&quot;;[Red]0'/></numFmts>"
                + "<cellXfs><xf numFmtId='164'/><xf numFmtId='16'/></cellXfs></styleSheet>"),
        ];
        Dictionary<string, string> files = parts.ToDictionary(part => "xl/" + part.Path, part => part.Xml);
        files["[Content_Types].xml"] =
            $"<Types xmlns='{Package}/content-types'><Default Extension='rels' "
                + "ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + $"<Override PartName='/xl/workbook.xml' ContentType='{Type}.sheet.main+xml'/>"
            + string.Concat(
                parts.Select(part => $"<Override PartName='/xl/{part.Path}' ContentType='{Type}.{part.Kind}+xml'/>"))
                    + "</Types>";
        files["_rels/.rels"] = Relationships([("xl/workbook.xml", "officeDocument")]);
        files["xl/_rels/workbook.xml.rels"] = Relationships(parts.Select(part => (part.Path, part.Kind)));
        files["xl/workbook.xml"] = $"<workbook xmlns='{Main}' xmlns:r='{Office}'><sheets>"
            + string.Concat(
                _sheets.Select((sheet, i) =>
                    $"<sheet name='{sheet.Name}' sheetId='{i + 1}' state='{sheet.State}' r:id='r{i}'/>"))
                        + "</sheets></workbook>";

        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string path, string xml) in files)
            {
                using StreamWriter writer = new(archive.CreateEntry(path, CompressionLevel.Fastest).Open());
                writer.Write(change is null ? xml : change(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Relationships(IEnumerable<(string Path, string Kind)> targets) =>
        $"<Relationships xmlns='{Package}/relationships'>"
        + string.Concat(
            targets.Select((target, i) =>
                $"<Relationship Id='r{i}' Type='{Office}/{target.Kind}' Target='{target.Path}'/>"))
                    + "</Relationships>";

    private string CellXml(string address, string text)
    {
        string cell = $"<c r='{address}'";
        switch (text)
        {
            case "":
                return cell + "/>";
            case ['=', ..]:
                return $"{cell}><f>F</f><v>{text.Split(':').ElementAtOrDefault(1)}</v></c>";
            case ['#', _, ..]:
                return $"{cell} t='e'><v>{text}</v></c>";
            case ['@', ..]:
                return $"{cell} s='1'><v>{text[1..]}</v></c>";
            case not null when double.TryParse(text, CultureInfo.InvariantCulture, out _):
                return $"{cell}><v>{text}</v></c>";
            default:
                _strings.Add(text!.TrimStart('\''));
                return $"{cell} t='s'><v>{_strings.Count - 1}</v></c>";
        }
    }
}
