# Generates the P/Invoke bindings from flp.h. Commit the result.
param()

Write-Binding $BindingsFile
Write-Host "Wrote $BindingsFile"
