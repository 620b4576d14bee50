namespace FlpTools.Drawing;

/// <summary>A quadratic Bézier curve: the way that an arrow takes.</summary>
internal readonly record struct Arc(Spot Start, Spot Control, Spot End)
{
    private const int Steps = 96;

    /// <summary>Close enough for the gentle bends that are drawn.</summary>
    public double Length => (At(0.5) - Start).Length + (End - At(0.5)).Length;

    /// <summary>From one label's edge to another's, bent to the right by a share of the distance.</summary>
    public static Arc Between(Box from, Box to, double bend, double leastLength)
    {
        Spot step = to.Centre - from.Centre;
        Arc whole = new(from.Centre, from.Centre + (step * 0.5) + (step.Sideways * bend), to.Centre);
        double Covered(Func<double, bool> covers) =>
            Enumerable.Range(0, Steps).TakeWhile(step => covers((double)step / Steps)).Count() / (double)Steps;
        double start = Covered(share => from.Contains(whole.At(share)));
        double end = 1 - Covered(share => to.Contains(whole.At(1 - share)));
        double half = Math.Max(end - start, Math.Min(1, leastLength / Math.Max(step.Length, 1))) / 2;
        double middle = Math.Clamp((start + end) / 2, half, Math.Max(half, 1 - half));
        return whole.Part(middle - half, middle + half);
    }

    public Spot At(double share) => Blend(share, share);

    public Arc Part(double from, double to) => new(At(from), Blend(from, to), At(to));

    public IEnumerable<Spot> Spots(int count)
    {
        Arc arc = this;
        return Enumerable.Range(0, count + 1).Select(i => arc.At((double)i / count));
    }

    public override string ToString() => $"M{Start} Q{Control} {End}";

    private Spot Blend(double s, double t) =>
        (Start * ((1 - s) * (1 - t))) + (Control * ((s * (1 - t)) + (t * (1 - s)))) + (End * (s * t));
}
