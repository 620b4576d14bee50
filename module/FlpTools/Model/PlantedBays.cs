namespace FlpTools;

/// <summary>A random layout of vertical bays with whole-number sides, which keeps the given shape limits.</summary>
internal sealed class PlantedBays
{
    private const int MeanSide = 10;
    private const double LoosestRatio = 2;

    public PlantedBays(int departments, double maxAspectRatio, double minSide, SplitMix random)
    {
        double ratio = Math.Min(maxAspectRatio, LoosestRatio);
        int rows = (int)Math.Round(Math.Sqrt(departments));
        Height = MeanSide * rows;
        int bays = (departments + (rows / 2)) / rows;
        foreach (int count in Divide(departments, bays, rows - (rows / 4), rows + (rows / 4), random))
        {
            // Squares would fill the bay at this width; loose limits leave room to stray from it.
            int width = ((Height + (count / 2)) / count) + (ratio == LoosestRatio ? random.Below(3) - 1 : 0);
            int least = (int)Math.Ceiling(Math.Max(width / ratio, minSide));
            int y = 0;
            foreach (int height in Divide(Height, count, least, (int)(width * ratio), random))
            {
                Rectangles.Add(new Placement("", Width, y, width, height));
                y += height;
            }

            Width += width;
        }
    }

    public int Width { get; }

    public int Height { get; }

    public List<Placement> Rectangles { get; } = [];

    /// <summary>Equal shares, then random transfers that take no share below the least or above the most.</summary>
    private static int[] Divide(int total, int parts, int least, int most, SplitMix random)
    {
        int[] shares = [.. Enumerable.Range(0, parts).Select(i => (total + i) / parts)];
        for (int transfer = 0; transfer < 2 * parts; transfer++)
        {
            (int giver, int taker) = (random.Below(parts), random.Below(parts));
            int amount = random.Below(1 + Math.Max(0, Math.Min(shares[giver] - least, most - shares[taker])));
            shares[giver] -= amount;
            shares[taker] += amount;
        }

        return shares;
    }
}
