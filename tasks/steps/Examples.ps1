# Builds and runs the programs of examples/ against the staged package.
$package = "$BuildRoot/package/FlpTools"
$folder = Reset-Directory "$BuildRoot/examples"

# With a ratio of at most 2, only four squares fit in bays, and at best each flow crosses one side: 10 x (30 + 20 + 10).
function Assert-Workshop([string[]] $Output) {
    $Output
    if ($Output[0] -ne 'Cost 600, feasible' -or ($Output -match ': 10 x 10 at').Count -ne 4) { throw 'That is not the optimum.' }
}

Invoke-Check 'the C example finds the optimum' {
    $libraries = "$package/runtimes/$(Get-HostRuntime)/native"
    Invoke-Program cc '-std=c11' '-Wall' '-Wextra' '-Werror' examples/c/solve.c "-I$package/include" "-L$libraries" '-lflp' `
        "-Wl,-rpath,$libraries" '-o' "$folder/solve"
    Assert-Workshop (Invoke-Program "$folder/solve")
}

Invoke-Check 'the sweep example runs every combination and draws them' {
    Invoke-Program (Get-PowerShellCommand) '-File' "$package/examples/sweep.ps1" '-Directory' "$folder/runs"
    $rows = @(Import-Csv -LiteralPath "$folder/runs/rows.csv" | Group-Object Islands, MutationRate, Seed)
    if ($rows.Count -ne 20) { throw "It gave $($rows.Count) different rows, not 20." }
    'best.svg', 'comparison.svg' | ForEach-Object { [xml](Get-Content -LiteralPath "$folder/runs/$_" -Raw) }
}

Invoke-Check 'the C# example finds the optimum' {
    # A copy outside the checkout has none of its build settings, and cannot fall back on its native library.
    Use-ScratchAccount {
        Copy-Item -LiteralPath "$RepositoryRoot/examples/csharp" . -Recurse
        Assert-Workshop (Invoke-Program dotnet run --project csharp "--property:FlpTools=$package" --property:TreatWarningsAsErrors=true)
    }
}
