using static FlpTools.Words;

namespace FlpTools;

/// <summary>Checks the numbers of a draft, and says where the first fault stands.</summary>
internal static class ProblemChecks
{
    private const double Slack = 1 + Limits.Tolerance;

    // Within these bounds, which the native library shares, no cost can overflow.
    private const double Largest = 1e100;
    private const double FarthestDock = 1000;
    private const string Positive = "above 0 (from 1e-100 to 1e100)";

    public static void Check(ProblemDraft draft)
    {
        if (draft.Departments.Count == 0)
        {
            throw new FlpException("the problem has no departments.", draft.Source);
        }

        CheckCount(draft.Departments, Limits.Departments, "departments");
        CheckCount(draft.Docks, Limits.Docks, "docks");
        CheckCount(draft.Rules, Limits.Rules, "rules");
        draft.Departments.ForEach(d => CheckDepartment(d.Item, d.Place));
        (double width, double height) = (draft.Width.GetValueOrDefault(), draft.Height.GetValueOrDefault());
        CheckFloor(draft, width, height);
        draft.Departments.ForEach(d => CheckFit(d.Item, width, height, d.Place));
        draft.Docks.ForEach(d => CheckDock(d.Item, FarthestDock * Math.Max(width, height), d.Place));
        draft.Flows.ForEach(f => CheckFlow(f.Item, f.Place));
        draft.Rules.ForEach(r => CheckRule(r.Item, r.Place));
        if (!Enum.IsDefined(draft.Distance) || !double.IsFinite(draft.ReferenceCost ?? 0))
        {
            throw new FlpException(
                "the distance must be Rectilinear or Euclidean, and the reference cost a finite number.", draft.Source);
        }
    }

    private static bool IsPositive(double value) => value is >= 1 / Largest and <= Largest;

    private static void CheckCount<T>(List<(T, Place Place)> items, int limit, string kind)
    {
        if (items.Count > limit)
        {
            throw new FlpException(
                $"there are {Count(items.Count)} {kind}; the limit is {Count(limit)}.",
                items[limit].Place,
                Fault.LimitExceeded);
        }
    }

    private static void CheckDepartment(Department department, Place place)
    {
        string name = $"department {Quote(department.Name ?? "")}";
        if (!IsPositive(department.Area))
        {
            throw new FlpException(
                $"the area of {name} is {Number(department.Area)}; it must be {Positive}.", place);
        }

        if (department.MaxAspectRatio is { } ratio and not 0 && ratio is not (>= 1 and <= Largest))
        {
            throw new FlpException(
                $"the greatest aspect ratio of {name} is {Number(ratio)}; "
                + "it must be at least 1 (long side over short side), or 0 for none.", place);
        }

        if (department.MinSide is { } side and not 0 && !IsPositive(side))
        {
            throw new FlpException(
                $"the least side of {name} is {Number(side)}; it must be {Positive}, or 0 for none.", place);
        }
    }

    private static void CheckFloor(ProblemDraft draft, double width, double height)
    {
        if (!IsPositive(width) || !IsPositive(height))
        {
            throw new FlpException(
                $"the floor is {Number(width)} x {Number(height)}; its width and height must be {Positive}.",
                draft.FloorPlace);
        }

        double area = draft.Departments.Sum(d => d.Item.Area);
        if (area > width * height * Slack)
        {
            throw new FlpException(
                $"the departments' areas add up to {Number(area)}, but the floor of {Number(width)} x "
                + $"{Number(height)} holds only {Number(width * height)}.",
                draft.FloorPlace);
        }
    }

    /// <summary>The squarest rectangle that fits on the floor meets a limit if any does.</summary>
    private static void CheckFit(Department department, double width, double height, Place place)
    {
        double shortSide = Math.Min(Math.Sqrt(department.Area), Math.Min(width, height));
        double ratio = department.Area / shortSide / shortSide;
        string? fault = department switch
        {
            { MinSide: { } side } when side > shortSide * Slack =>
                $"a least side of {Number(side)}: its short side can be {Number(shortSide)} at most",
            { MaxAspectRatio: { } limit and not 0 } when ratio > limit * Slack =>
                $"an aspect ratio of {Number(limit)}: the lowest that fits is {Number(ratio)}",
            _ => null,
        };
        if (fault is not null)
        {
            throw new FlpException(
                $"department {Quote(department.Name)}, of area {Number(department.Area)} on a floor of "
                + $"{Number(width)} x {Number(height)}, cannot keep {fault}.",
                place);
        }
    }

    private static void CheckDock(Dock dock, double reach, Place place)
    {
        if (!(Math.Abs(dock.X) <= reach && Math.Abs(dock.Y) <= reach))
        {
            throw new FlpException(
                $"dock {Quote(dock.Name)} is at {Number(dock.X)}, {Number(dock.Y)}; it must be near the floor. "
                + "Are the units the same?",
                place);
        }
    }

    private static void CheckFlow(Flow flow, Place place)
    {
        if (flow.Amount is not (>= -Largest and <= Largest))
        {
            throw new FlpException(
                $"the flow from {Quote(flow.From)} to {Quote(flow.To)} is {Number(flow.Amount)}; "
                + "it must be a number from -1e100 to 1e100.",
                place);
        }
    }

    private static void CheckRule(Rule rule, Place place)
    {
        string? fault = rule switch
        {
            _ when !Enum.IsDefined(rule.Kind) => "is of no known kind",
            { IsPair: true } when string.IsNullOrWhiteSpace(rule.Other) => "needs a second department",
            { IsPair: false } when !string.IsNullOrWhiteSpace(rule.Other) || rule.Distance != 0 =>
                "takes no second department and no distance",
            { Kind: RuleKind.Apart } when !IsPositive(rule.Distance) => "needs a distance above 0",
            _ when rule.Distance != 0 && !IsPositive(rule.Distance) => "needs a distance of 0 or more",
            _ => null,
        };
        if (fault is not null)
        {
            throw new FlpException($"the {rule.Kind} rule for {Quote(rule.Department ?? "")} {fault}.", place);
        }
    }
}
