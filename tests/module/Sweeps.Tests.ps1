BeforeDiscovery {
    . "$PSScriptRoot/Children.ps1"
    $NoNamespace = -not (Test-Namespace)
    $NoEmulator = -not (Test-Path -LiteralPath "$PSScriptRoot/../../build/emulated/libflp.so")
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Children.ps1"

    $Sweep = {
        param([hashtable[]] $More = @(), [int] $Threads = 1024)
        $grid = @{ Algorithm = 'Classic'; Islands = 2, 3; IslandSize = 64; Generations = 100; Seed = 1..20 }
        New-FlpRandomProblem -Departments 12 |
            Invoke-FlpSweep -Grid ($More + $grid) -Directory $env:FOLDER -Threads $Threads
    }
    function Invoke-Here([string] $Folder) {
        $env:FOLDER = $Folder
        try { & $Sweep } finally { $env:FOLDER = $null }
    }
    $Expected = Format-Row (Invoke-Here "$TestDrive/undisturbed")
}

AfterAll { Stop-Child }

Describe 'A sweep' {
    It 'is read while it runs, and after a kill solves only what is missing and ends with the same rows' {
        $folder = Join-Path $TestDrive 'killed [1] $x ''ü'''

        # An endless solve on its only core keeps the child from finishing first.
        $child = Start-Child "& { $Sweep } @{ Generations = 1e15; Seed = 15 } -Threads 1" $folder
        $quietly = @{ WarningAction = 'Ignore'; ErrorAction = 'Stop' }
        Wait-Until { (Test-Path -LiteralPath $folder) -and (Import-FlpSweep $folder @quietly) }
        Stop-Child $child
        $before = @(Import-FlpSweep $folder)

        $after = Invoke-Here $folder

        $Expected.Count | Should -Be 40
        $before.Count | Should -BeIn (1..28)
        Format-Row $after | Should -Be $Expected
        Format-Row (Import-FlpSweep $folder) | Should -Be $Expected
        $after[0..($before.Count - 1)].Seconds | Sort-Object | Should -Be ($before.Seconds | Sort-Object)
    }

    It 'is shared by two processes, which give the very same rows' {
        $folder = Join-Path $TestDrive 'shared'
        $script = "'ready'; [Console]::ReadLine(); & { $Sweep } | ConvertTo-Csv -NoHeader | Sort-Object"
        $child = Start-Child $script $folder
        $child.StandardOutput.ReadLine() | Should -Be 'ready'
        $child.StandardInput.Close()
        Wait-Until { Test-Path $folder }

        $rows = Invoke-Here $folder

        # A solve that both had done would differ in Seconds.
        Receive-Child $child | Should -Be ($rows | ConvertTo-Csv -NoHeader | Sort-Object)
        Format-Row (Import-FlpSweep $folder) | Should -Be $Expected
    }

    It 'says that the disk is full, keeps its rows, and ends once there is room (needs root)' -Skip:$NoNamespace {
        $folder = New-Item -ItemType Directory "$TestDrive/small"
        $script = @"
            mount -t tmpfs -o size=64k tmpfs `$env:FOLDER
            (& { $Sweep } 2>&1).Where({ `$_ -is [Management.Automation.ErrorRecord] }, 'First').Exception.Message
            (Import-FlpSweep `$env:FOLDER -ErrorAction Stop).Count
            mount -o remount,size=4m `$env:FOLDER
            `$null = & { $Sweep }
            Copy-Item `$env:FOLDER "`$env:FOLDER-copy" -Recurse
"@
        $message, $kept = Receive-Child (Start-Child $script $folder -Under unshare, --mount)

        $message | Should -BeLike "$folder*No space left on device*run it again*"
        [int]$kept | Should -BeIn (1..39)
        Format-Row (Import-FlpSweep "$folder-copy" -ErrorAction Stop) | Should -Be $Expected
    }

    It "gives the CPU's layouts on two emulated GPUs (needs build.ps1 Emulator)" -Skip:$NoEmulator {
        $emulated = 'env', "FLP_NATIVE_LIBRARY=$Root/build/emulated/libflp.so", 'FLP_EMULATED_DEVICES=2'
        $child = Start-Child -Folder "$TestDrive/gpus" -Under $emulated {
            $grid = @{ Backend = 'Auto', 'Cpu', 'Cuda'; Islands = 2; IslandSize = 4; Generations = 2; Seed = 1..4 }
            $null = New-FlpRandomProblem -Departments 5 | Invoke-FlpSweep -Grid $grid -Directory $env:FOLDER
        }
        $null = Receive-Child $child
        $rows = Import-FlpSweep "$TestDrive/gpus"

        $rows.Count | Should -Be 12
        ($rows | Where-Object Conditions -Like '*Cuda*').Backend | Should -Be (@('Cuda') * 4)
        ($rows | Group-Object Seed, Layout).Count | Should -Be 4
    }

    It 'stops its solves when the pipeline is stopped' {
        $grid = @{ Algorithm = 'Classic'; Islands = 1; IslandSize = 16; Generations = 1, 1e15 }
        $first = New-FlpRandomProblem -Departments 6 | Invoke-FlpSweep -Grid $grid -Directory "$TestDrive/stopped" |
            Select-Object -First 1

        $first.Generations | Should -Be 1
        (Import-FlpSweep "$TestDrive/stopped").Generations | Should -Be 1
    }

    It 'gives rows that bring their problem along' {
        $row = (Import-FlpSweep "$TestDrive/undisturbed")[0]

        ($row | Measure-FlpLayout).Cost | Should -Be $row.Cost
    }
}

Describe 'A checkpoint' {
    It 'carries a killed solve on to the row of an undisturbed one, on another back end' {
        $file = Join-Path $TestDrive 'state.flp'
        $child = Start-Child -Folder $file {
            New-FlpRandomProblem -Departments 10 |
                Invoke-FlpSolve -Generations 1e15 -Backend Sequential -Checkpoint $env:FOLDER
        }
        Wait-Until { Test-Path $file }
        Stop-Child $child

        # How far it came depends on the machine; the run to compare with goes a little further.
        $problem = New-FlpRandomProblem -Departments 10
        Copy-Item $file "$file.copy"
        $saved = $problem | Invoke-FlpSolve -Generations 1 -Checkpoint "$file.copy" -WarningAction Ignore
        $stop = @{ Generations = $saved.Generations + 3 }
        $resumed, $notes = ($problem | Invoke-FlpSolve @stop -Backend Cpu -Checkpoint $file -Verbose 4>&1).
            Where({ $_ -is [FlpTools.SolveResult] }, 'Split')

        $saved.Generations | Should -BeGreaterThan 1
        "$notes" | Should -BeLike '*Resuming*state.flp*'
        Format-Row $resumed | Should -Be (Format-Row ($problem | Invoke-FlpSolve @stop))
    }
}
