# Cross-builds the library, and holds its layouts, on every instruction set that runs, equal to this machine's.
param([string] $Flavour)

function Get-Layout([string] $Flavour, [string] $Compiler, [string[]] $Launcher) {
    $library = Get-NativeLibrary $Flavour
    $folder = Reset-Directory "$BuildRoot/platforms/$($script:Flavour)/$Flavour"
    Copy-Item -LiteralPath $library $folder
    Invoke-Program $Compiler '-std=c11' '-O1' '-ffp-contract=off' '-Wall' '-Wextra' '-Werror' `
        "-I$RepositoryRoot/native/include" "$RepositoryRoot/tests/platforms/print_layouts.c" `
        "-L$folder" '-lflp' '-Wl,-rpath,$ORIGIN' '-o' "$folder/print_layouts.exe" | Out-Host
    Invoke-Program $Launcher "$folder/print_layouts.exe" | ConvertFrom-Csv -Delimiter '|' -Header Path, Case, Result
}

Initialize-Native $Flavour -Option '-DFLP_WERROR=ON'
Build-Native $Flavour

$expected = Get-Layout native cc env | Where-Object Path -Match Sequential
if ($Flavour -eq 'win-x64') {
    $env:WINEPREFIX = "$BuildRoot/wine"
    $env:WINEDEBUG = '-all'
    $env:WINEDLLOVERRIDES = 'mscoree,mshtml,winemenubuilder.exe=' # nothing to download, no menu entries
    $actual = Get-Layout $Flavour x86_64-w64-mingw32-gcc-posix wine
}
else {
    $actual = Get-Layout $Flavour aarch64-linux-gnu-gcc ('qemu-aarch64', '-L', '/usr/aarch64-linux-gnu')
}

$vectors = $Flavour -eq 'win-x64' ? 'AVX2' : 'NEON'
$paths = @('Sequential', 'Scalar', $vectors) + $actual.Path.Trim() | Select-Object -Unique
foreach ($path in $paths) {
    Invoke-Check "$Flavour gives linux-x64's layouts in $($expected.Count) cases on $path" {
        $rows = @($actual | Where-Object { $_.Path.Trim() -eq $path })
        if (-not $rows) { throw 'That path did not run.' }
        $differences = Compare-Object $expected $rows -Property Case, Result -CaseSensitive
        if ($differences) { throw ($differences | Out-String -Width 400) }
    }
}
