namespace FlpTools.Drawing;

/// <summary>A plan for CAD programs, in the problem's own units and coordinates.</summary>
internal static class CadDrawing
{
    private const string Floor = "FLOOR";
    private const string Departments = "DEPARTMENTS";
    private const string Names = "NAMES";
    private const string Spare = "SPARE";
    private const string Docks = "DOCKS";
    private const string Flows = "FLOWS";
    private const string KeptRules = "RULES-KEPT";
    private const string BrokenRules = "RULES-BROKEN";
    private const string Baseline = "BASELINE";

    /// <summary>A negative colour switches a layer off.</summary>
    private static readonly (string, int)[] Layers =
    [
        (Floor, 7), (Departments, 5), (Names, 7), (Spare, 8), (Docks, 30),
        (KeptRules, 3), (BrokenRules, 1), (Flows, -4), (Baseline, -9),
    ];

    public static string Draw(Proposal proposal)
    {
        Plan plan = proposal.Main;
        Problem problem = plan.Problem;
        Box floor = new(0, 0, problem.Width, problem.Height);
        double letter = Math.Sqrt(problem.Departments.Average(department => department.Area)) / 16;
        return DxfDocument.Write(floor.Grown(6 * letter), Layers, dxf =>
        {
            Outline(dxf, Floor, floor);
            DrawDepartments(dxf, plan.Placements, Departments, Names, letter);
            DrawDepartments(dxf, proposal.Baseline?.Placements ?? [], Baseline, Baseline, letter);
            foreach (Placement gap in SpareFloor.Of(plan))
            {
                Outline(dxf, Spare, Box.Of(gap));
            }

            foreach (Dock dock in problem.Docks)
            {
                dxf.Circle(Docks, new Spot(dock.X, dock.Y), letter);
                dxf.Text(
                    Docks, dock.Name, new Spot(dock.X, dock.Y + ((dock.Y < floor.Centre.Y ? -2 : 2) * letter)), letter);
            }

            DrawRules(dxf, plan, letter);
            DrawFlows(dxf, plan);
        });
    }

    private static void Outline(DxfWriter dxf, string layer, Box box) => dxf.Polyline(
        layer, closed: true, new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom),
        new(box.Left, box.Bottom));

    private static void DrawDepartments(
        DxfWriter dxf, IEnumerable<Placement> placements, string outlines, string names, double letter)
    {
        foreach (Placement placement in placements)
        {
            Box box = Box.Of(placement);
            double length = Math.Max(DxfWriter.TextLength(placement.Department), 1);
            double Fitting(double along, double across) => Math.Min(letter, Math.Min(0.9 * along / length, across / 2));
            (double level, double upright) = (Fitting(box.Width, box.Height), Fitting(box.Height, box.Width));
            bool turned = upright > 1.3 * level;
            Outline(dxf, outlines, box);
            dxf.Text(names, placement.Department, box.Centre, turned ? upright : level, turned);
        }
    }

    private static void DrawRules(DxfWriter dxf, Plan plan, double letter)
    {
        for (int rule = 0; rule < plan.Problem.Rules.Count; rule++)
        {
            string layer = plan.Keeps(rule) ? KeptRules : BrokenRules;
            RuleLine line = RuleLine.Of(plan, plan.Problem.Rules[rule]);
            dxf.Line(layer, line.From, line.To);
            dxf.Text(
                layer, RuleMarks.Name(rule), ((line.From + line.To) * 0.5) + new Spot(letter, letter), 0.7 * letter);
        }
    }

    private static void DrawFlows(DxfWriter dxf, Plan plan)
    {
        Spot[] ends = [.. Trip.Ends(plan.Problem, plan.Placements).Select(end => new Spot(end.X, end.Y))];
        foreach (Trip trip in plan.Trips.Take(3 * ends.Length))
        {
            dxf.Line(Flows, ends[trip.From], ends[trip.To]);
        }
    }
}
