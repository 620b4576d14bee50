# What selection, islands, migration and crossover each add to the same number of independent chains.

$gaps = @()
$rows = foreach ($problem in Select-BenchProblem SC35, 'gen:n=30,flows=80,ratio=3' AB20-ar05) {
    foreach ($structure in $Bench.Structures) {
        Write-Host "$($problem.Name), $structure"
        $usual = Invoke-BenchProgram flp_run $problem.Source --structure $structure --settings
        $chains = [int]$usual.Islands * [int]$usual.IslandSize
        $settings = [ordered]@{
            'Independent chains' = "--islands $chains --island-size 1 --migrants 0 --crossover 0"
            'One island' = "--islands 1 --island-size $chains --migrants 0 --crossover 0"
            'Islands' = '--migrants 0 --crossover 0'
            'Islands, migration' = '--crossover 0'
            'Islands, crossover' = '--migrants 0'
            'Default' = ''
        }
        $generations = Measure-Generation $problem ('--structure', $structure) $Bench.PopulationSeconds
        $gap = [ordered]@{ Problem = "$($problem.Name), $structure" }
        $independent = $null
        foreach ($name in $settings.Keys) {
            $runs = @(Invoke-EachSeed $problem ('--structure', $structure, '--generations', $generations + (-split $settings[$name])))
            $median = Get-Median $runs.Cost
            $independent ??= $median
            $gap[$name] = Format-Gap $median $independent
            [ordered]@{
                Problem = $gap.Problem
                Population = $name
                Chains = $chains
                Generations = $generations
                Best = Format-Cost (Get-Least $runs.Cost)
                Median = Format-Cost $median
                'Median over independent, %' = $gap[$name]
            }
        }
        $gaps += $gap
    }
}
if (-not $rows) { return }
Write-Table population 'The same chains and generations, organised in six ways' (
    "Seeds $($Bench.Seeds -join ', '). The generations are those that the default settings complete in $((Limit-Time $Bench.PopulationSeconds)[1]) s. " +
    'Chains on one island compete through selection. Each row lists all else that is switched on; the default has both migration and crossover.') $rows
Write-Chart population (
    New-BarChart 'Median cost against independent chains (lower is better)' 'Percent' $gaps @($gaps[0].Keys | Select-Object -Skip 2))
