namespace FlpTools.Sweeps;

/// <summary>What one solve holds while it runs, and its settings for that place.</summary>
internal sealed record Seat(int Cores, int? Gpu, SolveSettings Settings);

/// <summary>
/// Shares out cores and GPUs so that each serves one solve at a time. Only one thread may use it at once.
/// </summary>
internal sealed class Processors(int cores, IReadOnlyList<int> gpus, string whyNoGpu = "")
{
    private readonly List<int> _freeGpus = [.. gpus];
    private int _coresInUse;

    public int Count => cores + gpus.Count;

    public static Processors OfThisMachine(int? mostCores)
    {
        IReadOnlyList<Device> devices = Device.List();
        Device[] cards = [.. devices.Where(device => device.Backend == Backend.Cuda)];
        return new(
            Math.Min(devices[0].Threads ?? 1, mostCores ?? int.MaxValue),
            [.. cards.Where(card => card.Available).Select(card => card.Index).OfType<int>()],
            string.Join(" ", cards.Select(card => card.Reason).Distinct()));
    }

    /// <summary>Refuses settings that no seat would ever suit.</summary>
    public void Check(SolveSettings settings)
    {
        if (settings.Backend == Backend.Cuda && !gpus.Any(gpu => gpu == (settings.Device ?? gpu)))
        {
            string wanted = settings.Device is { } device ? $"GPU {device}" : "a GPU";
            throw new FlpException(
                $"Nothing was solved, because the grid asks for {wanted}, which is not available. {whyNoGpu}".Trim(),
                fault: Fault.Unavailable);
        }
    }

    /// <summary>
    /// A seat for the first of the <paramref name="waiting"/> solves, or null until another is given back.
    /// </summary>
    public Seat? TryTake(SolveSettings settings, int waiting, int sweepSize)
    {
        int? gpu = settings.Backend is Backend.Cuda or Backend.Auto
            ? _freeGpus.Cast<int?>().FirstOrDefault(free => free == (settings.Device ?? free))
            : null;
        Seat seat = settings.Backend switch
        {
            Backend.Cuda => new(0, gpu, settings with { Device = gpu }),
            Backend.Sequential => new(1, null, settings),
            _ => SeatOnCores(settings, gpu, settings.Threads ?? FairThreads(settings, waiting, sweepSize)),
        };
        if (_coresInUse + seat.Cores > cores || (settings.Backend == Backend.Cuda && gpu is null))
        {
            return null;
        }

        _coresInUse += seat.Cores;
        _freeGpus.RemoveAll(free => free == gpu);
        return seat;
    }

    public void GiveBack(Seat seat)
    {
        _coresInUse -= seat.Cores;
        if (seat.Gpu is { } gpu)
        {
            _freeGpus.Add(gpu);
        }
    }

    /// <summary>
    /// Auto may still prefer the CPU to its GPU, so it holds cores too. Without a GPU it must not look for one.
    /// </summary>
    private Seat SeatOnCores(SolveSettings settings, int? gpu, int threads) =>
        new(Math.Min(threads, cores), gpu, settings with
        {
            Backend = gpu is null ? Backend.Cpu : Backend.Auto,
            Device = gpu,
            Threads = threads,
        });

    /// <summary>
    /// Threads buy a timed solve more generations, so its share must not depend on how far the sweep has come.
    /// </summary>
    private int FairThreads(SolveSettings settings, int waiting, int sweepSize) =>
        Math.Max(1, settings.MaxSeconds is null ? (cores - _coresInUse + waiting - 1) / waiting : cores / sweepSize);
}
