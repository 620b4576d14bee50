BeforeAll {
    $Root = Split-Path (Split-Path $PSScriptRoot)
    Import-Module "$Root/tasks/common/Tasks.psm1"
}

Describe 'The test pipeline' {
    BeforeAll {
        $bodies = [ordered]@{
            Mixed = 'Invoke-Check a { throw "no" }; Invoke-Check b { }; Skip-Check c "absent"'
            Crash = 'Add-Tally -Passed 4; [Environment]::Exit(3)'
            Empty = 'Add-RunnerTally runner 0 0 0 0'
            Good = 'Add-RunnerTally runner 7 0 2 0'
        }
        $plan = [ordered]@{}
        foreach ($name in $bodies.Keys) {
            Set-Content "$TestDrive/$name.ps1" $bodies[$name]
            $plan[$name] = @{ Run = "$TestDrive/$name" }
        }
        $plan.Later = @{ After = 'Crash'; Run = "$TestDrive/Good" }
        $outcomes = Invoke-Step $plan $plan.Keys -LogDirectory "$TestDrive/logs" 6>$null
    }

    It 'counts <Why>' -ForEach @(
        @{ Step = 'Mixed'; Tally = '1 1 1'; Why = 'the checks after a failed one' }
        @{ Step = 'Crash'; Tally = '4 1 0'; Why = 'a crash after passing tests as a failure' }
        @{ Step = 'Empty'; Tally = '0 1 0'; Why = 'a runner without tests as a failure' }
        @{ Step = 'Later'; Tally = '0 1 0'; Why = 'a step that could not run as a failure' }
        @{ Step = 'Good'; Tally = '7 0 2'; Why = "a runner's own results" }
    ) {
        $outcome = $outcomes | Where-Object Step -EQ $Step
        "$($outcome.Passed) $($outcome.Failed) $($outcome.Skipped)" | Should -Be $Tally
    }

    It 'ends with the totals and a failing exit code' {
        $lines = Write-StepSummary $outcomes '00:00:01' 6>&1
        "$($lines[-2])" | Should -Be '12 passed, 4 failed, 3 skipped'
        $lines[-1] | Should -Be 1
    }

    It 'stops a step that hangs' {
        Set-Content "$TestDrive/Hang.ps1" 'Start-Sleep 600'
        $hanging = [ordered]@{ Hang = @{ Run = "$TestDrive/Hang" } }
        (Invoke-Step $hanging Hang -TimeLimit '00:00:01' -LogDirectory "$TestDrive/logs" 6>$null).Failed | Should -Be 1
    }

    It 'runs a chosen step with the steps that it needs, and no others' {
        Select-Step $plan later | Should -Be Crash, Later
    }
}

Describe 'Installing prerequisites' {
    It 'adds components to <Line>' -ForEach @(
        @{ Line = 'Components: main'; Expected = 'Components: main contrib non-free' }
        @{ Line = 'Components: main non-free-firmware contrib'; Expected = 'Components: main non-free-firmware contrib non-free' }
        @{ Line = 'deb [arch=amd64] file:/mirror stable main # ours'; Expected = 'deb [arch=amd64] file:/mirror stable main contrib non-free' }
    ) {
        Add-AptComponent $Line contrib, non-free | Should -Be $Expected
    }

    It 'leaves <_> alone' -ForEach '# deb file:/mirror stable main', 'deb file:/flat ./', 'Suites: main' {
        Add-AptComponent $_ non-free | Should -Be $_
    }

    Context 'on a bare machine' -Skip:$IsWindows {
        BeforeAll {
            Mock -ModuleName Tasks Test-Program { $Name -in 'apt-get', 'sudo' }
            Mock -ModuleName Tasks Test-NvidiaDriver { $false }
            Mock -ModuleName Tasks Install-AptPackage { }
        }

        It 'lists what is missing under -NoInstall' {
            { Install-Prerequisite Build -NoInstall } | Should -Throw '*-NoInstall*cmake*ninja-build*'
            Should -Invoke -ModuleName Tasks Install-AptPackage -Times 0
        }

        It 'lists what is missing without apt' {
            Mock -ModuleName Tasks Test-Program { $false }
            { Install-Prerequisite Build } | Should -Throw '*no apt*cmake*'
        }

        It 'installs nvcc for <Task>, driver <Driver>: <Expected>' -ForEach @(
            @{ Task = 'Demo'; Driver = $false; Expected = $false }
            @{ Task = 'Demo'; Driver = $true; Expected = $true }
            @{ Task = 'Test'; Driver = $false; Expected = $true }
        ) {
            Mock -ModuleName Tasks Test-NvidiaDriver { $Driver }
            Install-Prerequisite $Task 6>$null
            Should -Invoke -ModuleName Tasks Install-AptPackage -Times 1 -Exactly -ParameterFilter {
                ('nvidia-cuda-toolkit' -in $Package) -eq $Expected -and [bool]$NonFree -eq $Expected
            }
        }
    }
}
