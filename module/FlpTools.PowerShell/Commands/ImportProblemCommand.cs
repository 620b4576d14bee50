namespace FlpTools.PowerShell;

[Cmdlet(VerbsData.Import, "Problem", DefaultParameterSetName = nameof(Path))]
[Alias("Import-FlpProblem")]
[OutputType(typeof(Problem))]
public sealed class ImportProblemCommand : ProblemMakingCmdlet
{
    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    protected override void ProcessRecord()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string path in literal ? LiteralPath : Path)
        {
            IReadOnlyList<string> files = [];
            Attempt(() => files = literal ? [ResolveLiteralPath(path)] : ResolveWildcardPath(path));
            foreach (string file in files)
            {
                Attempt(() => WriteProblem(ProblemFile.Read(file, Options), (nameof(LiteralPath), file)));
            }
        }
    }
}
