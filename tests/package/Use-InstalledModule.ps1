# Runs the main job, and with -Examples every help example, from the installed module in an empty folder.
# It prints one line a check, "ok" or "FAILED" first.
param([string] $Checkout, [switch] $Examples)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$start = $PWD.Path
# An empty configuration keeps Slurm's commands in the examples from looking for a cluster.
$env:SLURM_CONF = '/dev/null'

function Test-Use([string] $Name, [scriptblock] $Body) {
    Set-Location (New-Item -ItemType Directory (Join-Path $start ([guid]::NewGuid())))
    try {
        & $Body *>&1 | Out-String | Out-Null
        "ok $Name"
    }
    catch { "FAILED $($Name): $($_.Exception.Message -replace '\s+', ' ')" }
}

Test-Use 'the installed module runs the main job with its own native library' {
    $base = (Get-Command Import-Problem).Module.ModuleBase
    if ($base.StartsWith($Checkout)) { throw "The module came from $base." }
    Copy-Item "$base/examples" . -Recurse
    $stop = $Examples ? @{} : @{ Generations = 2 }
    Import-Problem examples/F40.txt | Invoke-FlpSolve -Islands 15 @stop | Export-Csv result.csv

    $row = Import-Csv result.csv
    $problem = Import-Problem examples/F40.txt
    $measured = Measure-FlpLayout -Problem $problem -Placement ($row | Get-FlpPlacement -Problem $problem)
    if ([Math]::Abs($measured.Cost / $row.Cost - 1) -gt 1e-9) { throw "The layout costs $($measured.Cost), not $($row.Cost)." }
    if ($Examples -and -not $measured.Feasible) { throw 'The layout is not feasible.' }
    $library = (Get-Process -Id $PID).Modules.FileName -like '*libflp.so'
    if ($library -notlike "$base/runtimes/*" -or -not $library) { throw "The native library came from '$library'." }
}
if (-not $Examples) { return }

foreach ($command in Get-Command -Module FlpTools -CommandType Cmdlet) {
    $samples = @((Get-Help $command.Name -Full).examples.example | Where-Object { $_.code })
    if (-not $samples) { "FAILED $command has no help example." }
    foreach ($sample in $samples) {
        Test-Use "$command, $($sample.title.Trim('- '))" ([scriptblock]::Create($sample.code))
    }
}
