$report = "$env:FLP_STEP_LOGS/Xunit.trx"
dotnet test "$RepositoryRoot/tests/managed" --no-build --configuration Release --logger "trx;LogFileName=$report"
$exitCode = $LASTEXITCODE

$outcomes = @(([xml](Get-Content -LiteralPath $report -Raw)).TestRun.Results.UnitTestResult.outcome)
$passed, $skipped = ($outcomes -eq 'Passed').Count, ($outcomes -eq 'NotExecuted').Count
Add-RunnerTally xunit $passed ($outcomes.Count - $passed - $skipped) $skipped $exitCode
