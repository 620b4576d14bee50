using System.Globalization;

namespace FlpTools.PowerShell;

/// <summary>Shows a run's progress, once it has lasted long enough to need any.</summary>
internal sealed class SolveProgressBar(FlpCmdlet cmdlet, string activity) : IDisposable
{
    private const double QuietSeconds = 0.25;

    /// <summary>Each drawing waits for the terminal to answer, and the search waits with it.</summary>
    private const double IntervalSeconds = 0.5;

    /// <summary>Apart from 0, which the user's own Write-Progress has by default.</summary>
    private const int ActivityId = 0x464C50;

    private double _due = QuietSeconds;
    private bool _shown;

    public void Show(SolveProgress progress)
    {
        if (progress.Seconds >= _due)
        {
            _due = progress.Seconds + IntervalSeconds;
            string best = progress.Feasible ? "Best cost" : "None feasible yet; best cost";
            string status = string.Create(
                CultureInfo.CurrentCulture, $"{best} {progress.Cost:G8}, generation {progress.Generations:N0}");
            Write(
                new ProgressRecord(ActivityId, activity, status) { PercentComplete = (int)(100 * progress.Fraction) });
            _shown = true;
        }
    }

    public void Dispose()
    {
        if (_shown)
        {
            Write(new ProgressRecord(ActivityId, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private void Write(ProgressRecord record) => cmdlet.UnlessStopped(() => cmdlet.WriteProgress(record));
}
