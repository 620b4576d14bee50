# The process of one step: its name, then a script of tasks/steps and that script's arguments.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/common/Tasks.psm1"

$name, $script, $arguments = $args
$arguments = @($arguments | Where-Object { $_ })
Set-TallyFile "$env:FLP_STEP_LOGS/$name.tally"
try {
    & ([IO.Path]::Combine($PSScriptRoot, 'steps', "$script.ps1")) @arguments
}
catch {
    Write-Host "FAILED: $($_.Exception.Message)"
    exit 1
}
