# Trying an installation as a new user would, without touching the real user's modules.

# Runs the body in a folder outside the checkout. Processes that it starts keep their modules and repositories there.
function Use-ScratchAccount([scriptblock] $Body) {
    $folder = [IO.Directory]::CreateTempSubdirectory('flptools-user-').FullName
    $env:XDG_DATA_HOME = [IO.Directory]::CreateDirectory("$folder/data").FullName
    $env:XDG_CACHE_HOME = [IO.Directory]::CreateDirectory("$folder/cache").FullName
    $env:PSModulePath = $env:FLP_NATIVE_LIBRARY = $null
    Push-Location -LiteralPath $folder
    try { & $Body }
    finally {
        Pop-Location
        Remove-Item -LiteralPath $folder -Recurse -Force
    }
}

function Test-InstalledModule([switch] $Examples) {
    $script = "$RepositoryRoot/tests/package/Use-InstalledModule.ps1"
    Invoke-Program (Get-PowerShellCommand) '-File' $script $RepositoryRoot $(if ($Examples) { '-Examples' }) | ForEach-Object {
        if ($_ -notmatch '^(ok|FAILED) (.*)') { return Write-Host $_ }
        Write-Host "$($Matches[1]): $($Matches[2])"
        if ($Matches[1] -eq 'ok') { Add-Tally -Passed 1 } else { Add-Tally -Failed 1 }
    }
}
