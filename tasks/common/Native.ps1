# The builds of the native code. Each has a folder of its name in build/.

$NativeFlavours = @{
    'native' = @()
    'asan' = '-DFLP_CUDA=OFF', '-DFLP_TESTS=ON', '-DFLP_SANITIZE=address,undefined'
    'tsan' = '-DFLP_CUDA=OFF', '-DFLP_TESTS=ON', '-DFLP_SANITIZE=thread'
    'emulated' = '-DFLP_CUDA=OFF', '-DFLP_EMULATE_CUDA=ON'
    'win-x64' = '-DFLP_CUDA=OFF', "-DCMAKE_TOOLCHAIN_FILE=$RepositoryRoot/cmake/win-x64.cmake"
    'linux-arm64' = '-DFLP_CUDA=OFF', "-DCMAKE_TOOLCHAIN_FILE=$RepositoryRoot/cmake/linux-arm64.cmake"
}

function Get-CMakeValue([string] $Flavour, [string] $Name) {
    $line = Select-String -LiteralPath "$BuildRoot/$Flavour/CMakeCache.txt" -Pattern "^$($Name):\w+=(.*)$"
    if ($line) { $line.Matches[0].Groups[1].Value }
}

function Get-NativeLibrary([string] $Flavour = 'native') {
    $library = Get-Item -LiteralPath ('libflp.so', 'libflp.dylib', 'flp.dll').ForEach{ "$BuildRoot/$Flavour/$_" } -ErrorAction Ignore
    if (-not $library) { throw "$BuildRoot/$Flavour holds no native library." }
    @($library)[0].FullName
}

# A cross compiler must see Highway, but none of the host's other headers.
function Get-CrossHighwayOption([string] $Flavour) {
    $folder = [IO.Directory]::CreateDirectory("$BuildRoot/$Flavour/highway").FullName
    $highway = Join-Path (Get-CMakeValue native FLP_HIGHWAY_INCLUDE) hwy
    $null = New-Item -ItemType SymbolicLink "$folder/hwy" -Target $highway -Force
    "-DFLP_HIGHWAY_INCLUDE=$folder"
}

function Initialize-Native([string] $Flavour = 'native', [string[]] $Option) {
    $options = @(
        $NativeFlavours[$Flavour]
        if ($Flavour -in 'win-x64', 'linux-arm64') { Get-CrossHighwayOption $Flavour }
        $Option
    )
    Invoke-Program cmake '-S' $RepositoryRoot '-B' "$BuildRoot/$Flavour" '-G' Ninja --log-level=WARNING `
        '-DCMAKE_BUILD_TYPE=Release' '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON' $options |
        Where-Object { $_ -notmatch '^-- ' }
}

function Get-JobCount { [int]($env:CMAKE_BUILD_PARALLEL_LEVEL ?? [Environment]::ProcessorCount) }

# Builds targets of a flavour that Initialize-Native has set up, and passes on all output but ninja's progress.
function Build-Native([string] $Flavour = 'native', [string[]] $Target = 'flp') {
    Invoke-Program cmake --build "$BuildRoot/$Flavour" --parallel (Get-JobCount) --target $Target |
        Where-Object { $_ -notmatch '^(\[\d+/\d+\] |ninja: no work)' }
}

function Find-NativeProgram([string] $Flavour, [string] $Name) {
    $program = Get-ChildItem -LiteralPath "$BuildRoot/$Flavour" -Filter $Name -File -Recurse | Select-Object -First 1
    if (-not $program) { throw "$BuildRoot/$Flavour holds no $Name." }
    $program.FullName
}
