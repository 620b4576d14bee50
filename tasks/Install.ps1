# Builds for this machine and installs the module for the current user.
[CmdletBinding()]
param([switch] $NoCuda)

& "$PSScriptRoot/Build.ps1" -NoCuda:$NoCuda
$null = New-StagedModule
$module = Install-StagedModule
Write-Host "Installed FlpTools $($module.Version) in $($module.InstalledLocation)."
