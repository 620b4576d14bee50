using System.Text.RegularExpressions;

namespace FlpTools.Sheets;

internal enum Role
{
    None,

    /// <summary>The corner of a from-to chart.</summary>
    Corner,
    Name,
    Id,
    Description,
    Dock,
    Area,
    Ratio,
    MinSide,
    Width,
    Length,
    Height,
    X,
    Y,
    CentreX,
    CentreY,
    RightX,
    TopY,
    From,
    To,
    Flow,
    UnitCost,
    Rating,
    Rule,
    Wall,
    AdjacentTo,
    ApartFrom,
    Distance,
    Metric,
    Unit,
    Total,

    /// <summary>A column that planners keep and a layout does not need.</summary>
    Note,
}

/// <summary>
/// The words that planners use for each heading. A whole heading must match: "Storage area" is a name.
/// </summary>
internal static class Vocabulary
{
    private const string Department =
        "(departments?|depts?|dep|dpt|activity|activities|rooms?|work ?cent(er|re)s?|(work ?)?stations?|work area|"
            + "machines?|cell|section|zone|" +
        "function|process|facility|facilities|location|abteilung(en)?|bereich|departement|departamento|reparto|"
            + "afdeling|atelier)";

    private const string Floor =
        "(floor|shop ?floor|facility|building|plant|hall|halle|site|factory|warehouse|layout|overall|total)";
    private const string Sides = $"(({Floor} ){{1,2}}|{Department} )?";
    private const string OfFloor = $"( {Floor}| x| y)?";
    private const string Most = "(max|maximum|maximal|maximales|greatest|largest|highest)";
    private const string Least = "(min|minimum|minimal|minimale|least|shortest|smallest)";
    private const string Centre = "(center|centre|centroid|mid|c)";
    private const string Position =
        "(pos|position|coord|coordinate|location|origin|corner|start|min|lower left|bottom left|dock|door)";
    private const string Loads =
        "(flows?|quantity|quantities|qty|trips?|loads?|volume|amount|moves?|movements?|pallets?|frequency|traffic|"
            + "transports?|journeys?|" +
        "throughput|intensity|weight|tons?|tonnes?|kg|pieces|pcs|parts|count|value|menge|fluss|materialfluss|fahrten|"
            + "anzahl|flux|quantite|flujo|cantidad)";

    private static readonly HashSet<string> Fillers =
    [
        .. ("the of an required requirement requirements req reqd needed need needs net gross planned allowed "
            + "allowable permitted average avg approx available usable inside interior " +
            "per pro daily weekly monthly yearly annual hourly day week wk month year yr shift hour hr tag woche")
                .Split(' '),
    ];

    // The first match wins.
    private static readonly (Role Role, Regex Pattern)[] Patterns =
    [
        Entry(Role.Corner,
            $"(from|source|origin|von|de)( {Department})? (to|destination|target|nach|vers|a)( {Department}| chart| "
                + "matrix)?|to from"),
        Entry(Role.Name,
            $"{Department}( ?name)?|names?( {Department})?|area name|label|bezeichnung|nom|nombre|nome|naam"),
        Entry(Role.Id, $"({Department} )?(no|nr|num|number|nummer|id|code|index|key|abbreviation|short name)"),
        Entry(Role.Description, $"({Department} )?(description|desc|title)"),
        Entry(Role.Dock, "((loading |fixed )?(dock|door|gate|point|entrance)s? ?(or )?){1,2}(name)?"),
        Entry(Role.Area,
            $"({Least} |target )?(({Floor}|{Department}) ){{0,2}}(area|areas|space|floor ?space|footprint|size|"
                + "(surface|square) (area|footage)|" +
            $"flache|flaeche|flachenbedarf|surface|superficie|oppervlakte)( {Department})?"),
        Entry(Role.Ratio,
            $"({Most} )?(aspect( ?ratio)?|(side |shape )?ratio|shape (factor|limit)|ar|(length (to )?width|l w) ratio|"
                + $"seitenverhaltnis)( {Most}| limit| ub)?|" +
            $"{Most} (length (to )?width|l w)|maxaspectratio|maxratio"),
        Entry(Role.MinSide,
            $"{Least} (side|width|length|dimension|edge|breite|seitenlange)( length)?|(side|width|length)( length)? "
                + $"{Least}|minside|mindestbreite"),
        Entry(Role.Width,
            $"{Sides}(width|w|breadth|dx|size x|x size|breite|hallenbreite|largeur|ancho){OfFloor}|floorwidth"),
        Entry(Role.Length,
            $"{Sides}(length|lenght|l|len|lange|laenge|hallenlange|longueur|largo){OfFloor}|floorlength"),
        Entry(Role.Height,
            $"{Sides}(height|h|depth|dy|size y|y size|hohe|tiefe|hauteur|profondeur|alto){OfFloor}|floorheight"),
        Entry(Role.X, $"({Position} )?x( ?[01]| ?{Position})?|left( x)?|x left"),
        Entry(Role.Y, $"({Position} )?y( ?[01]| ?{Position})?|bottom( y)?|y bottom"),
        Entry(Role.CentreX, $"{Centre} ?x|x ?{Centre}"),
        Entry(Role.CentreY, $"{Centre} ?y|y ?{Centre}"),
        Entry(Role.RightX, "x ?(2|max|end)|max x|right"),
        Entry(Role.TopY, "y ?(2|max|end)|max y|top"),
        Entry(Role.From,
            $"(from|source|src|origin|sender|start|first|von|quelle|de|origen|origine)( {Department}| area)?( name| id|"
                + $" no)?|{Department} ?(from|1|a|i)"),
        Entry(Role.To,
            "(to|destination|dest|dst|target|sink|receiver|end|second|other|with|and|nach|ziel|senke|vers|destino)( "
                + $"{Department}| area)?( name| id| no)?|{Department} ?(to|2|b|j)"),
        Entry(Role.UnitCost,
            "((unit|handling|transport|transportation|move|material|trip) ){0,2}(costs?|kosten|cout|price|rate)( (a|"
                + "and|unit|trip|load|move|pallet|distance|factor|metre|meter|m|ft|foot|cost|eur|usd|gbp|kg|ton|tonne|"
                + "piece|part))*|unitcost"),
        Entry(Role.Flow, $"((number|no|material|unit|transport) )?{Loads}( {Loads}| rate| moved| a)?"),
        Entry(Role.Rating, "(closeness|proximity|rel|relationship)( rating| code| value)?|rating|importance"),
        Entry(Role.Rule,
            "(rule|constraint|relation|requirement|restriction|condition|regel)s?( type| kind)?|type|kind|must( be)?"),
        Entry(Role.Wall,
            "(must )?(be )?(touch |touches |on |at |which )?((outside|outer|exterior|external) )?wall( side| rule)?|"
                + "outside|aussenwand"),
        Entry(Role.AdjacentTo,
            "(must )?(be )?(adjacent( to)?|adjacency|next to|beside|adjoins?|neighbou?rs?|shares? (a )?wall( with)?)"),
        Entry(Role.ApartFrom, "(must )?(be |keep |stay )?((apart|away|separate|far)( from)?)"),
        Entry(Role.Metric, "(distance )?(metric|measure)|distance (type|method)"),
        Entry(Role.Distance, $"({Least} )?(distances?|dist|gap|separation|clearance|abstand)( apart)?|at least"),
        Entry(Role.Unit, "((length|area) )?(units?|uom|einheit)( measure| length)?"),
        Entry(Role.Total,
            "((grand|sub|row|column|col) ?)?(totals?|sums?|summe|gesamt|totaal|totale|somme|σ)( .*)?|.* (total|sum)"),
        Entry(Role.Note,
            "remarks?|notes?|comments?|reasons?|why|bemerkung(en)?|kommentar|owner|manager|colou?r|employees|headcount|"
                + "staff|people|workers|product|date|status"),
    ];

    private static readonly Regex FloorWord = new($@"\b{Floor}", RegexOptions.ExplicitCapture);

    public static Role RoleOf(string phrase)
    {
        var words = phrase.Split(' ').Where(word => !Fillers.Contains(word)).ToList();
        var core = words.Count > 0 ? string.Join(' ', words) : phrase;
        return Array.Find(Patterns, entry => entry.Pattern.IsMatch(core)).Role;
    }

    public static bool NamesFloor(string phrase) => FloorWord.IsMatch(phrase);

    private static (Role, Regex) Entry(Role role, string pattern) =>
        (role, new Regex($"^({pattern})$", RegexOptions.ExplicitCapture));
}
