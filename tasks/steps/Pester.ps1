Import-Pester
$ErrorActionPreference = 'Continue' # as in a user's session
$result = Invoke-Pester -Path "$RepositoryRoot/tests/module" -PassThru

$result.Skipped | ForEach-Object { Write-Host "skipped: $($_.ExpandedPath)" }
$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
Add-RunnerTally Pester $result.PassedCount $failed $result.SkippedCount

if ($env:FLP_REQUIRE_GPU) {
    Invoke-Check 'the tests tagged Gpu ran on a real device' {
        $tests = @($result.Tests | Where-Object { 'Gpu' -in $_.Tag + $_.Block.Tag + $_.Block.Parent.Tag })
        if (-not $tests -or ($tests | Where-Object Result -NE Passed)) { throw 'Not all of them passed.' }
    }
}
