# Builds for this machine and installs the module for the current user.
param()

& "$PSScriptRoot/Build.ps1"
$null = New-StagedModule
$module = Install-StagedModule
Write-Host "Installed FlpTools $($module.Version) in $($module.InstalledLocation)."
