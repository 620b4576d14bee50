Invoke-Check 'C# follows .editorconfig and the analyzers (mend with dotnet format)' {
    Invoke-Program dotnet format "$RepositoryRoot/FlpTools.slnx" --verify-no-changes --no-restore
}
