using System.Collections.Concurrent;
using FlpTools.Drawing;
using PuppeteerSharp;

namespace FlpTools.Tests.Drawing;

public sealed class ReportTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string VisibleFlows =
        "[...document.querySelectorAll('#plan .flow')].filter(f => f.getBoundingClientRect().width > 0).map(f => f.dataset.flow)";

    private readonly ScratchFolder _folder = new();
    private readonly ConcurrentQueue<string> _requests = [];
    private readonly ConcurrentQueue<string> _complaints = [];

    [SkippableFact]
    public async Task The_report_loads_nothing_and_shows_names_as_text()
    {
        await using IPage page = await OpenAsync(Workshop.Proposal with { Command = "'</pre><b>'" });

        Assert.EndsWith("report.html", Assert.Single(_requests));
        Assert.Empty(_complaints);
        Assert.Empty(await TextsAsync(page, "b, img, svg i"));
        Assert.Equal([Workshop.Problem.Name], await TextsAsync(page, "h1"));
        Assert.Equal(Workshop.Proposed.Select(p => p.Department), await TextsAsync(page, "#departments td.words"));
        Assert.Equal(["'</pre><b>'"], await TextsAsync(page, "#command"));
    }

    [SkippableFact]
    public async Task The_report_gives_the_saving_the_heaviest_flows_and_the_baseline_beside_the_layout()
    {
        await using IPage page = await OpenAsync(Workshop.Proposal);

        Assert.Equal(["71", "105", "32.4%", "Yes"], await TextsAsync(page, "#headlines strong"));
        Assert.Equal([Workshop.Lab, Workshop.Sum, "10", "4", "40", "46%"], await TextsAsync(
            page, "#flows tbody tr:first-child td"));
        Assert.Equal([Workshop.Sum, Workshop.Store, "5", "5 → 7", "10"], await TextsAsync(page, "#losses td"));
        Assert.Equal(["Proposed layout", "Baseline"], await TextsAsync(page, "figcaption strong"));
        double[] tops =
            await page.EvaluateExpressionAsync<double[]>("[...document.querySelectorAll('figure')].map(f => f.offsetTop)");
        Assert.Equal(tops[0], tops[1]);
    }

    [SkippableFact]
    public async Task Pointing_at_a_department_shows_only_its_flows()
    {
        await using IPage page = await OpenAsync(Workshop.Proposal);

        await page.HoverAsync("[data-end='1']");
        Assert.Equal(["5", "10"], await page.EvaluateExpressionAsync<string[]>(VisibleFlows));
        Assert.Equal([Workshop.Sum, $"from {Workshop.Lab}", $"to {Workshop.Store}"], await TextsAsync(
            page, "#picked :is(h3, td.words)"));

        await page.HoverAsync("h1");
        Assert.Equal(["−1", "2", "5", "10"], await page.EvaluateExpressionAsync<string[]>(VisibleFlows));
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task The_tab_key_reaches_a_department_and_shows_even_its_lightest_flows()
    {
        Problem problem = new RandomProblem(30) { Flows = 400 }.Create();
        await using IPage page = await OpenAsync(Solved(problem));
        string first = problem.Departments[0].Name;
        Assert.InRange((await page.EvaluateExpressionAsync<string[]>(VisibleFlows)).Length, 20, 200);

        await page.Keyboard.PressAsync("Tab");

        Assert.Equal([first], await TextsAsync(page, "#picked h3"));
        Assert.Equal(
            problem.Flows.Count(flow => flow.From == first || flow.To == first),
            (await page.EvaluateExpressionAsync<string[]>(VisibleFlows)).Length);
    }

    [SkippableFact]
    public async Task With_a_hundred_departments_every_name_stays_inside_its_rectangle_or_is_in_the_key()
    {
        string[] words = ["Welding", "Incoming goods inspection", "Härterei & Glühofen", "WWW", "Tool-room/stores"];
        Problem generated = new RandomProblem(100).Create();
        Problem problem = new(
            "hundred", generated.Width, generated.Height, generated.Departments.Select(
                (d, i) => d with { Name = $"{words[i % 5]} {i}" }));
        await using IPage page = await OpenAsync(Solved(problem));

        string[] inside = await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('[data-label]')].filter(label => {
                const name = label.querySelector('text').getBoundingClientRect();
                const room = document.querySelector(`[data-end='${label.dataset.label}']`).getBoundingClientRect();
                return name.left >= room.left && name.right <= room.right && name.top >= room.top && name.bottom <= room.bottom;
            }).map(label => label.querySelector('text').textContent)
            """);
        IEnumerable<string> keyed = (await TextsAsync(page, "#plan .note > text")).Select(note => note.Split(" (")[0]);

        Assert.Empty(problem.Departments.Select(d => d.Name).Except(inside).Except(keyed));
        Assert.True(inside.Count(name => name.Length > 3) > 50);
    }

    public void Dispose() => _folder.Dispose();

    private static Proposal Solved(Problem problem)
    {
        SolveResult result = Solver.Solve(
            problem, new() { Algorithm = Algorithm.Classic, Islands = 2, IslandSize = 200, Generations = 40 });
        return new Proposal([new Plan(problem, Layouts.Place(problem, result.Layout), result)]);
    }

    private static Task<string[]> TextsAsync(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(e => e.textContent)", selector);

    private async Task<IPage> OpenAsync(Proposal proposal)
    {
        string path = _folder.PathOf("report.html");
        LayoutFile.Write(path, proposal);
        IPage page = await browser.NewPageAsync();
        page.Request += (_, e) => _requests.Enqueue(e.Request.Url);
        page.PageError += (_, e) => _complaints.Enqueue(e.Message);
        page.Console += (_, e) => _complaints.Enqueue(e.Message.Text);
        await page.GoToAsync(new Uri(path).AbsoluteUri);
        return page;
    }
}
