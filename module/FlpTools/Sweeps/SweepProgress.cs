namespace FlpTools.Sweeps;

/// <summary>How far a sweep has come.</summary>
/// <param name="Stored">Rows that were there at the start. They say nothing about the pace.</param>
/// <param name="Ended">Solves that have ended since, here or in another process.</param>
/// <param name="UnderWay">The finished fractions of the running solves, added up.</param>
internal sealed record SweepProgress(int Total, int Stored, int Ended, double UnderWay, TimeSpan Elapsed)
{
    public int Done => Stored + Ended;

    /// <summary>At the pace so far; null until there is one.</summary>
    public double? SecondsLeft =>
        Ended + UnderWay > 0 ? Elapsed.TotalSeconds * Math.Max(0, Total - Done - UnderWay) / (Ended + UnderWay) : null;
}

/// <summary>Hears what a sweep does, on the thread that runs it.</summary>
internal interface ISweepListener
{
    void Row(SweepRow row);

    void Warning(string message);

    void Failure(FlpException failure);

    void Progress(SweepProgress progress);
}
