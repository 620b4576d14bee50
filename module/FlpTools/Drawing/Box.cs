namespace FlpTools.Drawing;

/// <summary>A point or a step on the page, in pixels; y points down.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>This direction at length 1, or east if it has none.</summary>
    public Spot Unit => Length > 0 ? this * (1 / Length) : new Spot(1, 0);

    /// <summary>This step, turned a quarter to the right.</summary>
    public Spot Sideways => new(-Y, X);

    public static Spot operator +(Spot left, Spot right) => new(left.X + right.X, left.Y + right.Y);

    public static Spot operator -(Spot left, Spot right) => new(left.X - right.X, left.Y - right.Y);

    public static Spot operator *(Spot step, double factor) => new(step.X * factor, step.Y * factor);

    public override string ToString() => $"{Svg.Number(X)},{Svg.Number(Y)}";
}

/// <summary>A rectangle on the page, in pixels.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Spot Centre => new(Left + (Width / 2), Top + (Height / 2));

    /// <summary>In the floor's coordinates instead, where y points north: Top is then the south side.</summary>
    public static Box Of(Placement place) => new(place.X, place.Y, place.Width, place.Height);

    public static Box Around(Spot centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), width, height);

    public Box Grown(double margin) => new(Left - margin, Top - margin, Width + (2 * margin), Height + (2 * margin));

    public Box Moved(Spot step) => this with { Left = Left + step.X, Top = Top + step.Y };

    /// <summary>The least box that holds both.</summary>
    public Box Joined(Box other)
    {
        (double left, double top) = (Math.Min(Left, other.Left), Math.Min(Top, other.Top));
        return new Box(left, top, Math.Max(Right, other.Right) - left, Math.Max(Bottom, other.Bottom) - top);
    }

    public bool Contains(Spot spot) => spot.X >= Left && spot.X <= Right && spot.Y >= Top && spot.Y <= Bottom;

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public Spot Nearest(Spot spot) =>
        new(Math.Min(Math.Max(spot.X, Left), Right), Math.Min(Math.Max(spot.Y, Top), Bottom));
}
