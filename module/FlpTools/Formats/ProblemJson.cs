namespace FlpTools.Formats;

internal static class ProblemJson
{
    public static bool Recognises(string path, string text) => false;

    public static ProblemDraft Read(string path, string text) => throw new NotImplementedException();
}
