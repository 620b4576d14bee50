BeforeDiscovery {
    . "$PSScriptRoot/Children.ps1"
    $programs = '/usr/sbin/slurmctld', '/usr/sbin/slurmd', '/usr/sbin/munged', '/usr/bin/sbatch'
    $NoCluster = -not (Test-Namespace) -or (Test-Path $programs) -contains $false
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Children.ps1"

    $UsersPath = $env:PATH
    $Problem = New-FlpRandomProblem -Departments 8
    $Grid = @{ Algorithm = 'Classic'; Islands = 2, 3; IslandSize = 32; Generations = 10; Seed = 1..3 }
}

AfterAll {
    $env:PATH = $UsersPath
    Stop-Child
}

Describe 'Submit-FlpSweep without Slurm' {
    BeforeAll { $env:PATH = $TestDrive }
    AfterAll { $env:PATH = $UsersPath }

    It 'shows the script under -WhatIf and writes nothing' {
        $request = @{
            Partition = 'gpu'; Time = New-TimeSpan -Hours 26; ThrottleLimit = 2; SbatchOption = '--mem=4G'
            CpusPerTask = 4; GpusPerTask = 2; GpuType = 'a100'; WarningAction = 'Ignore'
        }
        $script = Submit-FlpSweep $Problem ($Grid + @{ Backend = 'Cuda' }) "$TestDrive/runs" @request -WhatIf

        $options = 'array=0-2%2', 'partition=gpu', 'time=1560', 'cpus-per-task=4', 'gres=gpu:a100:2', 'mem=4G'
        foreach ($option in $options) {
            $script -split "`n" | Should -Contain "#SBATCH --$option"
        }
        "$TestDrive/runs" | Should -Not -Exist
    }

    It 'says what is missing' {
        { Submit-FlpSweep $Problem $Grid "$TestDrive/runs" } | Should -Throw '*scontrol is not on the PATH*'
        { Submit-FlpSweep $Problem $Grid "$TestDrive/runs" -Time '2 hours' } | Should -Throw '-Time takes*'
        { Submit-FlpSweep $Problem @{ Backend = 'Cuda' } "$TestDrive/runs" } | Should -Throw '*-GpusPerTask*'
    }
}

Describe 'Submit-FlpSweep on a real Slurm (needs root and its Debian packages)' -Skip:$NoCluster {
    BeforeAll {
        $cluster = Start-Program 'sh', "$PSScriptRoot/slurm-cluster.sh", "$TestDrive/cluster"
        if ($cluster.StandardOutput.ReadLine() -ne 'ready') { throw $cluster.StandardOutput.ReadToEnd() }
        $env:PATH = "$TestDrive/cluster/bin:$UsersPath"

        function Wait-Queue { Wait-Until { Start-Sleep -Milliseconds 200; -not (squeue --noheader) } }
    }

    AfterAll {
        $cluster.StandardInput.Close()
        $cluster.WaitForExit()
    }

    It 'gives the rows of a local sweep, submitting only what a cancelled task left' {
        $folder = Join-Path $TestDrive 'a "b" ''c'' $(d) `e` 100%j #ü;'
        $name = 'it''s "$HOME" #1 \'

        # The cluster allows arrays of three, and nothing starts in this partition.
        $request = @{ Partition = 'closed'; Time = 5; ThrottleLimit = 2; JobName = $name; WarningAction = 'Ignore' }
        $first = Submit-FlpSweep $Problem $Grid $folder @request
        $first.Tasks, $first.Submitted | Should -Be 3, 6
        squeue --noheader '--format=%j|%P|%l|%C|%K' | Should -Be "$name|closed|5:00|1|0-2%2"
        $again = Submit-FlpSweep $Problem $Grid $folder
        $again.JobId, $again.Queued | Should -Be $null, 6

        scancel "$($first.JobId)_1"
        scontrol update "JobId=$($first.JobId)_0,$($first.JobId)_2" Partition=main
        Wait-Queue
        (Import-FlpSweep $folder).Count | Should -Be 4
        Get-Content -LiteralPath "$($first.LogDirectory)/task-2.log" -Raw | Should -Match $Problem.Name

        $second = Submit-FlpSweep $Problem $Grid $folder -CpusPerTask 2 -GpusPerTask 1 -SolvesPerTask 2
        $second.Tasks, $second.Submitted, $second.Finished | Should -Be 1, 2, 4
        Wait-Queue
        Format-Row (Import-FlpSweep $folder) |
            Should -Be (Format-Row (Invoke-FlpSweep $Problem $Grid "$TestDrive/local"))
        (Submit-FlpSweep $Problem $Grid $folder).Finished | Should -Be 6
    }

    It 'leaves no row of a task that is cancelled while it solves, and offers its solve again' {
        $folder = "$TestDrive/cancelled"
        $endless = @{ Algorithm = 'Classic'; Generations = 1e15 }
        $job = Submit-FlpSweep $Problem $endless $folder
        Wait-Until { (Get-ChildItem -LiteralPath $folder -Recurse -Filter *.lock).BaseName -match '^[0-9a-f]+$' }

        scancel $job.JobId
        Wait-Queue

        Import-FlpSweep $folder -WarningAction Ignore | Should -BeNullOrEmpty
        Submit-FlpSweep $Problem $endless $folder -WhatIf | Should -Match '--array=0-0\n'
    }

    It 'passes on why Slurm refuses a job' {
        { Submit-FlpSweep $Problem $Grid "$TestDrive/refused" -Partition nowhere } |
            Should -Throw '*sbatch failed*nowhere*'
    }
}
