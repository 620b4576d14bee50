using System.Text;
using FlpTools.Formats;
using FlpTools.Sheets;

namespace FlpTools.Tests.Sheets;

public class LayoutSheetTests
{
    private static readonly Problem Hall =
        new("Hall", 10, 4, [new("Saw", 10), new("Paint shop", 30)], docks: [new("Gate", 0, 0)]);
    private static readonly Placement[] Today = [new("Saw", 0, 0, 2.5, 4), new("Paint shop", 2.5, 0, 7.5, 4)];

    private static IReadOnlyList<Placement> Read(string text, Problem? problem = null) =>
        LayoutSheet.ReadFile("today.csv", Encoding.UTF8.GetBytes(text), problem ?? Hall);

    [Theory]
    [InlineData("Department,X,Y,Width,Height\nSaw,0,0,2.5,4\nPaint shop,2.5,0,7.5,4\n")]
    [InlineData("As built\n\n;Name;Left;Bottom;Width (m);Depth (m)\n; SAW;0;0;2,5;4\n\n;paint  shop;2,5;0;7,5;4\n"
        + ";Total;;;10;8\n")]
    [InlineData("h,w,y,x,Dept,No.,Area\n4,2.5,0,0,Saw,1,10\n4,7.5,0,2.5,Paint shop,2,30\n,,0,0,Gate,,\n")]
    [InlineData("Room\tX [mm]\tY [mm]\tWidth [mm]\tLength [mm]\nSaw\t0\t0\t2500\t4000\n"
        + "Paint shop\t2500\t0\t7500\t4000\n")]
    [InlineData("Room,X (ft),Y (ft),Width (in),Length (in)\nSaw,0,0,30,48\nPaint shop,2.5,0,90,48\n")]
    [InlineData("Department,Centre X,Centre Y,Width,Height\nSaw,1.25,2,2.5,4\nPaint shop,6.25,2,7.5,4\n")]
    [InlineData("Department,x1,y1,x2,y2\nSaw,0,0,2.5,4\nPaint shop,2.5,0,10,4\n")]
    public void A_layout_is_known_in_its_usual_forms(string text) => Assert.Equal(Today, Read(text));

    [Theory]
    [InlineData("Department,X,Y,Width,Height\nSaw,0,,2.5,4\n", "today.csv, row 2, cell C2|Y is missing")]
    [InlineData("Department,X,Y,Width,Height\nSaw,0,0,\"2,500\",4\n", "cell D2|ambiguous")]
    [InlineData("Department,X,Y,Width\nSaw,0,0,2.5\n", "no layout was found|\"Width\"")]
    [InlineData("Name,X,Y,W,H\nSaw,0,0,2.5,4\n\nName,X,Y,W,H\nSaw,1,0,2.5,4\n", "row 4|second layout")]
    public void A_faulty_layout_is_refused_with_its_cell(string text, string message) =>
        Import.Fails(() => Read(text), message);

    [Fact]
    public void Every_name_reads_back_from_our_own_csv()
    {
        string[] names =
            ["=1+1", "'=1+1", "-5", "@home", "\tTab", "<b>R&D</b>", "Größe \"倉庫\"", "a,b;c", " two  spaces ",
                "line\nbreak", "Total", "Width", "1.10", "1.1", "# 3", "Name"];
        Problem problem = new("Names", 20, 1, names.Select(name => new Department(name, 1)));
        Placement[] layout = [.. names.Select((name, i) => new Placement(name, i + 0.125, 0, 1, 1))];
        Assert.Equal(layout, Read(LayoutCsv.Write(layout), problem));
    }

    [Fact]
    public void Rows_from_a_pipeline_are_read_as_tolerantly_as_a_file()
    {
        (string, object?)[] first =
            [("Dept name", "saw "), ("x", 0), ("y", "0"), ("Width (mm)", 2500.0), ("Length", "4")];
        (string, object?)[] second =
            [("X", "2,5"), ("Y", 0m), ("Length", 4L), ("Width (mm)", "7 500"), ("Dept name", "PAINT SHOP")];
        Assert.Equal(Today, LayoutSheet.ReadRows("-Placement", [first, second], Hall));
        Import.Fails(() => LayoutSheet.ReadRows("-Placement", [first, second[1..]], Hall),
            "-Placement, row 2|X is missing");
    }
}
