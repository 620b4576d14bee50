namespace FlpTools.Drawing;

/// <summary>A coarse map of how much would be hidden by drawing at each spot of a plan.</summary>
internal sealed class Clutter(Box bounds)
{
    private const double Cell = 5;
    private const float OffThePlan = 6;

    private readonly float[,] _weights = new float[(int)(bounds.Width / Cell) + 1, (int)(bounds.Height / Cell) + 1];

    public double At(Spot spot) => bounds.Contains(spot) ? _weights[Column(spot.X), Row(spot.Y)] : OffThePlan;

    public void Add(Box box, float weight)
    {
        for (int column = Column(box.Left); column <= Column(box.Right); column++)
        {
            for (int row = Row(box.Top); row <= Row(box.Bottom); row++)
            {
                _weights[column, row] = Math.Max(_weights[column, row], weight);
            }
        }
    }

    private int Column(double x) => Math.Clamp((int)((x - bounds.Left) / Cell), 0, _weights.GetLength(0) - 1);

    private int Row(double y) => Math.Clamp((int)((y - bounds.Top) / Cell), 0, _weights.GetLength(1) - 1);
}
