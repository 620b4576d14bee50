Invoke-Check 'C# follows .editorconfig and the analyzers (mend with dotnet format)' {
    Invoke-Program dotnet format "$RepositoryRoot/FlpTools.slnx" --verify-no-changes --no-restore
}

# These are outside the solution; the analyzers see them when their own steps compile them.
Invoke-Check 'the generator and the C# example are formatted' {
    Invoke-Program dotnet format whitespace --folder --verify-no-changes --include interop/FlpTools.Generator/ examples/
}
