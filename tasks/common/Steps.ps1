# Runs the scripts of tasks/steps side by side, each in a process of its own, and adds up their tallies.

# The named steps and all that they come after, in the plan's order.
function Select-Step([Collections.Specialized.OrderedDictionary] $Plan, [string[]] $Name) {
    $chosen = [Collections.Generic.HashSet[string]]::new([StringComparer]::OrdinalIgnoreCase)
    $open = [Collections.Generic.Stack[string]]::new($Name)
    while ($open.Count) {
        $next = $open.Pop()
        if (-not $Plan.Contains($next)) { throw "no step is named '$next'. The steps are: $($Plan.Keys -join ', ')." }
        if ($chosen.Add($next)) { $Plan[$next]['After'] | Where-Object { $_ } | ForEach-Object { $open.Push($_) } }
    }
    $Plan.Keys | Where-Object { $chosen.Contains($_) }
}

function Start-Step([string] $Name, [hashtable] $Definition, [string] $LogDirectory) {
    $program, $arguments = Get-PowerShellCommand
    $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]]@(
            $arguments; '-File'; "$RepositoryRoot/tasks/Step.ps1"; $Name; $Definition['Run'] ?? $Name))
    $start.WorkingDirectory = $RepositoryRoot
    $start.Environment['FLP_STEP_LOGS'] = $LogDirectory
    $start.Environment['NO_COLOR'] = '1'
    # A build node that outlived its step would hold the pipes open.
    $start.Environment['MSBUILDDISABLENODEREUSE'] = '1'
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $process = [Diagnostics.Process]::Start($start)
    $process.StandardInput.Close()
    $log = [IO.FileStream]::new("$LogDirectory/$Name.log", 'Create', 'Write', 'ReadWrite', 0)
    $shared = [IO.Stream]::Synchronized($log)
    [pscustomobject]@{
        Name = $Name; Process = $process; Log = $log; Clock = [Diagnostics.Stopwatch]::StartNew()
        Copies = [Threading.Tasks.Task[]]@(
            $process.StandardOutput.BaseStream.CopyToAsync($shared)
            $process.StandardError.BaseStream.CopyToAsync($shared))
    }
}

function New-StepOutcome([string] $Name, [int] $Failed, [int] $Skipped) {
    [pscustomobject]@{ Step = $Name; Seconds = 0; Passed = 0; Failed = $Failed; Skipped = $Skipped }
}

function Complete-Step([psobject] $Running, [string] $LogDirectory) {
    $outcome = New-StepOutcome $Running.Name
    $outcome.Seconds = [int]$Running.Clock.Elapsed.TotalSeconds
    $overran = -not $Running.Process.HasExited
    if ($overran) { $Running.Process.Kill($true) }
    $Running.Process.WaitForExit()
    [void][Threading.Tasks.Task]::WaitAll($Running.Copies, 2000)
    $Running.Log.Dispose()

    foreach ($line in Get-Content -LiteralPath "$LogDirectory/$($Running.Name).tally" -ErrorAction Ignore) {
        $passed, $failed, $skipped = [int[]](-split $line)
        $outcome.Passed += $passed
        $outcome.Failed += $failed
        $outcome.Skipped += $skipped
    }
    if ($Running.Process.ExitCode -ne 0 -and -not $outcome.Failed) { $outcome.Failed = 1 }

    $verdict = $overran ? 'FAILED, stopped for taking too long' : $outcome.Failed ? 'FAILED' : 'ok'
    Write-Host "== $($Running.Name): $verdict, $($outcome.Seconds) s"
    Get-Content -LiteralPath $Running.Log.Name | Where-Object { $_.Trim() } | ForEach-Object { Write-Host "   $_" }
    $outcome
}

# $Plan maps each step to: After (steps that must pass first), Run (script and arguments; default: its name) and
# LinuxOnly. Earlier entries start first. Returns one outcome a step.
function Invoke-Step {
    param(
        [Collections.Specialized.OrderedDictionary] $Plan,
        [string[]] $Name,
        [int] $Jobs = [Math]::Clamp([Environment]::ProcessorCount, 2, 6),
        [timespan] $TimeLimit = '00:30:00',
        [string] $LogDirectory = "$BuildRoot/logs"
    )
    $waiting = [Collections.Generic.List[string]]@(Select-Step $Plan $Name)
    $running = [Collections.Generic.List[object]]::new()
    $outcomes = [ordered]@{}
    $LogDirectory = Reset-Directory $LogDirectory
    try {
        while ($waiting.Count -or $running.Count) {
            foreach ($step in @($running | Where-Object { $_.Process.HasExited -or $_.Clock.Elapsed -gt $TimeLimit })) {
                [void]$running.Remove($step)
                $outcomes[$step.Name] = Complete-Step $step $LogDirectory
            }
            foreach ($next in @($waiting)) {
                $after = @($Plan[$next]['After'] | Where-Object { $_ })
                if ($running.Count -ge $Jobs -or ($after | Where-Object { -not $outcomes.Contains($_) })) { continue }
                [void]$waiting.Remove($next)
                $broken = $after | Where-Object { $outcomes[$_].Failed }
                if ($broken) {
                    Write-Host "== $($next): FAILED, not run because $($broken -join ' and ') failed"
                    $outcomes[$next] = New-StepOutcome $next -Failed 1
                }
                elseif ($Plan[$next]['LinuxOnly'] -and -not $IsLinux) {
                    Write-Host "== $($next): skipped, it needs Linux"
                    $outcomes[$next] = New-StepOutcome $next -Skipped 1
                }
                else { $running.Add((Start-Step $next $Plan[$next] $LogDirectory)) }
            }
            Start-Sleep -Milliseconds 250
        }
    }
    finally {
        foreach ($step in $running) { $step.Process.Kill($true) }
    }
    $outcomes.Values
}

# Prints each step's time, then the totals as the last line, and returns the exit code.
function Write-StepSummary([object[]] $Outcome, [timespan] $Elapsed) {
    Write-Host ($Outcome | Format-Table | Out-String -Width 100).TrimEnd()
    Write-Host "`n$([int]$Elapsed.TotalSeconds) s in all. Each step's output is in build/logs."
    $passed, $failed, $skipped = ($Outcome | Measure-Object Passed, Failed, Skipped -Sum).Sum
    Write-Host "$passed passed, $failed failed, $skipped skipped"
    $failed ? 1 : 0
}
