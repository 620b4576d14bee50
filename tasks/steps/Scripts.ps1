Invoke-Check 'PowerShell files parse, and their parameters have types' {
    $faults = foreach ($file in Get-SourceFile '*.ps1', '*.psm1', '*.psd1') {
        $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseFile("$RepositoryRoot/$file", [ref]$null, [ref]$errors)
        $errors | ForEach-Object { "$($file):$($_.Extent.StartLineNumber): $($_.Message)" }
        $tree.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true) |
            Where-Object { -not ($_.Attributes | Where-Object { $_ -is [Management.Automation.Language.TypeConstraintAst] }) } |
            ForEach-Object { "$($file):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
    }
    if ($faults) { throw "`n$($faults -join "`n")" }
}
