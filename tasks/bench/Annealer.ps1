# Memetic's median after 2 s against the plain annealer's best after 10 s, both on every core.

$cores = $Bench.Devices[0].Processors
$memeticTime, $annealerTime = (Limit-Time 2), (Limit-Time 10)

# The median cost at times that are evenly spaced on a logarithmic axis. Costs far above the reference would flatten the rest.
function Add-Progress([object] $Chart, [string] $Name, [object[]] $Run, [double] $Seconds, [double] $Reference) {
    $points = foreach ($step in -90..0) {
        $time = $Seconds * [math]::Pow(10, $step / 30)
        $gap = Get-GapPercent (Get-Median ($Run | ForEach-Object { Get-CostAt $_ $time })) $Reference
        if ($gap -le 30 -or $step -eq 0) { @{ Time = $time; Gap = $gap } }
    }
    $Chart.AddSteps($Name, [double[]]$points.Time, [double[]]$points.Gap)
}

$charts = [ordered]@{}
$generated = 'gen:n=30,flows=70,ratio=3,spare=0.1,metric=euclidean', 'gen:n=45,flows=110,ratio=3,spare=0.1,metric=euclidean,seed=7',
    'gen:n=70,flows=700,ratio=4'
$rows = foreach ($problem in Select-BenchProblem (('SC35', 'G40', 'Du62') + $generated) AB20-ar05) {
    foreach ($structure in $Bench.Structures) {
        Write-Host "$($problem.Name), $structure"
        $options = '--structure', $structure, '--history', '--threads', $cores
        $runs = @(Invoke-EachSeed $problem ($options + $memeticTime + '--backend', 'Cpu'))
        $plain = Invoke-Run $problem ($options + $annealerTime + '--seed', $Bench.Seeds[0]) plain_annealer
        $median = Get-Median $runs.Cost
        [ordered]@{
            Problem = $problem.Name
            Structure = $structure
            Target = Format-Cost $problem.Targets[$structure]
            'Annealer, best' = Format-Cost $plain.Cost
            'Memetic, best' = Format-Cost (Get-Least $runs.Cost)
            'Memetic, median' = Format-Cost $median
            'Median over annealer, %' = Format-Gap $median $plain.Cost
            Verdict = Format-Verdict ([double]::IsFinite($median) -and $median -le $plain.Cost + 1e-9 * [math]::Abs($plain.Cost))
        }

        $reference = $problem.Targets[$structure] ?? (Get-Least ($runs.Cost + $plain.Cost))
        $chart = [FlpTools.Drawing.LineChart]@{
            Title = "Cost against time: $($problem.Name), $structure"
            XLabel = 'Seconds'
            YLabel = "Percent above the $($problem.Targets.Count ? 'target' : 'lowest cost found')"
            LogX = $true
        }
        Add-Progress $chart "Memetic, median of $($runs.Count)" $runs $memeticTime[1] $reference
        Add-Progress $chart 'Plain annealer' $plain $annealerTime[1] $reference
        $charts["annealer-$($problem.Name -replace '\W+', '-')-$structure".ToLower()] = $chart
    }
}
Write-Table annealer "Memetic in $($memeticTime[1]) s against the plain annealer in $($annealerTime[1]) s" (
    "Memetic with seeds $($Bench.Seeds -join ', '). The annealer restarts independently on each of $cores threads and keeps the best. " +
    "Memetic's median must be no worse.") $rows
foreach ($name in $charts.Keys) { Write-Chart $name $charts[$name] }
