# Memetic with default settings against the cost targets, beside Classic and the published layouts.

$reach = 0.01  # percent above a target that still counts as reaching it
$demands = @{ Bays = @{ Seconds = 10; Median = 0.5 }; Slicing = @{ Seconds = 30; Median = 1 } }
$withoutFillers = @{ SC30 = 3559.16; SC35 = 3825.34 }
$problems = @(Select-BenchProblem '*' O7, SC35)
$seeds = "Seeds $($Bench.Seeds -join ', ')"
$stopping = $Bench.FullTime ? 'Runs use all their time.' : 'A run stops when it reaches the target.'

function Invoke-ToTarget([psobject] $Problem, [string] $Structure, [Nullable[double]] $Target, [string[]] $Option) {
    Write-Host "$($Problem.Name), $Structure $Option".Trim()
    $options = @(
        '--structure', $Structure, '--history'
        Limit-Time ($demands[$Structure].Seconds * $Bench.TimeScale)
        if ($Target -and -not $Bench.FullTime) { '--target', ($Target * (1 + $reach / 100)) }
        if ($Option) { $Option }
    )
    Invoke-EachSeed $Problem $options
}

function New-TargetRow([string] $Name, [Nullable[double]] $Target, [double[]] $Cost, [object[]] $Run, [double] $MedianWithin) {
    $best, $median = (Get-Least $Cost), (Get-Median $Cost)
    $row = [ordered]@{ Problem = $Name; Best = Format-Cost $best; Median = Format-Cost $median }
    foreach ($column in 'Target', 'Best, %', 'Median, %', 'Reached', 'Fastest, s', 'Median, s', 'Verdict') { $row[$column] = '' }
    if ($Target) {
        $times = $Run | ForEach-Object { Get-SecondsTo $_ ($Target * (1 + $reach / 100)) }
        $row.Target = Format-Cost $Target
        $row['Best, %'] = Format-Gap $best $Target
        $row['Median, %'] = Format-Gap $median $Target
        $row.Reached = "$($Cost.Where{ (Get-GapPercent $_ $Target) -le $reach }.Count) of $($Cost.Count)"
        $row['Fastest, s'] = Format-Figure (Get-Least $times) 2
        $row['Median, s'] = Format-Figure (Get-Median $times) 2
        $row.Verdict = Format-Verdict ((Get-GapPercent $best $Target) -le $reach -and (Get-GapPercent $median $Target) -le $MedianWithin)
    }
    $row
}

# Fillers are not departments of the plant: Ba12 has twelve.
function Test-Small([psobject] $Problem) {
    [int](Invoke-BenchProgram flp_run $Problem.Source --drop-fillers --settings).Departments -le 15
}

$firstSecond = @()
foreach ($structure in $Bench.Structures) {
    $demand = $demands[$structure]
    $rows = foreach ($problem in $problems) {
        $target = $problem.Targets[$structure]
        $runs = @(Invoke-ToTarget $problem $structure $target)
        $row = New-TargetRow $problem.Name $target $runs.Cost $runs $demand.Median
        $row.Published = Format-Cost (Get-PublishedCost $problem $structure)
        if ($structure -eq 'Bays') {
            $row.Classic = Format-Cost (Get-Least (Invoke-EachSeed $problem ('--algorithm', 'Classic' + (Limit-Generation 300))).Cost)
        }
        $row
        if (Test-Small $problem) {
            $costs = $runs | ForEach-Object { Get-CostAt $_ 1 }
            $firstSecond += New-TargetRow "$($problem.Name), $structure" $target $costs $runs $reach
        }
    }
    Write-Table "quality-$($structure.ToLower())" "$structure in $($demand.Seconds * $Bench.TimeScale) s" (
        "$seeds. $stopping The best must come within $reach% of the target, and the median within $($demand.Median)%. " +
        "Times are those to the target.$(if ($structure -eq 'Bays') { ' Classic is its best after 300 generations.' })") $rows
}
Write-Table quality-small 'Up to 15 departments in 1 s' (
    'The same runs, as they stood after 1 s. The best and the median must reach the target. Fillers do not count as departments.') $firstSecond

$rows = foreach ($problem in $problems | Where-Object { $withoutFillers[$_.Name] -and 'Bays' -in $Bench.Structures }) {
    $runs = @(Invoke-ToTarget $problem Bays $withoutFillers[$problem.Name] '--drop-fillers')
    New-TargetRow $problem.Name $withoutFillers[$problem.Name] $runs.Cost $runs ([double]::PositiveInfinity)
}
Write-Table quality-spare 'Bays with the fillers removed' "$seeds. The solver places the spare floor. The best must reach the target." $rows

if ($Bench.Chosen -and 'Large' -notin $Bench.Chosen) { return }
$limit = Limit-Time (10 * $Bench.TimeScale)
$rows = foreach ($departments in 300, 1000) {
    $problem = New-GeneratedProblem $departments (5 * $departments)
    Write-Host $problem.Name
    $runs = @(Invoke-EachSeed $problem $limit)
    $feasible = $runs.Where{ [double]::IsFinite($_.Cost) }.Count
    $longest, $memory = $runs | Measure-Object Seconds, PeakMB -Maximum | ForEach-Object Maximum
    [ordered]@{
        Problem = $problem.Source
        Feasible = "$feasible of $($runs.Count)"
        'Median cost' = Format-Cost (Get-Median $runs.Cost)
        'Longest, s' = Format-Figure $longest 4
        'Peak, MB' = Format-Figure $memory
        Verdict = Format-Verdict ($feasible -eq $runs.Count -and $longest -le 1.05 * $limit[1] -and -not ($memory -ge 1000))
    }
}
Write-Table quality-large "Large problems in $($limit[1]) s" "$seeds. Every run must be feasible, on time to 5% and under 1 GB." $rows
