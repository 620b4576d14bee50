using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>The HTML report: one file that loads nothing.</summary>
internal static class Report
{
    private const double NarrowestPlan = 560;
    private const double WidestBesideItsFlows = 1200;

    public static string Write(Proposal proposal)
    {
        string script = Resource("report.js");
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        Comparison? comparison = proposal.Baseline is { } baseline
            ? Comparison.Of(proposal.Problem, proposal.Main.Placements, baseline.Placements)
            : null;
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>{proposal.Problem.Name}: layout report</title>
            <style>{new Html(Resource("report.css"))}</style>
            </head>
            <body>
            <header><h1>{proposal.Problem.Name}</h1><p>{proposal.Facts}</p></header>
            <main>
            {Headlines(proposal, comparison)}
            {MainPlan(proposal.Main)}
            {SideBySide(proposal)}
            {(comparison is null ? null : ReportTables.Changes(comparison))}
            <div class="pair">{ReportTables.HeaviestFlows(proposal.Main)}{ReportRun.Convergence(proposal)}</div>
            {ReportTables.Departments(proposal.Main)}
            {ReportRun.Reproduction(proposal)}
            </main>
            <footer>Written by FlpTools {Solver.Version}</footer>
            <script>{new Html(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    private static Html Headlines(Proposal proposal, Comparison? comparison)
    {
        static Html Card(string name, string figure, string remark, string tone = "") =>
            Html.Of($"<div class=\"{tone}\"><dt>{name}</dt><dd><strong>{figure}</strong>{remark}</dd></div>");
        static string Faults(int count) => Figures.Counted(count, "fault");

        Measurement layout = proposal.Main.Measurement;
        List<Html> cards = [Card("Cost", Figures.Rounded(layout.Cost, 5), "flow × distance")];
        if (comparison is not null)
        {
            string amount = Figures.Rounded(Math.Abs(comparison.Saving));
            string figure = comparison.SavingPercent is { } percent
                ? Figures.Percent(Math.Round(Math.Abs(percent), 7))
                : amount;
            string state = comparison.BaselineFeasible
                ? "feasible"
                : $"not feasible: {Faults(comparison.BaselineViolations.Count)}";
            cards.Add(Card("Baseline", Figures.Rounded(comparison.BaselineCost, 5), state));
            cards.Add(comparison.Saving >= 0
                ? Card("Saving", figure, $"{amount} less than the baseline", "good")
                : Card("Extra cost", figure, $"{amount} more than the baseline", "bad"));
        }

        cards.Add(layout.Feasible
            ? Card("Feasible", "Yes", "keeps every area, limit and rule")
            : Card("Feasible", "No", $"{Faults(layout.Violations.Count)}, listed under the plan", "bad"));
        return Html.Of($"<dl id=\"headlines\">{cards}</dl>");
    }

    private static Html MainPlan(Plan plan)
    {
        PlanPicture picture = new(plan, PlanScale.Legible([plan]), Detail.Interactive, "plan");
        double width = Math.Ceiling(Math.Max(picture.Bounds.Width, NarrowestPlan));
        XElement content = Svg.Element("g");
        double height = Math.Ceiling(PlanSheet.Place(content, picture, picture.Bounds, 0, width)) + 4;

        // The plan may shrink a little to fit the window; past that its names would be lost, so it scrolls.
        XElement drawing = Svg.Root(width, height, "The proposed layout").Holding(content).With("role", "group")
            .With("style", $"min-width: {Svg.Number(0.68 * width)}px");
        return Html.Section("plan", "Proposed layout", Html.Of($"""
            <div class="explorer {(width > WidestBesideItsFlows ? "wide" : "")}"><div class="scrolls">{drawing}</div>
            <aside id="picked" aria-live="polite"><p>Point at a department, or reach it with the Tab key, to see its flows.</p></aside></div>
            """));
    }

    private static Html SideBySide(Proposal proposal)
    {
        (Plan Plan, string Heading, string Verdict)[] panels = [.. proposal.Panels()];
        if (panels.Length == 1)
        {
            return Html.Empty;
        }

        bool longFloor = proposal.Problem.Width > 4 * proposal.Problem.Height;
        PlanScale scale = PlanScale.Within([.. panels.Select(panel => panel.Plan)], longFloor ? 1240 : 600, 560);
        PlanPicture[] pictures = [.. panels.Select(
            (panel, i) => new PlanPicture(panel.Plan, scale, Detail.Sketch, $"sketch{Words.Number(i)}"))];
        Box bounds = pictures.Select(picture => picture.Bounds).Aggregate((all, next) => all.Joined(next));
        IEnumerable<Html> figures = panels.Zip(pictures, (panel, picture) => Html.Of($"""
            <figure class="{(panel.Plan.Measurement.Feasible ? "" : "bad")}" style="width: {Svg.Number(Math.Max(bounds.Width, 260))}px">
            <figcaption><strong>{panel.Heading}</strong>{panel.Verdict}</figcaption>
            {Svg.Root(bounds.Width, bounds.Height, panel.Heading).Holding(picture.Drawing.Moved(-bounds.Left, -bounds.Top))}
            </figure>
            """));
        Html gallery = Html.Of($"<div class=\"gallery {(longFloor ? "long" : "")}\">{figures}</div>");
        return Html.Section("alternatives", "Side by side", gallery);
    }

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Report).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
