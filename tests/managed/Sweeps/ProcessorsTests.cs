using FlpTools.Sweeps;

namespace FlpTools.Tests;

public sealed class ProcessorsTests
{
    private static readonly SolveSettings OnGpu = new() { Backend = Backend.Cuda };

    [Theory]
    [InlineData(4, 100, new[] { 1, 1, 1, 1 })]
    [InlineData(8, 3, new[] { 3, 3, 2 })]
    [InlineData(8, 1, new[] { 8 })]
    public void Every_core_is_used_once(int cores, int solves, int[] threads) =>
        Assert.Equal(
            threads,
            Fill(new(cores, []), new(), solves, sweepSize: 100).Select(seat => seat.Settings.Threads!.Value));

    [Fact]
    public void The_last_timed_solve_gets_no_more_threads_than_the_first() =>
        Assert.Equal(1, Assert.Single(Fill(new(8, []), new() { MaxSeconds = 1 }, 1, sweepSize: 100)).Settings.Threads);

    [Theory]
    [InlineData(3, 2)]
    [InlineData(64, 1)]
    public void A_solve_that_names_its_threads_holds_that_many_cores(int threads, int atOnce) =>
        Assert.Equal(atOnce, Fill(new(8, []), new() { Threads = threads }, 10, 10).Count);

    [Fact]
    public void Every_GPU_serves_one_solve_at_a_time()
    {
        Processors processors = new(1, [0, 2]);
        List<Seat> seats = Fill(processors, OnGpu, 10, 10);

        Assert.Equal([0, 2], seats.Select(seat => seat.Settings.Device));
        processors.GiveBack(seats[1]);
        Assert.Null(processors.TryTake(OnGpu with { Device = 0 }, 1, 10));
        Assert.Equal(2, processors.TryTake(OnGpu, 1, 10)?.Settings.Device);
    }

    [Fact]
    public void Auto_offers_each_GPU_to_one_solve_and_runs_the_others_on_the_CPU() => Assert.Equal(
        [(Backend.Auto, 0), (Backend.Auto, 1), (Backend.Cpu, null), (Backend.Cpu, null)],
        Fill(new(4, [0, 1]), new(), 10, 10).Select(seat => (seat.Settings.Backend, seat.Settings.Device)));

    [Fact]
    public void A_GPU_that_is_not_there_is_refused_with_the_reason()
    {
        Assert.Contains(
            "No driver.",
            Assert.Throws<FlpException>(() => new Processors(2, [], "No driver.").Check(OnGpu)).Message);
        Assert.Contains(
            "GPU 3",
            Assert.Throws<FlpException>(() => new Processors(2, [0]).Check(OnGpu with { Device = 3 })).Message);
    }

    private static List<Seat> Fill(Processors processors, SolveSettings settings, int solves, int sweepSize)
    {
        List<Seat> seats = [];
        while (seats.Count < solves && processors.TryTake(settings, solves - seats.Count, sweepSize) is { } seat)
        {
            seats.Add(seat);
        }

        return seats;
    }
}
