. $PSScriptRoot/Setup.ps1
$cmdlets = (Import-PowerShellDataFile $Manifest).CmdletsToExport

BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
    }

    It 'has a description and an example' {
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Not -BeNullOrEmpty
    }

    It 'describes every parameter' {
        $described = @($help.parameters.parameter | Where-Object { $_.description.Text }).name
        $common = [Management.Automation.Cmdlet]::CommonParameters
        $command.Parameters.Keys | Where-Object { $_ -notin $described -and $_ -notin $common } | Should -BeNullOrEmpty
    }
}

Describe 'The console' {
    It 'shows a result as one line within 80 columns, and completes names of algorithms' {
        $result = New-FlpRandomProblem -Departments 4 | Invoke-FlpSolve -Generations 1
        $lines = $result | Out-String -Stream -Width 300 | Where-Object { $_ } |
            ForEach-Object { [Management.Automation.Internal.StringDecorated]::new($_).ToString('PlainText') }
        $lines.Count | Should -Be 3
        $lines | Where-Object Length -GT 79 | Should -BeNullOrEmpty
        (TabExpansion2 'Invoke-FlpSolve -Algorithm C').CompletionMatches.CompletionText |
            Should -Be Classic, Conventional
    }
}
