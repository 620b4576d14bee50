namespace FlpTools.Formats;

internal static class BenchmarkFormat
{
    public static bool Recognises(string path, string text, ImportOptions options) => false;

    public static ProblemDraft Read(string path, string text) => throw new NotImplementedException();
}
