using System.Globalization;

namespace FlpTools.Tests.Sheets;

/// <summary>
/// Random plants, written down with random combinations of planners' habits, must read back as they were.
/// </summary>
public class RandomSheetTests
{
    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("FLP_FUZZ_ROUNDS"), out int rounds) ? rounds : 200;

    private static readonly string[][] NameSets =
    [
        ["Goods in", "Press, large", "Café", "R&D", "Machines", "Work area", "Dock", "Line 1", "Line 2", "Storage area",
            "QA; lab", "Warehouse", "Parts", "Staff"],
        ["A", "B", "C", "D", "E", "H", "I", "L", "M", "O", "U", "W", "X", "Y"],
        ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "20", "100"],
        ["D1", "D2", "D3", "M2", "A1", "A2", "X1", "Y1", "X2", "Y2", "E1", "WC-10", "WC-20", "101"],
    ];

    [Fact]
    public void A_plant_reads_back_whatever_habits_its_sheets_combine()
    {
        List<string> faults = [];
        for (int seed = 0; seed < Rounds; seed++)
        {
            Planner planner = new(new Random(seed));
            (string plant, string? flows) = planner.Write();
            Exception? fault = Record.Exception(() =>
            {
                Import read = Import.Text(plant, flows);
                Assert.Equal("200x150.5", read.Floor);
                Assert.Equal(planner.Departments.ToHashSet(), read.Problem.Departments.ToHashSet());
                Assert.Equal(planner.Flows.ToHashSet(), read.Problem.Flows.ToHashSet());
            });
            faults.AddRange(fault is null ? [] : [$"Seed {seed}: {fault.Message}\n{plant}\n{flows}"]);
        }

        Assert.True(faults.Count == 0,
            $"{faults.Count} faults:\n{string.Join('\n', faults.OrderBy(fault => fault.Length).Take(8))}");
    }

    private sealed class Planner
    {
        private readonly Random _random;
        private readonly char _separator;
        private readonly bool _decimalComma;
        private readonly string _nothing;

        public Planner(Random random)
        {
            _random = random;
            (_separator, _nothing) = (Pick(',', ';', '\t'), Pick("", "", "0", "-"));
            _decimalComma = _separator != ',' && Pick(true, false);
            Departments =
                [.. Shuffled(Pick(NameSets)).Take(random.Next(3, 12))
                    .Select(name => new Department(name, random.Next(4, 400) / 4.0, random.Next(2, 6)))];
            Flows = [.. Departments.SelectMany((from, i) =>
                Departments.Where((_, j) => j == i + 1 || (j != i && random.Next(4) == 0))
                .Select(to =>
                    new Flow(from.Name, to.Name,
                        random.Next(2) == 0 ? random.Next(1, 12) : random.Next(1, 2000) / 2.0)))];
        }

        public Department[] Departments { get; }

        public Flow[] Flows { get; }

        public (string Plant, string? Flows) Write()
        {
            List<List<string>> floor = Pick(true, false)
                ? [["Floor width", "200"], ["Floor length", Number(150.5)]]
                : [["Width [mm]", "Length [m]"], ["200000", Number(150.5)]];
            if (_random.Next(3) == 0)
            {
                return (Text(floor, Matrix(withSizes: true)), null);
            }

            List<List<string>> sizes =
                Table([Pick("Department", "Name"), "Area (m²)", "Max ratio"],
                    Departments.Select(d => new[] { d.Name, Number(d.Area), Number(d.MaxAspectRatio!.Value) }),
                    Departments.Sum(d => d.Area), 1);
            List<List<string>> flows = Pick(true, false)
                ? Matrix(withSizes: false)
                : Table(["From", "To", Pick("Flow", "Quantity")],
                    Flows.Select(f => new[] { f.From, f.To, Number(f.Amount) }), Flows.Sum(f => f.Amount), 2);
            return Pick(true, false) ? (Text(floor, sizes), Text(flows)) : (Text(floor, sizes, flows), null);
        }

        private List<List<string>> Table(string[] header, IEnumerable<string[]> rows, double total, int totalColumn)
        {
            string[][] totals = Pick(true, false)
                ? [["Total", totalColumn == 1 ? Number(total) : "", totalColumn == 2 ? Number(total) : ""]]
                : [];
            int[] order = Shuffled([0, 1, 2]);
            return [.. Shuffled(rows).Prepend(header).Concat(totals)
                .Select(row => order.Select(column => row[column]).ToList())];
        }

        private List<List<string>> Matrix(bool withSizes)
        {
            (Department[] columns, bool withTotals, int sizesAt) =
                (Shuffled(Departments), Pick(true, false), Pick(1, -1));
            List<List<string>> rows =
                [Row(Pick("", "From / To", "Department"), columns.Select(d => d.Name), "Total", "Area",
                    "Max aspect ratio")];
            rows.AddRange(Shuffled(Departments).Select(from => Row(
                from.Name, columns.Select(to => Sum(f => f.From == from.Name && f.To == to.Name)),
                    Sum(f => f.From == from.Name), Number(from.Area), Number(from.MaxAspectRatio!.Value))));
            rows.AddRange(
                withTotals ? [Row("Total", columns.Select(to => Sum(f => f.To == to.Name)), Sum(_ => true), "", "")]
                    : []);
            return rows;

            string Sum(Func<Flow, bool> counts) =>
                Flows.Where(counts).Sum(f => f.Amount) is var sum and not 0 ? Number(sum) : _nothing;

            List<string> Row(string label, IEnumerable<string> values, string total, params string[] sizes)
            {
                List<string> row = [label, .. values, .. withTotals ? [total] : Array.Empty<string>()];
                row.InsertRange(sizesAt > 0 ? sizesAt : row.Count, withSizes ? sizes : []);
                return row;
            }
        }

        private string Text(params List<List<string>>[] tables)
        {
            string margin = new(_separator, _random.Next(3));
            return string.Join(
                '\n', Shuffled(tables)
                    .Select(table => Pick("", "", $"{margin}Week 12\n", "Draft\n\n") + string.Concat(table.Select(row =>
                margin + string.Join(_separator, row.Select(cell => cell.Contains(_separator) ? $"\"{cell}\"" : cell))
                    + "\n"))));
        }

        private string Number(double value) =>
            value.ToString(CultureInfo.InvariantCulture).Replace('.', _decimalComma ? ',' : '.');

        private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

        private T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => _random.Next())];
    }
}
