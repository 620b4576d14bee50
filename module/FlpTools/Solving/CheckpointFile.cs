using System.Diagnostics;
using FlpTools.Formats;
using FlpTools.Native;

namespace FlpTools;

/// <summary>
/// The file that one run saves itself to. Its contents, with their version and checksum, are the library's.
/// </summary>
internal sealed class CheckpointFile(string path, NativeSolver solver, Action<string> warn)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private readonly Stopwatch _sinceSaving = Stopwatch.StartNew();
    private bool _failing;

    /// <summary>
    /// The file of a command's first run is the one named; the second run of state.flp uses state.2.flp.
    /// </summary>
    public static string PathOfRun(string path, int run) =>
        run == 1 ? path : $"{Path.ChangeExtension(path, null)}.{run}{Path.GetExtension(path)}";

    /// <summary>Continues from the file if there is one, and makes sure that saving can work.</summary>
    public bool Resume()
    {
        bool exists = Path.Exists(path);
        if (exists)
        {
            byte[] state = InputFile.ReadBytes(path, Array.MaxLength);
            try
            {
                solver.Restore(state);
            }
            catch (FlpException e) when (e.Fault == Fault.InvalidInput)
            {
                throw new FlpException(
                    $"{e.Cause} The file is untouched: delete it, or name another checkpoint.", new Place(path));
            }
        }

        AtomicFile.CheckWritable(path);
        return exists;
    }

    public void SaveIfDue()
    {
        if (_sinceSaving.Elapsed >= Interval)
        {
            Save();
        }
    }

    /// <summary>A full disk must not cost the user the run as well, so a failure is only a warning.</summary>
    public void Save()
    {
        try
        {
            AtomicFile.Write(path, stream => stream.Write(solver.Save()));
            _failing = false;
        }
        catch (FlpException e) when (e.Fault is Fault.FileAccess or Fault.LimitExceeded)
        {
            if (!_failing)
            {
                warn($"The checkpoint was not saved. {e.Message}");
            }

            _failing = true;
        }

        _sinceSaving.Restart();
    }
}
