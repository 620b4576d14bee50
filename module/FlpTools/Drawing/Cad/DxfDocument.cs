namespace FlpTools.Drawing;

/// <summary>What an AutoCAD 2007 file, the first version in UTF-8, must hold around its entities.</summary>
internal sealed class DxfDocument
{
    private const string NoOwner = "0";

    private readonly DxfWriter _dxf = new();
    private readonly string _paperSpace;
    private readonly string _plotStyle;

    private DxfDocument() => (_paperSpace, _plotStyle) = (_dxf.NewHandle(), _dxf.NewHandle());

    /// <param name="view">What the file shows when it is opened; its Top is the least y.</param>
    /// <param name="layers">Each with a colour of AutoCAD's index.</param>
    public static string Write(Box view, IReadOnlyList<(string Name, int Colour)> layers, Action<DxfWriter> draw)
    {
        DxfDocument document = new();
        DxfWriter body = document._dxf;
        body.Section("CLASSES").EndSection();
        document.WriteTables(view, [("0", 7), .. layers]);
        document.WriteBlocks();
        draw(body.Section("ENTITIES"));
        body.EndSection();
        document.WriteObjects();
        body.Group(0, "EOF");

        DxfWriter header = new DxfWriter().Section("HEADER")
            .Group(9, "$ACADVER").Group(1, "AC1021")
            .Group(9, "$DWGCODEPAGE").Group(3, "ANSI_1252")
            .Group(9, "$HANDSEED").Group(5, body.NewHandle())
            .Group(9, "$INSUNITS").Group(70, 0)
            .Group(9, "$EXTMIN").Point(10, new Spot(view.Left, view.Top)).Group(30, 0)
            .Group(9, "$EXTMAX").Point(10, new Spot(view.Right, view.Bottom)).Group(30, 0)
            .EndSection();
        return $"{header}{body}";
    }

    private void WriteTables(Box view, (string Name, int Colour)[] layers)
    {
        _dxf.Section("TABLES");
        WriteTable("VPORT", "Viewport", ["*Active"], _ => _dxf
            .Point(10, new Spot(0, 0)).Point(11, new Spot(1, 1)).Point(12, view.Centre)
            .Point(16, new Spot(0, 0)).Group(36, 1).Group(40, Math.Max(view.Height, view.Width / 1.5)).Group(41, 1.5));
        WriteTable("LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"], _ =>
            _dxf.Group(3, "").Group(72, 65).Group(73, 0).Group(40, 0));
        WriteTable("LAYER", "Layer", Array.ConvertAll(layers, layer => layer.Name), i => _dxf
            .Group(62, layers[i].Colour).Group(6, "Continuous").Group(370, -3).Group(390, _plotStyle));
        WriteTable("STYLE", "TextStyle", ["Standard"], _ => _dxf
            .Group(40, 0).Group(41, 1).Group(50, 0).Group(71, 0).Group(42, 1).Group(3, "arial.ttf").Group(4, ""));
        WriteTable("VIEW", "View", []);
        WriteTable("UCS", "UCS", []);
        WriteTable("APPID", "RegApp", ["ACAD"]);
        WriteTable("DIMSTYLE", "DimStyle", ["Standard"]);
        WriteTable("BLOCK_RECORD", "Block", ["*Model_Space", "*Paper_Space"], handles: [_dxf.ModelSpace, _paperSpace]);
        _dxf.EndSection();
    }

    private void WriteTable(
        string type, string subclass, string[] names, Action<int>? details = null, string[]? handles = null)
    {
        string table = _dxf.NewHandle();
        _dxf.Group(0, "TABLE").Group(2, type).Group(5, table).Group(330, NoOwner).Group(100, "AcDbSymbolTable")
            .Group(70, names.Length);
        if (type == "DIMSTYLE")
        {
            _dxf.Group(100, "AcDbDimStyleTable");
        }

        for (int i = 0; i < names.Length; i++)
        {
            _dxf.Start(type, table, handles?[i]).Group(100, "AcDbSymbolTableRecord")
                .Group(100, $"AcDb{subclass}TableRecord")
                .Group(2, names[i]).Group(70, 0);
            details?.Invoke(i);
        }

        _dxf.Group(0, "ENDTAB");
    }

    private void WriteBlocks()
    {
        _dxf.Section("BLOCKS");
        (string, string)[] blocks = [("*Model_Space", _dxf.ModelSpace), ("*Paper_Space", _paperSpace)];
        foreach ((string name, string owner) in blocks)
        {
            _dxf.Entity("BLOCK", "0", "AcDbBlockBegin", owner).Group(2, name).Group(70, 0).Point(10, default)
                .Group(3, name).Group(1, "")
                .Entity("ENDBLK", "0", "AcDbBlockEnd", owner);
        }

        _dxf.EndSection();
    }

    private void WriteObjects()
    {
        (string root, string groups, string plotStyles) = (_dxf.NewHandle(), _dxf.NewHandle(), _dxf.NewHandle());
        _dxf.Section("OBJECTS")
            .Start("DICTIONARY", NoOwner, root).Group(100, "AcDbDictionary")
            .Group(3, "ACAD_GROUP").Group(350, groups).Group(3, "ACAD_PLOTSTYLENAME").Group(350, plotStyles)
            .Start("DICTIONARY", root, groups).Group(100, "AcDbDictionary")
            .Start("ACDBDICTIONARYWDFLT", root, plotStyles).Group(100, "AcDbDictionary").Group(3, "Normal")
            .Group(350, _plotStyle)
            .Group(100, "AcDbDictionaryWithDefault").Group(340, _plotStyle)
            .Start("ACDBPLACEHOLDER", plotStyles, _plotStyle)
            .EndSection();
    }
}
