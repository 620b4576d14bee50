namespace FlpTools.Drawing;

/// <summary>The room that names and markers have taken on a plan, so that the next one can step aside.</summary>
internal sealed class Tags
{
    private const int MostSteps = 16;

    private readonly List<Box> _taken = [];

    public IReadOnlyList<Box> Taken => _taken;

    public Box Take(Box box)
    {
        _taken.Add(box);
        return box;
    }

    /// <summary>Takes the free place nearest to the one wished for, sliding to and fro along a direction.</summary>
    public Box Claim(Box wish, Spot along) =>
        Claim(Enumerable.Range(1, 2 * MostSteps)
            .Select(step => wish.Moved(along * (6 * (step / 2) * (step % 2 == 0 ? 1 : -1)))));

    /// <summary>Takes the first place that is free, or else the first.</summary>
    public Box Claim(IEnumerable<Box> wishes) =>
        Take(wishes.FirstOrDefault(wish => !_taken.Exists(wish.Overlaps), wishes.First()));
}
