# Dot-source this after Setup.ps1, for tests that need PowerShell processes of their own.

$Children = [Collections.Generic.List[Diagnostics.Process]]::new()

function Start-Program([string[]] $Command, [hashtable] $Environment = @{}) {
    $start = [Diagnostics.ProcessStartInfo]::new($Command[0], [string[]]($Command | Select-Object -Skip 1))
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
    $Environment.GetEnumerator() | ForEach-Object { $start.Environment[$_.Key] = $_.Value }
    $process = [Diagnostics.Process]::Start($start)
    $Children.Add($process)
    $process
}

# Runs a script with the module loaded and the test's folder in $env:FOLDER, if need be under another program.
function Start-Child([string] $Script, [string] $Folder, [string[]] $Under = @()) {
    $program = [Environment]::ProcessPath
    $powerShell = @($program; if ((Split-Path $program -LeafBase) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' })
    $command = "`$ProgressPreference = 'SilentlyContinue'; Import-Module `$env:MANIFEST; $Script"
    $arguments = '-NoProfile', '-NonInteractive', '-Command', $command
    Start-Program ($Under + $powerShell + $arguments) @{ MANIFEST = $Manifest; FOLDER = $Folder }
}

function Receive-Child([Diagnostics.Process] $Process) {
    $output = $Process.StandardOutput.ReadToEndAsync()
    Wait-Until { $Process.HasExited }
    $output.Result.Trim() -split '\r?\n'
}

# SIGKILL on Unix.
function Stop-Child([Diagnostics.Process[]] $Process = $Children) {
    $Process | ForEach-Object { $_.Kill($true); $_.WaitForExit() }
}

function Wait-Until([scriptblock] $Condition) {
    $deadline = [datetime]::UtcNow.AddMinutes(3)
    while (-not (& $Condition)) {
        if ([datetime]::UtcNow -gt $deadline) { throw "This never came true: $Condition" }
        Start-Sleep -Milliseconds 50
    }
}

function Test-Namespace {
    $IsLinux -and [Environment]::IsPrivilegedProcess -and (Get-Command unshare -ErrorAction Ignore) -and
        $(unshare --net --uts --pid --fork --mount-proc true 2>$null; $LASTEXITCODE -eq 0)
}

# Rows as sorted text, without what may differ between two runs.
function Format-Row([object[]] $Row) {
    $Row | Select-Object * -ExcludeProperty Seconds, Backend | ConvertTo-Csv -NoHeader | Sort-Object
}
