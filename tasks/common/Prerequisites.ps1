# The system packages that each task needs.

# A need is met by a program on PATH or by a file, so that tools from elsewhere than apt count too.
function New-Need([string] $Name, [string[]] $Package, [string] $Program, [string[]] $File, [switch] $NonFree) {
    $present = ($Program -and (Test-Program $Program)) -or [bool]($File | Where-Object { $_ -and (Test-Path $_) })
    [pscustomobject]@{ Name = $Name; Package = $Package; Present = $present; NonFree = [bool]$NonFree }
}

function Test-NvidiaDriver {
    (Test-Program nvidia-smi) -or (Test-Path /proc/driver/nvidia/version)
}

function Get-Need([ValidateSet('Compiler', 'Cuda', 'Cross', 'Linters', 'GoogleTest', 'Tests')] [string] $Group) {
    # Windows builds with MSVC and takes its libraries from vcpkg; CMake names any that it cannot find.
    if ($IsWindows) {
        if ($Group -eq 'Compiler') {
            New-Need 'MSVC (start from a developer prompt)' -Program cl
            New-Need CMake -Program cmake
            New-Need Ninja -Program ninja
        }
        return
    }
    $includes = '/usr/include', '/usr/local/include', '/opt/homebrew/include'
    switch ($Group) {
        Compiler {
            New-Need 'a C++ compiler' g++ -Program c++
            New-Need CMake cmake -Program cmake
            New-Need Ninja ninja-build -Program ninja
            New-Need Highway libhwy-dev -File $includes.ForEach{ "$_/hwy/highway.h" }
        }
        # Debian 12's nvcc 11.8 refuses the system's g++ 12.
        Cuda { New-Need nvcc nvidia-cuda-toolkit, g++-11 -Program nvcc -NonFree }
        Cross {
            New-Need 'the Windows cross compiler' g++-mingw-w64-x86-64-posix -Program x86_64-w64-mingw32-g++-posix
            New-Need 'the Arm cross compiler' g++-aarch64-linux-gnu -Program aarch64-linux-gnu-g++
        }
        Linters {
            New-Need git git -Program git
            New-Need clang-format clang-format -Program clang-format
            New-Need clang-tidy clang-tidy -Program clang-tidy
        }
        GoogleTest { New-Need GoogleTest libgtest-dev -File $includes.ForEach{ "$_/gtest/gtest.h" } }
        Tests {
            New-Need Chromium chromium -Program chromium
            New-Need "the drawings' font" fonts-liberation -File /usr/share/fonts/truetype/liberation*
            New-Need ezdxf python3-ezdxf -File /usr/lib/python3/dist-packages/ezdxf
            New-Need "Slurm's controller" slurmctld -File /usr/sbin/slurmctld
            New-Need "Slurm's node daemon" slurmd -File /usr/sbin/slurmd
            New-Need "Slurm's commands" slurm-client -Program sbatch
            New-Need MUNGE munge -Program munge
            New-Need iproute2 iproute2 -Program ip -File /usr/sbin/ip
            New-Need Wine wine, wine64 -Program wine
            New-Need qemu qemu-user -Program qemu-aarch64
        }
    }
}

function Install-Prerequisite([string] $Task, [switch] $NoInstall) {
    $groups = @(
        'Compiler'
        if ($Task -eq 'Test' -or ($Task -notin 'Lint', 'Bindings', 'Emulator' -and (Test-NvidiaDriver))) { 'Cuda' }
        if ($Task -in 'Test', 'Package') { 'Cross' }
        if ($Task -in 'Test', 'Lint') { 'Linters' }
        if ($Task -in 'Test', 'Lint', 'Emulator', 'Bench') { 'GoogleTest' }
        if ($Task -eq 'Test') { 'Tests' }
    )
    $missing = @($groups | ForEach-Object { Get-Need $_ } | Where-Object { -not $_.Present })
    if (-not $missing) { return }

    $list = ($missing | ForEach-Object { "  $($_.Name)$(if ($_.Package) { " (Debian: $($_.Package))" })" }) -join "`n"
    $obstacle = if ($NoInstall) { '-NoInstall was given' } else { Get-AptObstacle }
    if (-not $obstacle) {
        Write-Host "Installing what $Task needs:`n$list"
        Install-AptPackage $missing.Package -NonFree:($missing.NonFree -contains $true)
    }
    elseif ($Task -ne 'Test' -and $missing.Count -eq 1 -and $missing[0].Name -eq 'nvcc') {
        Write-Warning "Building without CUDA. This is missing, and $($obstacle):`n$list"
    }
    else {
        throw "these are missing, and $obstacle. Install them and try again.`n$list"
    }
}
