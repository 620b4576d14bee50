using System.Xml.Linq;

namespace FlpTools.Drawing;

/// <summary>
/// The departments' rectangles and names. A name that does not fit becomes a number that a key explains.
/// </summary>
internal sealed class DepartmentMarks
{
    private const double WidestStrip = 90;

    private readonly Plan _plan;
    private readonly HashSet<string> _atFault;
    private readonly NameLabel?[] _labels;
    private readonly string?[] _keys;
    private readonly Box[] _seats;

    /// <param name="detailed">Whether labels give the sides, and names that do not fit get a number.</param>
    public DepartmentMarks(Plan plan, PlanScale scale, Tags tags, bool detailed)
    {
        _plan = plan;
        _atFault = [.. plan.Measurement.DepartmentsAtFault];
        Rooms = [.. plan.Placements.Select(scale.Of)];
        double size = Math.Round(
            Math.Clamp(Math.Sqrt(Rooms.Average(room => room.Width * room.Height)) / 10.5, 11, detailed ? 16 : 12));
        _labels = [.. plan.Placements.Select(
            (place, i) => NameLabel.Fit(place.Department, detailed ? Sides(i) : null, Rooms[i], size))];
        _keys = new string?[Rooms.Length];
        _seats = [.. _labels.Select((label, i) => label is null ? default : tags.Take(Seat(label.Box, Rooms[i])))];

        // A number must not be mistaken for a department of that name.
        Queue<string> numbers = new(Enumerable.Range(1, (2 * Rooms.Length) + plan.Problem.Docks.Count)
            .Select(number => Words.Number(number)).Where(number => plan.Problem.IndexOf(number) < 0));
        foreach (int i in Enumerable.Range(0, Rooms.Length).Where(i => detailed && _labels[i] is null))
        {
            string key = _keys[i] = plan.NameOf(i).Length <= 3 ? plan.NameOf(i) : numbers.Dequeue();
            Spot along = Rooms[i].Width > Rooms[i].Height ? new Spot(1, 0) : new Spot(0, 1);
            _seats[i] = tags.Claim(Seat(KeyBox(key, Rooms[i].Centre), Rooms[i]), along);
        }
    }

    public Box[] Rooms { get; }

    /// <summary>
    /// Where each department's arrows start and end: around its label if that is central, but inside its walls.
    /// </summary>
    public IEnumerable<Box> Anchors => Rooms.Zip(_seats, (room, seat) => seat.Contains(room.Centre)
        ? Box.Around(
            room.Centre, Math.Clamp(room.Width - 8, 0, seat.Width + 8), Math.Clamp(room.Height - 8, 0, seat.Height + 8))
        : Box.Around(room.Centre, 4, 4));

    public IEnumerable<Note> Key => Enumerable.Range(0, Rooms.Length)
        .Where(i => _keys[i] is { } key && key != _plan.NameOf(i))
        .Select(i => new Note(KeyTag(_keys[i]!, default), $"{_plan.NameOf(i)} ({Sides(i)})"));

    public static XElement AtFault(XElement rectangle) =>
        rectangle.Filled("none").Stroked(Palette.Fault, 2).With("stroke-dasharray", "6 3");

    public XElement DrawRoom(int i) => Svg.Group(
        "department",
        Svg.Tooltip($"{_plan.NameOf(i)}: {Sides(i)}, area {Area(i)}"),
        Svg.Rect(Rooms[i]).Filled(Palette.Department(i)).Stroked(Palette.Partition));

    public XElement? DrawFault(int i) => !IsAtFault(i) ? null
        : AtFault(Svg.Rect(Rooms[i].Grown(-Math.Min(2, Math.Min(Rooms[i].Width, Rooms[i].Height) / 4))))
            .With("class", "fault");

    public XElement? DrawName(int i) => _labels[i] is { } label
        ? (label with { Centre = _seats[i].Centre }).Draw(Palette.Department(i))
        : _keys[i] is { } key ? KeyTag(key, _seats[i].Centre) : null;

    /// <summary>
    /// Strips side by side have their centres in a row, so a label moves to the end and leaves that to the arrows.
    /// </summary>
    private static Box Seat(Box label, Box room) => room switch
    {
        { Width: < WidestStrip } when room.Height > Math.Max(4 * room.Width, (2 * label.Height) + 100) =>
            label with { Top = room.Top + 12 },
        { Height: < WidestStrip } when room.Width > Math.Max(4 * room.Height, (2 * label.Width) + 100) =>
            label with { Left = room.Left + 12 },
        _ => label,
    };

    private static Box KeyBox(string key, Spot centre) =>
        Box.Around(centre, Math.Max(15, TextWidth.Of(key, 9) + 7), 15);

    private static XElement KeyTag(string key, Spot centre) => Svg.Group(
        "label",
        Svg.Rect(KeyBox(key, centre)).With("rx", 7.5).Filled(Palette.Paper).Stroked(Palette.Ink, 0.8),
        Svg.Text(key, centre, 9, "middle").Bold());

    private bool IsAtFault(int i) => _atFault.Contains(_plan.NameOf(i));

    private string Area(int i) => Figures.Rounded(_plan.Placements[i].Width * _plan.Placements[i].Height);

    private string Sides(int i) => Figures.Sides(_plan.Placements[i].Width, _plan.Placements[i].Height);
}
