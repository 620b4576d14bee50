# Runs the programs of tests/bench, and saves each run's row as soon as it ends.

# Takes a program's name and its arguments, and returns the CSV rows that it prints.
function Invoke-BenchProgram {
    $name, $arguments = $args
    Invoke-Program (Join-Path $BuildRoot native $name) $arguments | ConvertFrom-Csv
}

function Open-RunLog([string] $Part) {
    $Bench.Log = Join-Path $Bench.Folder "$($Part.ToLower())-runs.csv"
    $Bench.Saved = @{}
    if (-not (Test-Path -LiteralPath $Bench.Log)) { return }
    if ($Bench.Resume) { $Bench.Saved = Import-Csv -LiteralPath $Bench.Log | Group-Object Command -AsHashTable -AsString }
    else { Move-Item -LiteralPath $Bench.Log "$($Bench.Log).previous" -Force }
}

# One process. An infeasible run's cost counts as infinite, so that it is the worst in every comparison.
function Invoke-Run([psobject] $Problem, [object[]] $Option, [string] $Program = 'flp_run', [int] $Repeat = 1) {
    $arguments = @($Option | ForEach-Object { $_ } | ForEach-Object { "$_" }) -ne ''
    $command = "$Program $(Split-Path -Leaf $Problem.Source) $arguments #$Repeat"
    if (-not $Bench.Saved[$command]) {
        $Bench.Saved[$command] = Invoke-BenchProgram $Program $Problem.Source $arguments |
            Select-Object @{ Name = 'Command'; Expression = { $command } }, *
        $Bench.Saved[$command] | Export-Csv -LiteralPath $Bench.Log -Append
    }
    foreach ($row in $Bench.Saved[$command]) {
        [pscustomobject]@{
            Cost = $row.Feasible -eq 1 ? [double]$row.Cost : [double]::PositiveInfinity
            Generations = [long]$row.Generations
            Seconds = [double]$row.Seconds
            Layout = $row.Layout
            PerSecond = [double]$row.Evaluations / [double]$row.Seconds
            PeakMB = $row.PeakMB ? [double]$row.PeakMB : [double]::NaN
            History = @((-split $row.History) -ne '' | ForEach-Object {
                    $seconds, $cost = $_ -split ':'
                    [pscustomobject]@{ Seconds = [double]$seconds; Cost = [double]$cost }
                })
        }
    }
}

function Invoke-EachSeed([psobject] $Problem, [object[]] $Option) {
    foreach ($seed in $Bench.Seeds) { Invoke-Run $Problem ($Option + '--seed', $seed) }
}

# The best of three processes for each named contender, which is a program and its options. Each process pays for its
# own set-up. Contenders take turns, so that a machine whose speed drifts treats them alike.
function Invoke-InTurn([psobject] $Problem, [System.Collections.IDictionary] $Contender) {
    $fastest = @{}
    foreach ($repeat in 1..($Bench.Quick ? 1 : 3)) {
        foreach ($name in $Contender.Keys) {
            $program, $options = $Contender[$name]
            $run = Invoke-Run $Problem $options $program $repeat
            if (-not $fastest[$name] -or $run.PerSecond -gt $fastest[$name].PerSecond) { $fastest[$name] = $run }
        }
    }
    $fastest
}

function Invoke-Fastest([psobject] $Problem, [object[]] $Option, [string] $Program = 'flp_run') {
    (Invoke-InTurn $Problem @{ Only = @($Program) + $Option }).Only
}

# How many generations fit into the time, so that other runs can be given the same work.
function Measure-Generation([psobject] $Problem, [object[]] $Option, [double] $Seconds) {
    [math]::Max(1, (Invoke-Run $Problem ($Option + (Limit-Time $Seconds))).Generations)
}

# Options for a run's length, which -Quick cuts down.
function Limit-Time([double] $Seconds) { '--seconds', ($Bench.Quick ? 0.15 : $Seconds) }
function Limit-Generation([int] $Count) { '--generations', ($Bench.Quick ? [int][math]::Ceiling($Count / 50) : $Count) }

function Get-Least([double[]] $Value) { ($Value | Measure-Object -Minimum).Minimum }

function Get-Median([double[]] $Value) {
    $sorted = @($Value | Sort-Object)
    ($sorted[($sorted.Count - 1) -shr 1] + $sorted[$sorted.Count -shr 1]) / 2
}

# The best feasible cost that a run had by then.
function Get-CostAt([psobject] $Run, [double] $Seconds) {
    Get-Least (@([double]::PositiveInfinity) + $Run.History.Where{ $_.Seconds -le $Seconds }.ForEach{ $_.Cost })
}

function Get-SecondsTo([psobject] $Run, [double] $Cost) {
    Get-Least (@([double]::PositiveInfinity) + $Run.History.Where{ $_.Cost -le $Cost }.ForEach{ $_.Seconds })
}

function Get-GapPercent([double] $Cost, [double] $Reference) { 100 * ($Cost - $Reference) / [math]::Abs($Reference) }
