# Publishes the staged package to a local repository, installs it from there and uses it.
Use-ScratchAccount {
    Invoke-Check 'Publish-PSResource and Install-PSResource take the package' {
        $env:FLP_TASKS = "$RepositoryRoot/tasks/common/Tasks.psm1"
        Invoke-Program (Get-PowerShellCommand) '-Command' 'Import-Module $env:FLP_TASKS; Install-StagedModule'
    }
    Test-InstalledModule -Examples
}
