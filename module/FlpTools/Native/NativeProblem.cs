using FlpTools.Interop;
using static FlpTools.Interop.Flp;

namespace FlpTools.Native;

/// <summary>
/// A problem inside the native library. The garbage collector releases it with its <see cref="Problem"/>.
/// </summary>
internal sealed unsafe class NativeProblem
{
    private readonly Problem _problem;

    public NativeProblem(Problem problem)
    {
        NativeCall.RequireLibrary();
        _problem = problem;
        Handle = Create();
    }

    public ProblemHandle Handle { get; }

    /// <summary>Lets a message say which problem it is about.</summary>
    public Place Place => new(_problem.Name);

    public flp_rectangle[] PlaceLayout(string layout)
    {
        flp_rectangle[] rectangles = new flp_rectangle[_problem.Departments.Count];
        using FlpHandle.Loan problem = Handle.Borrow();
        fixed (byte* text = NativeCall.Utf8(layout))
        fixed (flp_rectangle* first = rectangles)
        {
            flp_error error;
            NativeCall.Check(
                flp_layout_place(new(problem.Value), text, first, rectangles.Length, &error), &error, Place);
        }

        return rectangles;
    }

    /// <summary>Gives the number of violations, and writes as many of them as fit.</summary>
    public int Measure(ReadOnlySpan<flp_rectangle> rectangles, Span<flp_violation> violations, out double cost)
    {
        using FlpHandle.Loan problem = Handle.Borrow();
        fixed (flp_rectangle* first = rectangles)
        fixed (flp_violation* found = violations)
        fixed (double* sum = &cost)
        {
            flp_error error;
            int count;
            flp_status status = flp_layout_measure(
                new(problem.Value), first, rectangles.Length, sum, found, violations.Length, &count, &error);
            NativeCall.Check(status, &error, Place);
            return count;
        }
    }

    public flp_settings Resolve(flp_settings settings)
    {
        using FlpHandle.Loan problem = Handle.Borrow();
        flp_error error;
        NativeCall.Check(
            flp_settings_resolve(new(problem.Value), &settings, &error), &error, Place, Fault.InvalidSettings);
        return settings;
    }

    private static flp_department ToNative(Department department) => new()
    {
        area = department.Area,
        max_aspect_ratio = department.MaxAspectRatio ?? 0,
        min_side = department.MinSide ?? 0,
    };

    private flp_flow ToNative(Flow flow) =>
        new() { from = _problem.IndexOf(flow.From), to = _problem.IndexOf(flow.To), amount = flow.Amount };

    private flp_rule ToNative(Rule rule) => new()
    {
        kind = (flp_rule_kind)rule.Kind,
        first = _problem.IndexOf(rule.Department),
        second = rule.Other is null ? 0 : _problem.IndexOf(rule.Other),
        distance = rule.Distance,
    };

    private ProblemHandle Create()
    {
        // A flow from a department to itself travels no distance.
        flp_flow[] travelling = [.. _problem.Flows.Select(ToNative).Where(flow => flow.from != flow.to)];
        fixed (flp_department* departments = _problem.Departments.Select(ToNative).ToArray())
        fixed (flp_dock* docks = _problem.Docks.Select(dock => new flp_dock { x = dock.X, y = dock.Y }).ToArray())
        fixed (flp_flow* flows = travelling)
        fixed (flp_rule* rules = _problem.Rules.Select(ToNative).ToArray())
        {
            flp_problem_spec spec = new()
            {
                size = sizeof(flp_problem_spec),
                metric = (flp_metric)_problem.Distance,
                width = _problem.Width,
                height = _problem.Height,
                department_count = _problem.Departments.Count,
                dock_count = _problem.Docks.Count,
                flow_count = travelling.Length,
                rule_count = _problem.Rules.Count,
                departments = departments,
                docks = docks,
                flows = flows,
                rules = rules,
            };
            flp_problem created;
            flp_error error;
            NativeCall.Check(flp_problem_create(&spec, &created, &error), &error, Place);
            return new ProblemHandle(created);
        }
    }
}
