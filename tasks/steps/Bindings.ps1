Invoke-Check 'the committed bindings are those that flp.h gives' {
    $fresh = "$env:FLP_STEP_LOGS/Flp.g.cs"
    Write-Binding $fresh
    $differences = Compare-Object (Get-Content -LiteralPath $BindingsFile) (Get-Content -LiteralPath $fresh) -CaseSensitive -SyncWindow 0
    if ($differences) { throw "They are stale from '$($differences[0].InputObject.Trim())' on. Run build.ps1 Bindings." }
}
