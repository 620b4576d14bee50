# The paper's experiments, on the CPU and on the first real GPU.

$backends = @($Bench.Devices.Backend | Select-Object -Unique)
$sizes = $Bench.Quick ? (7, 40) : (7, 12, 20, 35, 62, 100, 125)

# The shortest of three runs in one process, so that starting threads or a GPU does not hide a short step.
function Measure-Warm([psobject] $Problem, [string] $Backend, [object[]] $Option) {
    $options = '--structure', 'VerticalBays', '--backend', $Backend, '--seed', '1,1,1' + $Option
    Get-Least (Invoke-Run $Problem $options).Seconds
}

# Each pair is timed through flp.h, in a run that does as little besides that step as the settings allow.
$pairs = @(
    @{ Figure = 6; Old = 'INI_FS1'; New = 'INI_FS2'; Generations = 1; Option = '--crossover 0 --mutation 0' }
    @{ Figure = 7; Old = 'INI_BD1'; New = 'INI_BD2'; Generations = 1; Option = '--crossover 0 --mutation 0' }
    @{ Figure = 9; Old = 'SEL_TN'; New = 'SEL_RL'; Generations = 50; Option = '--crossover 0 --mutation 0 --migrants 0' }
    @{ Figure = 10; Old = 'MUT_M1'; New = 'MUT_M2'; Generations = 30; Option = '--crossover 0 --mutation 1 --migrants 0' }
    @{ Figure = 13; Old = 'MIG_I'; New = 'MIG_G'; Generations = 50; Option = '--crossover 0 --mutation 0 --interval 1 --migrants 250' }
)
$problems = $sizes | ForEach-Object { New-GeneratedProblem $_ $_ }
$charts = @()
$rows = foreach ($pair in $pairs) {
    Write-Host "$($pair.New) against $($pair.Old)"
    $options = '--algorithm', 'Classic' + (Limit-Generation $pair.Generations) + (-split $pair.Option) + '--variants'
    $bySize = foreach ($problem in $problems) {
        $row = [ordered]@{ Departments = $problem.Departments }
        foreach ($backend in $backends) {
            $old, $new = $pair.Old, $pair.New | ForEach-Object { Measure-Warm $problem $backend ($options + $_) }
            $row[$backend] = Format-Figure ($old / $new)
        }
        $row
    }
    $charts += New-BarChart "As Figure $($pair.Figure): $($pair.New) against $($pair.Old)" 'Times as fast' $bySize $backends
    foreach ($backend in $backends) {
        $row = [ordered]@{ Pair = "$($pair.New) against $($pair.Old)"; 'Back end' = $backend }
        $bySize | ForEach-Object { $row["n = $($_.Departments)"] = $_[$backend] }
        $row
    }
}
Write-Table paper-variants 'Each pair of variants (Figures 6, 7, 9, 10 and 13)' (
    'How many times as fast a run of 15 x 500 is with the improved step, on generated problems of n departments and n flows. ' +
    'Other steps are switched off where a setting allows it. Scoring and copying remain, so a ratio is nearer to 1 than that of the step alone.') $rows
Write-Chart paper-variants $charts

$first = @{}
$generations = Limit-Generation 3000
$rows = foreach ($islands in 15, 30, 45, 90) {
    $problem = New-GeneratedProblem (900 / $islands) 0
    $options = (-split "--algorithm Classic --islands $islands --island-size 5 --crossover 0 --mutation 0 --interval 1 --migrants")
    $row = [ordered]@{ 'Blocks x threads' = "$islands x $(5 * $problem.Departments)" }
    foreach ($backend in $backends) {
        $with, $without = 5, 0 | ForEach-Object { Measure-Warm $problem $backend ($options + $_ + $generations) }
        $first[$backend] ??= $with
        $row["$backend, with"] = Format-Figure (1e6 * $with / $generations[1])
        $row["$backend, without"] = Format-Figure (1e6 * $without / $generations[1])
        $row[$backend] = Format-Figure ($with / $first[$backend])
    }
    $row
}
Write-Table paper-migration "Migration's blocks against threads (Figure 15)" (
    'An island is a block and a migrating gene is a thread: 5 migrants an island, 4,500 genes in all. Microseconds for a generation ' +
    'with and without migration, on islands of 5, and the time with migration over that of the first row.') $rows
Write-Chart paper-migration (New-BarChart 'As Figure 15: a generation with migration' 'Time over that of 15 x 300' $rows $backends)

$problems = @(Select-BenchProblem '*' O7, G40)
if (-not $Bench.Chosen) { $problems += ($Bench.Quick ? 125 : (50, 80, 125)) | ForEach-Object { New-GeneratedProblem $_ ($_ * $_ / 4) } }
$versions = foreach ($backend in $backends) { 'Conventional', 'Classic' | ForEach-Object { "$_ on $backend" } }
$run = '--structure', 'VerticalBays' + (Limit-Generation 100)
$rows = foreach ($problem in $problems | Sort-Object Departments, Name) {
    Write-Host $problem.Name
    $sequential = (Invoke-Run $problem ($run + '--algorithm', 'Classic', '--backend', 'Sequential')).Seconds
    $row = [ordered]@{ Problem = $problem.Name; Departments = $problem.Departments; 'Sequential, s' = Format-Figure $sequential }
    foreach ($version in $versions) {
        $algorithm, $backend = $version -split ' on '
        $seconds = Measure-Warm $problem $backend ('--algorithm', $algorithm + (Limit-Generation 100))
        $row["$version, s"] = Format-Figure $seconds
        $row[$version] = Format-Figure ($sequential / $seconds)
    }
    $row
}
Write-Table paper-speedup 'Both versions against Sequential (Figures 16 and 17)' (
    '15 x 500, 100 generations, VerticalBays: seconds, and how many times as fast as one run of Classic on Sequential. ' +
    'Parallel times are the best of three on one engine. At best, the paper reports 20 for its previous version and 84 for its improved one.') $rows
Write-Chart paper-speedup @(
    New-BarChart 'As Figure 16: time on the larger problems' Seconds ($rows | Select-Object -Last 8) (@('Sequential') + $versions).ForEach{ "$_, s" } -LogY
    New-BarChart 'As Figure 17: speed against Sequential' 'Times as fast' $rows $versions
)
