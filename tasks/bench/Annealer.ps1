# Memetic's median after 2 s against the plain annealer's best after 10 s, both on every core.

$cores = $Bench.Devices[0].Processors
$memeticTime, $annealerTime = (Limit-Time 2), (Limit-Time 10)

# The median cost at times that are evenly spaced on a logarithmic axis. Costs far above the reference would flatten the rest.
function Add-Progress([object] $Chart, [string] $Name, [object[]] $Run, [double] $Seconds, [double] $Reference) {
    $times = 0..90 | ForEach-Object { $Seconds * [math]::Pow(10, ($_ - 90) / 30) }
    $gaps = foreach ($time in $times) {
        $gap = Get-GapPercent (Get-Median ($Run | ForEach-Object { Get-CostAt $_ $time })) $Reference
        $gap -le 30 ? $gap : [double]::NaN
    }
    $Chart.AddSteps($Name, [double[]]$times, [double[]]$gaps)
}

$charts = @()
$rows = foreach ($problem in Select-BenchProblem SC35, G40, Du62, 'gen:n=30,flows=70,ratio=3,spare=0.1,metric=euclidean' AB20-ar05) {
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
        $charts += $chart
    }
}
Write-Table annealer "Memetic in $($memeticTime[1]) s against the plain annealer in $($annealerTime[1]) s" (
    "Memetic with seeds $($Bench.Seeds -join ', '). The annealer restarts independently on each of $cores threads and keeps the best. " +
    "Memetic's median must be no worse.") $rows
Write-Chart annealer $charts
