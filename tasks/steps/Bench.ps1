Invoke-Check 'every benchmark runs, for a moment' {
    & "$RepositoryRoot/tasks/Bench.ps1" -Quick -NoBuild
}
