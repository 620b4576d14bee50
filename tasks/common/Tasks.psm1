# What the task scripts share. build.ps1 imports it.
Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

$RepositoryRoot = (Get-Item "$PSScriptRoot/../..").FullName
$BuildRoot = Join-Path $RepositoryRoot 'build'

foreach ($file in Get-ChildItem -LiteralPath $PSScriptRoot -Filter *.ps1) { . $file.FullName }

Export-ModuleMember -Function * -Variable RepositoryRoot, BuildRoot, BindingsFile
