using System.Text.RegularExpressions;
using FlpTools.Formats;

namespace FlpTools.Sweeps;

/// <summary>
/// The part of a sweep's folder for one problem: a copy of it, its rows, and the files of unfinished solves. A name
/// stands for one problem there, since rows tell problems apart by their names alone.
/// </summary>
internal sealed partial class ProblemFolder
{
    public const string ProblemName = "problem.json";

    private ProblemFolder(string root, Problem problem, string text) =>
        (Root, Problem, Fingerprint) = (root, problem, FingerprintOf(text));

    public string Root { get; }

    public Problem Problem { get; }

    /// <summary>Of the stored copy, which is never rewritten. Each row holds it too.</summary>
    public string Fingerprint { get; private set; }

    public bool HasStoredCopy { get; private set; }

    public string RowsPath => RowsIn(Root);

    public string WorkPath => Path.Join(Root, "unfinished");

    private string ProblemPath => Path.Join(Root, ProblemName);

    /// <summary>The folder that a problem has or would get in a sweep. Nothing is written.</summary>
    /// <exception cref="FlpException">The sweep holds another problem of this name.</exception>
    public static ProblemFolder For(string sweep, Problem problem)
    {
        string stem = Unsafe().Replace(problem.Name, "_");
        string name = $"{stem[..Math.Min(stem.Length, 32)]}-{Digest.Of(problem.Name, 12)}";
        ProblemFolder folder = new(Path.Join(sweep, name), problem, TextOf(problem));
        folder.AdoptStoredCopy();
        return folder;
    }

    public static ProblemFolder Open(string root)
    {
        string path = Path.Join(root, ProblemName);
        try
        {
            string text = InputFile.Decode(InputFile.ReadBytes(path));
            return new(root, ProblemJson.Read(path, text).Build(new()), text) { HasStoredCopy = true };
        }
        catch (FlpException e) when (e.Fault == Fault.InvalidInput)
        {
            throw new FlpException(
                $"{e.Cause} Delete this damaged copy; the sweep stores it again and keeps the rows.",
                e.Place,
                inner: e);
        }
    }

    /// <summary>The problems' folders in a sweep, whatever else users keep there.</summary>
    public static IEnumerable<string> FindAll(string sweep) => Disk.Use(sweep, () => Directory.GetDirectories(sweep))
        .Where(root => FolderName().IsMatch(Path.GetFileName(root)) && Directory.Exists(RowsIn(root)));

    public static string RowsIn(string root) => Path.Join(root, "rows");

    public static string TextOf(Problem problem)
    {
        using StringWriter text = new() { NewLine = "\n" };
        ProblemJsonWriter.Write(problem, text);
        return text.ToString();
    }

    /// <summary>Makes the folder ready for solves.</summary>
    public void Create(CancellationToken cancellation)
    {
        Disk.CreateFolder(WorkPath);
        using (Claim.Await(Path.Join(WorkPath, "problem.lock"), cancellation))
        {
            if (!AdoptStoredCopy())
            {
                AtomicFile.WriteText(ProblemPath, writer => writer.Write(TextOf(Problem)));
            }
        }

        Disk.CreateFolder(RowsPath);
    }

    private static string FingerprintOf(string text) => Digest.Of(text.ReplaceLineEndings("\n"));

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex Unsafe();

    [GeneratedRegex("^[A-Za-z0-9_]*-[0-9a-f]{12}$")]
    private static partial Regex FolderName();

    private bool AdoptStoredCopy()
    {
        if (!File.Exists(ProblemPath))
        {
            return false;
        }

        // An earlier release may have spelt the same problem differently.
        ProblemFolder stored = Open(Root);
        if (stored.Fingerprint != Fingerprint && TextOf(stored.Problem) != TextOf(Problem))
        {
            throw new FlpException(
                $"the problem {Words.Quote(Problem.Name)} has changed since this sweep began, "
                + "so old and new rows cannot be compared. "
                + "Use another -Directory, give the problem another name, or delete this folder with its rows.",
                new Place(Root));
        }

        (Fingerprint, HasStoredCopy) = (stored.Fingerprint, true);
        return true;
    }
}
