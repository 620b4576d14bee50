. $PSScriptRoot/Setup.ps1
$NoGpu = -not (Get-FlpDevice | Where-Object { $_.Backend -eq 'Cuda' -and $_.Available -and $_.Name -notlike 'Emulated*' })
$NoEmulator = -not (Test-Path -LiteralPath "$Root/build/emulated/libflp.so")

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    . $PSScriptRoot/Children.ps1
    $allEqual = @('equal') * 11
}

AfterAll { Stop-Child }

Describe 'CUDA on a real GPU (needs one)' -Tag Gpu -Skip:($NoGpu -and $env:FLP_REQUIRE_GPU -ne '1') {
    BeforeAll {
        $rows = Get-FlpDevice | Where-Object Backend -EQ Cuda
        $gpus = @($rows | Where-Object { $_.Available -and $_.Name -notlike 'Emulated*' })
        if (-not $gpus) { throw "A real GPU is required. $($rows.Name) $($rows.Reason)" }
    }

    It 'equals the CPU in every case of flp_cuda_check, on every GPU' {
        foreach ($gpu in $gpus) {
            $report = & "$Root/build/native/flp_cuda_check" --device $gpu.Index 2>&1
            $LASTEXITCODE | Should -Be 0 -Because ($report -notlike '*: equal' -join '; ')
        }
    }

    It "gives the CPU's layouts through the cmdlets" {
        & $PSScriptRoot/Compare-CudaWithCpu.ps1 @{ Islands = 7; IslandSize = 101; Generations = 40 } | Should -Be $allEqual
    }

    It 'passes the self-check of Auto, whose timed run replays on the CPU' {
        $problem = New-FlpRandomProblem -Departments 40
        $auto = $problem | Invoke-FlpSolve -Algorithm Classic -MaxSeconds 5 -WarningVariable warnings 3>$null
        $warnings | Where-Object Message -Like 'Back end*' | Should -BeNullOrEmpty
        $cpu = $problem | Invoke-FlpSolve -Algorithm Classic -Generations $auto.Generations -Backend Cpu 3>$null
        $auto.Layout | Should -BeExactly $cpu.Layout
    }
}

Describe 'CUDA on the emulator (needs build.ps1 Emulator)' -Skip:$NoEmulator {
    BeforeAll {
        # The library is chosen, and the emulator reads its variables, once a process.
        function Invoke-Emulated([string[]] $Variable, [string] $Script) {
            $under = @('env', "FLP_NATIVE_LIBRARY=$Root/build/emulated/libflp.so") + $Variable
            $prologue = '$WarningPreference = ''Ignore''; $problem = New-FlpRandomProblem -Departments 7
                $brief = @{ Islands = 2; IslandSize = 5; Generations = 3 }'
            Receive-Child (Start-Child "$prologue; $Script" $PSScriptRoot $under)
        }
    }

    It "names its devices as emulated, and gives the CPU's layouts on the one that is chosen" {
        $output = Invoke-Emulated FLP_EMULATED_DEVICES=2 {
            (Get-FlpDevice | Where-Object Backend -EQ Cuda).Name -join ', '
            $problem | Invoke-FlpSolve @brief -Backend Cuda -Device 1 -Verbose 4>&1 | Select-String 'Back end' -Raw
            ($problem | Invoke-FlpSolve @brief).Backend.ToString()
            & $env:FOLDER/Compare-CudaWithCpu.ps1 @{ Islands = 3; IslandSize = 7; Generations = 5 }
        }
        $output[0] | Should -Be 'Emulated GPU 0, Emulated GPU 1'
        $output[1] | Should -BeLike '*Cuda*GPU 1*'
        $output[2] | Should -Be 'Cpu'
        $output | Select-Object -Skip 3 | Should -Be $allEqual
    }

    It 'reports a failed call in words, and solves the next problem' {
        $output = Invoke-Emulated FLP_EMULATED_FAILING_CALL=8 {
            try { $problem | Invoke-FlpSolve @brief -Backend Cuda -ErrorAction Stop } catch { $_.Exception.Message }
            ($problem | Invoke-FlpSolve @brief -Backend Cuda).Backend.ToString()
        }
        $output[0] | Should -BeLike '*GPU 0 could not*'
        $output[1] | Should -Be 'Cuda'
    }

    It 'says why CUDA cannot run, and does not fall back' {
        $output = Invoke-Emulated FLP_EMULATED_DRIVER=10020 {
            (Get-FlpDevice | Where-Object Backend -EQ Cuda).Reason
            try { $problem | Invoke-FlpSolve @brief -Backend Cuda -ErrorAction Stop } catch { $_.Exception.Message }
        }
        $output.Count | Should -Be 2
        $output | Should -BeLike '*driver is too old*'
    }

    It 'warns under Auto of a GPU that fails the self-check, however late that is found' {
        $output = Invoke-Emulated FLP_EMULATED_MISCOMPUTES=1 {
            try { $problem | Invoke-FlpSolve -MaxSeconds 150 -WarningAction Stop 3>$null } catch { $_.Exception.Message }
        }
        @($output)[-1] | Should -BeLike '*Back end Cpu.*failed its self-check*'
    }
}
