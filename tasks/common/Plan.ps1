# The steps of `build.ps1 Test`. Those that others wait for, and then the long ones, come first.
function Get-StepPlan {
    [ordered]@{
        Configure    = @{}
        Native       = @{ After = 'Configure' }
        Managed      = @{}
        Pester       = @{ After = 'Native', 'Managed', 'Emulator' }
        Emulator     = @{ LinuxOnly = $true }
        Asan         = @{ Run = 'Sanitizer', 'asan'; LinuxOnly = $true }
        Tsan         = @{ Run = 'Sanitizer', 'tsan'; LinuxOnly = $true }
        EmulatedGpu  = @{ After = 'Asan'; LinuxOnly = $true }
        GoogleTest   = @{ After = 'Native'; LinuxOnly = $true }
        Windows      = @{ After = 'Native'; Run = 'Platform', 'win-x64'; LinuxOnly = $true }
        Arm          = @{ After = 'Native'; Run = 'Platform', 'linux-arm64'; LinuxOnly = $true }
        Package      = @{ After = 'Managed', 'Windows', 'Arm'; LinuxOnly = $true }
        Installed    = @{ After = 'Package'; LinuxOnly = $true }
        ClangTidy    = @{ After = 'Configure'; LinuxOnly = $true }
        GitInstall   = @{ After = 'Native', 'Managed'; LinuxOnly = $true }
        Xunit        = @{ After = 'Native', 'Managed' }
        DotnetFormat = @{ After = 'Managed' }
        Examples     = @{ After = 'Package'; LinuxOnly = $true }
        Bench        = @{ After = 'GoogleTest', 'Managed'; LinuxOnly = $true }
        Bindings     = @{ After = 'Managed'; LinuxOnly = $true }
        Surface      = @{ After = 'Native', 'Managed'; LinuxOnly = $true }
        Kernels      = @{ After = 'Native'; LinuxOnly = $true }
        ClangFormat  = @{ LinuxOnly = $true }
        Scripts      = @{}
    }
}
