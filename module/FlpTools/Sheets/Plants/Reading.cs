namespace FlpTools.Sheets;

/// <summary>What the readers of one plant's tables share.</summary>
internal sealed class Reading(ProblemDraft draft, NumberReader numbers, Remarks remarks)
{
    public ProblemDraft Draft { get; } = draft;

    public NumberReader Numbers { get; } = numbers;

    public Remarks Remarks { get; } = remarks;

    public Roster Roster { get; } = new();

    /// <summary>Cells at which a table seemed to end. If nothing else reads one, the user hears of it.</summary>
    public List<Cell> TableEnds { get; } = [];
}
