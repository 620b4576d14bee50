using static FlpTools.Interop.Flp;
using static FlpTools.Interop.Flp.flp_violation_kind;
using static FlpTools.Words;

namespace FlpTools;

/// <summary>Says in a sentence what the native library found wrong with a layout.</summary>
internal static class ViolationWords
{
    public static string Describe(Problem problem, flp_violation violation)
    {
        string name = Quote(problem.Departments[violation.department].Name);
        (string actual, string allowed) = (Number(violation.actual), Number(violation.allowed));
        return violation.kind switch
        {
            FLP_VIOLATION_AREA => $"{name} has an area of {actual} instead of {allowed}.",
            FLP_VIOLATION_OFF_FLOOR => $"{name} reaches {actual} outside the floor.",
            FLP_VIOLATION_OVERLAP =>
                $"{name} overlaps {Quote(problem.Departments[violation.other].Name)} by an area of {actual}.",
            FLP_VIOLATION_ASPECT_RATIO => $"{name} has an aspect ratio of {actual}, above its limit of {allowed}.",
            FLP_VIOLATION_MIN_SIDE => $"{name} has a side of {actual}, below its least side of {allowed}.",
            _ => Describe(problem.Rules[violation.other], violation.actual),
        };
    }

    public static IEnumerable<string> AtFault(Problem problem, flp_violation violation) => violation.kind switch
    {
        FLP_VIOLATION_OVERLAP =>
            [problem.Departments[violation.department].Name, problem.Departments[violation.other].Name],
        FLP_VIOLATION_RULE when problem.Rules[violation.other] is { Other: { } other } rule => [rule.Department, other],
        _ => [problem.Departments[violation.department].Name],
    };

    private static string Describe(Rule rule, double actual) => rule.Kind switch
    {
        RuleKind.Adjacent => $"{rule}, but they share {(actual > 0 ? Number(actual) : "none")}.",
        RuleKind.Apart => $"{rule}, but they are {Number(actual)} apart.",
        _ => $"{rule}, but is {Number(actual)} from it.",
    };
}
