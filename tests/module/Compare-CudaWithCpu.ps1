# Solves with every algorithm, structure and variant on both back ends, and writes one line for each: "equal" or how not.
param([hashtable] $Size)

$problem = New-FlpRandomProblem -Departments 11 -SpareFloor 0.1
$choices = @(
    'Bays', 'VerticalBays', 'HorizontalBays', 'Slicing' | ForEach-Object { @{ Algorithm = 'Memetic'; Structure = $_ } }
    'Classic', 'Conventional' | ForEach-Object { @{ Algorithm = $_ } }
    'INI_FS1', 'INI_BD1', 'SEL_TN', 'MUT_M1', 'MIG_I' | ForEach-Object { @{ Algorithm = 'Classic'; Variant = $_ } }
)
foreach ($choice in $choices) {
    $cuda, $cpu = 'Cuda', 'Cpu' | ForEach-Object {
        $problem | Invoke-FlpSolve @choice @Size -MigrationInterval 2 -Backend $_ -WarningAction Ignore -ErrorAction Stop
    }
    $equal = $cuda.Backend -eq 'Cuda' -and $cuda.Layout -ceq $cpu.Layout -and $cuda.Evaluations -eq $cpu.Evaluations
    $equal ? 'equal' : "$($choice.Values): $($cuda.Backend) gave $($cuda.Layout), and Cpu $($cpu.Layout)"
}
