namespace FlpTools;

public enum RuleKind
{
    /// <summary>The department touches any outside wall.</summary>
    Wall,
    NorthWall,
    SouthWall,
    EastWall,
    WestWall,

    /// <summary>Two departments share more than a corner, and at least the rule's distance of wall.</summary>
    Adjacent,

    /// <summary>The nearest points of two departments are at least the rule's distance apart.</summary>
    Apart,
}

/// <summary>A condition that a feasible layout keeps. Only Adjacent and Apart have an Other and a Distance.</summary>
public sealed record Rule(RuleKind Kind, string Department, string? Other = null, double Distance = 0)
{
    internal bool IsPair => Kind is RuleKind.Adjacent or RuleKind.Apart;

    /// <summary>The rule in words.</summary>
    public override string ToString() => $"{Words.Quote(Department)} must " + Kind switch
    {
        RuleKind.Wall => "touch an outside wall",
        RuleKind.NorthWall => "touch the north wall",
        RuleKind.SouthWall => "touch the south wall",
        RuleKind.EastWall => "touch the east wall",
        RuleKind.WestWall => "touch the west wall",
        RuleKind.Adjacent when Distance > 0 =>
            $"share {Words.Number(Distance)} of wall with {Words.Quote(Other ?? "")}",
        RuleKind.Adjacent => $"share a wall with {Words.Quote(Other ?? "")}",
        _ => $"stay {Words.Number(Distance)} away from {Words.Quote(Other ?? "")}",
    };

    /// <summary>"North" stands for NorthWall, and "Any" for Wall.</summary>
    internal static RuleKind ParseKind(string text, Place place) =>
        Names.Parse<RuleKind>(text)
        ?? Names.Parse<RuleKind>(text + nameof(RuleKind.Wall))
        ?? (Names.Same(text, "Any") || Names.Same(text, "AnyWall")
            ? RuleKind.Wall
            : throw new FlpException(
                $"{Words.Quote(text)} is no kind of rule; use {Names.Choices<RuleKind>()}.", place));
}
