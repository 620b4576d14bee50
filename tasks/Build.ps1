# Builds the native library, with CUDA wherever nvcc is found, and the module.
[CmdletBinding()]
param([switch] $NoCuda)

Write-Host 'Building the native library.'
Initialize-Native -Option "-DFLP_CUDA=$($NoCuda ? 'OFF' : 'AUTO')", '-DFLP_TESTS=OFF', '-DFLP_WERROR=OFF'
Build-Native
Write-Host 'Building the module.'
Build-Managed
Write-Host "Built. Use it with: Import-Module '$(Join-Path $RepositoryRoot FlpTools.psd1)'"
