# Tries the install command of docs/building.md on the last commit. The Installed step has covered CUDA, whose
# kernels are slow to compile.
$url = [uri]::new($RepositoryRoot, [UriKind]::Absolute).AbsoluteUri

Use-ScratchAccount {
    Invoke-Check 'one command installs from a git URL' {
        $command = @(Get-Content -LiteralPath "$RepositoryRoot/docs/building.md") -match '^\s*git clone .*build\.ps1 Install$'
        if (-not $command) { throw 'docs/building.md no longer gives the command.' }
        $env:FLP_URL = $url
        Invoke-Program sh '-c' ($command[0].Replace('<url>', '"$FLP_URL"') + ' -NoCuda')
        Remove-Item FlpTools -Recurse -Force
    }
    Test-InstalledModule
}
