# Builds, lints and tests everything, or the named steps of common/Plan.ps1 and those that they need.
[CmdletBinding()]
param([string[]] $Step, [switch] $RequireGpu)

if ($RequireGpu) { $env:FLP_REQUIRE_GPU = '1' }
$plan = Get-StepPlan
$clock = [Diagnostics.Stopwatch]::StartNew()
$outcomes = Invoke-Step $plan ($Step ? ($Step -split ',') : $plan.Keys)
exit (Write-StepSummary $outcomes $clock.Elapsed)
