# What nvcc gave each kernel in the built library. Spilt registers and local arrays would show as stack.
$toolkit = Split-Path (Get-CMakeValue native CMAKE_CUDA_COMPILER)
$dump = (Invoke-Program "$toolkit/cuobjdump" --dump-resource-usage (Get-NativeLibrary) | c++filt --no-params) -join "`n"
$pattern = '(?s)Function \S*?(?<name>\w+):\s+REG:(?<registers>\d+) STACK:(?<stack>\d+) SHARED:(?<shared>\d+) LOCAL:(?<local>\d+)'

$kernels = foreach ($section in $dump -split 'arch = ' | Select-Object -Skip 1) {
    foreach ($match in [regex]::Matches($section, $pattern)) {
        [pscustomobject]@{
            Kernel = $match.Groups['name'].Value
            Architecture = ($section -split '\s', 2)[0]
            Registers = [int]$match.Groups['registers'].Value
            StaticShared = [int]$match.Groups['shared'].Value
            StackAndSpills = [int]$match.Groups['stack'].Value + [int]$match.Groups['local'].Value
        }
    }
}

Write-Host "For $(($kernels.Architecture | Select-Object -Unique) -join ', '). Further shared memory is sized at each launch."
$columns = 'Registers', 'StaticShared', 'StackAndSpills' | ForEach-Object {
    [string] $name = $_
    @{ Name = $name; Expression = { $_.Group.$name -join ' ' }.GetNewClosure() }
}
$kernels | Group-Object Kernel | Format-Table (@('Name') + $columns) | Out-String -Width 120 | Write-Host

Invoke-Check 'no kernel spills registers or keeps an array in local memory' {
    if (-not $kernels) { throw 'cuobjdump reported no kernel.' }
    $guilty = $kernels | Where-Object StackAndSpills
    if ($guilty) { throw ($guilty.ForEach{ "$($_.Kernel) for $($_.Architecture)" } -join ', ') }
}
