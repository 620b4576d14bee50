using System.Text;

namespace FlpTools.Tests.Formats;

public sealed class BenchmarkFormatTests : IDisposable
{
    private const string Sparse = "2\nratio\nRectilinear\n7.5\n4 3\nsparse\n1 4 3\n2 8 0\n1 2 5\n2 1 0.5\n";

    private static readonly Problem Expected =
        new("p", 4, 3, [new("1", 4, 3), new("2", 8)], [new("1", "2", 5), new("2", "1", 0.5)], referenceCost: 7.5);

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Sparse)]
    [InlineData("2 RATIO rectilinear 7.5 4 3 Full 1 0 5 4 3 2 .5 0 8 0")]
    [InlineData("\r\n2\rratio\tRectilinear\r\n\r\n75e-1\u00A04\t3\nsparse\n2 8 0\n1 4.0 3\n1 2 5\n2 1 0.5\n\u001A")]
    public void White_space_letter_case_and_the_form_of_the_flows_mean_nothing(string text) =>
        Plants.AssertSame(Expected, ProblemFile.Read(_folder.Write("p.txt", text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Every_Unicode_encoding_is_read(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] mark = marked ? encoding.GetPreamble() : [];
        Plants.AssertSame(Expected, ProblemFile.Read(_folder.Write("p.txt", [.. mark, .. encoding.GetBytes(Sparse)])));
    }

    [Theory]
    [InlineData(Sparse, "", 1, "empty")]
    [InlineData("2 8 0\n1 2 5\n2 1 0.5\n", "2", 8, "cut short: it ends before the area of department 2")]
    [InlineData("2 1 0.5", "2 1", 10, "cut short: it ends before the amount of the flow from 2 to 1")]
    [InlineData("1 2 5", "1 2 NaN", 9, "\"NaN\", which is not a finite number")]
    [InlineData("1 2 5", "1 2 1e999", 9, "not a finite number")]
    [InlineData("7.5", "7,5", 4, "Write decimals with a point")]
    [InlineData("2 8 0", "2 -8 0", 8, "the area of department \"2\" is -8")]
    [InlineData("2 8 0", "2 9 0", 5, "add up to 13, but the floor of 4 x 3 holds only 12")]
    [InlineData("1 4 3", "1 4 0.5", 7, "must be at least 1")]
    [InlineData("1 2 5", "1 3 5", 9, "department 3 is unknown")]
    [InlineData("2 8 0", "1 8 0", 8, "listed twice")]
    [InlineData("4 3\ns", "0 3\ns", 5, "the floor is 0 x 3")]
    [InlineData("Rectilinear", "Chebyshev", 3, "\"Chebyshev\"; it must be Rectilinear or Euclidean")]
    [InlineData("2\nratio", "2000000000\nratio", 1, "the limit is 1,000")]
    [InlineData("2\nratio", "two\nratio", 1, "the number of departments")]
    [InlineData("ratio", "side", 7, "department \"1\", of area 4 on a floor of 4 x 3, cannot keep a least side of 3")]
    [InlineData(
        "4 3\ns", "12 1\ns", 7, "department \"1\", of area 4 on a floor of 12 x 1, cannot keep an aspect ratio of 3")]
    [InlineData("sparse\n1 4 3\n2 8 0", "full\n1 0 0 4 3\n2 0 0 8 0", 9, "follows the last")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string good, string bad, int line, string cause)
    {
        foreach (string lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            string path = _folder.Write("bad.txt", Sparse.Replace(good, bad).Replace("\n", lineEnd));
            FlpException error = Assert.Throws<FlpException>(() => ProblemFile.Read(path));
            Assert.StartsWith($"{path}, line {line}: ", error.Message);
            Assert.Contains(cause, error.Cause);
        }
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused()
    {
        using (FileStream file = File.Create(_folder.PathOf("huge.txt")))
        {
            file.SetLength((64 << 20) + 1);
        }

        Assert.Contains(
            "limit of 64 MB", Assert.Throws<FlpException>(() => ProblemFile.Read(_folder.PathOf("huge.txt"))).Cause);
    }

    [Fact]
    public void Options_override_the_file()
    {
        ImportOptions options = new() { Width = 9, MaxAspectRatio = 0, MinSide = 1, Distance = Distance.Euclidean };
        Problem problem = ProblemFile.Read(_folder.Write("p.txt", Sparse), options);
        Assert.Equal((9, 3, Distance.Euclidean), (problem.Width, problem.Height, problem.Distance));
        Assert.Equal([new("1", 4, null, 1), new Department("2", 8, null, 1)], problem.Departments);
    }
}
