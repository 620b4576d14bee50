namespace FlpTools.Drawing;

/// <summary>
/// Where a rule shows on the floor: along the wall that it is about, or across the gap. Y points north.
/// </summary>
/// <param name="AlongWall">False if the line crosses a gap.</param>
internal readonly record struct RuleLine(Spot From, Spot To, bool AlongWall)
{
    public static RuleLine Of(Plan plan, Rule rule)
    {
        Box Outline(string name) => Box.Of(plan.Placements[plan.Problem.IndexOf(name)]);

        (double width, double height) = (plan.Problem.Width, plan.Problem.Height);
        (Box north, Box south) = (new(0, height, width, 0), new(0, 0, width, 0));
        (Box east, Box west) = (new(width, 0, 0, height), new(0, 0, 0, height));
        Box[] targets = rule.Kind switch
        {
            RuleKind.Wall => [north, south, east, west],
            RuleKind.NorthWall => [north],
            RuleKind.SouthWall => [south],
            RuleKind.EastWall => [east],
            RuleKind.WestWall => [west],
            _ => [Outline(rule.Other!)],
        };
        double touch = 10 * Limits.Tolerance * Math.Max(width, height);
        return targets.Select(target => Between(Outline(rule.Department), target, touch))
            .MinBy(line => (line.To - line.From).Length * (line.AlongWall ? -1 : 1));
    }

    private static RuleLine Between(Box first, Box second, double touch)
    {
        (double fromX, double toX, bool sharesX) = Between(first.Left, first.Right, second.Left, second.Right, touch);
        (double fromY, double toY, bool sharesY) = Between(first.Top, first.Bottom, second.Top, second.Bottom, touch);

        // Off the middle, where the names and arrows are.
        (double besideX, double besideY) = (fromX + ((toX - fromX) / 4), fromY + ((toY - fromY) / 4));
        bool alongWall = (sharesX && Math.Abs(toY - fromY) <= touch) || (sharesY && Math.Abs(toX - fromX) <= touch);
        return alongWall
            ? new RuleLine(new Spot(fromX, fromY), new Spot(toX, toY), true)
            : new RuleLine(
                new Spot(sharesX ? besideX : fromX, sharesY ? besideY : fromY),
                new Spot(sharesX ? besideX : toX, sharesY ? besideY : toY),
                false);
    }

    /// <summary>The stretch that two ranges share, or else the gap between them.</summary>
    private static (double From, double To, bool Shared) Between(
        double low, double high, double otherLow, double otherHigh, double touch)
    {
        (double from, double to) = (Math.Max(low, otherLow), Math.Min(high, otherHigh));
        return to - from > touch ? (from, to, true)
            : low + high < otherLow + otherHigh ? (to, from, false)
            : (from, to, false);
    }
}
