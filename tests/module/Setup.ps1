# Dot-source this at the top of a test file (for -Skip:$NoShared) and in its BeforeAll.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'FlpTools.psd1'
$Shared = $env:FLP_SHARED ? $env:FLP_SHARED : (Join-Path (Split-Path $Root) 'shared')
$NoShared = -not (Test-Path -LiteralPath (Join-Path $Shared 'instances'))

Import-Module $Manifest
