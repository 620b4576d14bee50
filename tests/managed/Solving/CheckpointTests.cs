namespace FlpTools.Tests.Solving;

public sealed class CheckpointTests : IDisposable
{
    private static readonly Problem Ten = new RandomProblem(10).Create();

    private readonly ScratchFolder _folder = new();

    private string State => _folder.PathOf("state.flp");

    private SolveSettings Settings =>
        new() { Islands = 2, IslandSize = 16, Generations = 4, Backend = Backend.Cpu, Checkpoint = State };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Algorithm.Memetic)]
    [InlineData(Algorithm.Classic)]
    public void A_resumed_run_gives_the_row_of_an_uninterrupted_one_on_another_back_end(Algorithm algorithm)
    {
        SolveSettings whole = Settings with { Algorithm = algorithm, Generations = 20 };
        SolveResult expected = Solver.Solve(Ten, whole with { Checkpoint = null });
        Solver.Solve(Ten, whole with { Generations = 7, Backend = Backend.Sequential });
        SolveResult resumed = Solver.Solve(Ten, whole);
        Assert.Contains(resumed.Run!.Notes, note => note.EndsWith("after generation 7.", StringComparison.Ordinal));
        Assert.Equal(expected with { Seconds = 0, Run = null }, resumed with { Seconds = 0, Run = null });
    }

    [Fact]
    public void The_sample_of_every_released_checkpoint_still_resumes()
    {
        string[] samples = Directory.GetFiles(Repository.Sample(""), "checkpoint-*.flp");
        Assert.NotEmpty(samples);
        foreach (string sample in samples)
        {
            // Beside each stands the row of the run that saved it, on the sample problem.
            string[][] table =
                [.. File.ReadLines(Path.ChangeExtension(sample, "tsv")).Select(line => line.Split('\t'))];
            SolveResult saved = ResultColumns.Parse(table[0].Zip(table[1]).ToDictionary().GetValueOrDefault);
            File.Copy(sample, State, overwrite: true);
            SolveResult resumed = Solver.Solve(ProblemFile.Read(Repository.Sample("problem-v1.json")), Settings with
            {
                Algorithm = saved.Algorithm,
                Islands = saved.Islands,
                IslandSize = saved.IslandSize,
                Generations = saved.Generations,
            });
            Assert.Equal((saved.Layout, saved.Cost), (resumed.Layout, resumed.Cost));
            Assert.Contains(resumed.Run!.Notes, note => note.StartsWith("Resuming", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_run_that_was_cancelled_at_once_resumes()
    {
        Assert.Equal(
            StopReason.Cancelled, Solver.Solve(Ten, Settings, null, new CancellationToken(canceled: true)).StopReason);
        Assert.True(File.Exists(State));
        Assert.Equal(Solver.Solve(Ten, Settings with { Checkpoint = null }).Layout, Solver.Solve(Ten, Settings).Layout);
    }

    [Theory]
    [InlineData("flipped")]
    [InlineData("cut")]
    [InlineData("empty")]
    [InlineData("seed")]
    [InlineData("problem")]
    public void A_damaged_or_foreign_file_is_refused_by_name_and_left_untouched(string change)
    {
        Solver.Solve(Ten, Settings);
        byte[] bytes = File.ReadAllBytes(State);
        bytes[bytes.Length / 2] ^= (byte)(change == "flipped" ? 1 : 0);
        bytes = change switch { "cut" => bytes[..^1], "empty" => [], _ => bytes };
        File.WriteAllBytes(State, bytes);
        Problem problem = change == "problem" ? new RandomProblem(10) { Seed = 2 }.Create() : Ten;
        FlpException error = Assert.Throws<FlpException>(
            () => Solver.Solve(problem, Settings with { Seed = change == "seed" ? 2 : 1 }));
        Assert.Equal(State, error.Place.File);
        Assert.Equal(bytes, File.ReadAllBytes(State));
    }

    [Fact]
    public void A_checkpoint_that_cannot_be_written_is_refused_before_the_run() => Assert.Contains(
        "its folder does not exist",
        Assert.Throws<FlpException>(
            () => Solver.Solve(Ten, Settings with { Checkpoint = _folder.PathOf("no/state.flp") })).Message);
}
