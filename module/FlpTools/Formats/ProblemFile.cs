using FlpTools.Formats;

namespace FlpTools;

/// <summary>Reads and writes problems in every format.</summary>
public static class ProblemFile
{
    /// <exception cref="FlpException">The file cannot be read, or holds no valid problem.</exception>
    public static Problem Read(string path, ImportOptions? options = null)
    {
        options ??= new();
        return ReadDraft(path, InputFile.ReadBytes(path), options).Build(options);
    }

    private static ProblemDraft ReadDraft(string path, byte[] bytes, ImportOptions options)
    {
        string text = InputFile.Decode(bytes);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new FlpException("the file is empty.", new Place(path, "line 1"));
        }

        if (ProblemJson.Recognises(path, text))
        {
            return ProblemJson.Read(path, text);
        }

        if (BenchmarkFormat.Recognises(path, text, options))
        {
            return BenchmarkFormat.Read(path, text);
        }

        throw new FlpException("this is neither the benchmark format nor JSON.", new Place(path));
    }
}
