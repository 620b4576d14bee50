# A part's report: Markdown on the screen and in a file, with a CSV file for each table and an SVG file for each chart.

function Open-Report([string] $Part) {
    $Bench.Report = Join-Path $Bench.Folder "$($Part.ToLower()).md"
    Set-Content -LiteralPath $Bench.Report $null
    $machine = $Bench.Devices | ForEach-Object {
        $_.Backend -eq 'Cpu' ? "$($_.Name), $($_.Processors) threads, $($_.InstructionSets -replace ' ', ', ')" : $_.Name
    }
    Write-Report "# $Part"
    Write-Report "Measured on $($machine -join '; ')."
    if (-not $Bench.Shared) { Write-Report 'The shared problems are absent, so generated ones stand in. They have no cost targets.' }
    if ($Bench.Quick) { Write-Report 'These runs were cut short by -Quick. Their figures mean nothing.' }
}

function Write-Report([string[]] $Line) {
    $text = ($Line -join "`n") + "`n"
    Add-Content -LiteralPath $Bench.Report $text
    Write-Host $text
}

function Write-Table([string] $Name, [string] $Heading, [string] $Method, [Collections.IDictionary[]] $Row) {
    if (-not $Row) { return }
    $Row | ForEach-Object { [pscustomobject]$_ } | Export-Csv -LiteralPath (Join-Path $Bench.Folder "$Name.csv")
    $columns = @($Row[0].Keys)
    $cells = @(, $columns) + @(, @($columns.ForEach{ '---' })) + @($Row | ForEach-Object { , @($_.Values.ForEach{ "$_" }) })
    $widths = @(0..($columns.Count - 1) | ForEach-Object { $i = $_; ($cells.ForEach{ $_[$i].Length } | Measure-Object -Maximum).Maximum })
    Write-Report "## $Heading"
    Write-Report $Method
    Write-Report $(foreach ($line in $cells) {
            "| $((0..($columns.Count - 1)).ForEach{ $line[$_].PadRight($widths[$_]) } -join ' | ') |"
        })
}

function Write-Chart([string] $Name, [object[]] $Chart) {
    if (-not $Chart) { return }
    $svg = [FlpTools.Drawing.Chart]::Stack([FlpTools.Drawing.Chart[]]$Chart)
    Set-Content -LiteralPath (Join-Path $Bench.Folder "$Name.svg") $svg
    Write-Report "![$($Chart[0].Title)]($Name.svg)"
}

# A group of bars for each row of a table, named by its first column.
function New-BarChart([string] $Title, [string] $YLabel, [Collections.IDictionary[]] $Row, [string[]] $Column, [switch] $LogY) {
    $chart = [FlpTools.Drawing.BarChart]::new([string[]]@($Row | ForEach-Object { @($_.Values)[0] }))
    $chart.Title, $chart.YLabel, $chart.XLabel, $chart.LogY = $Title, $YLabel, @($Row[0].Keys)[0], [bool]$LogY
    foreach ($name in $Column) {
        $chart.AddBars($name, [double[]]@($Row | ForEach-Object { "$($_[$name])" -match '\d' ? $_[$name] : [double]::NaN }))
    }
    $chart
}

# Rounds to significant digits, but keeps every digit before the point. "none" stands for a run that never got there.
function Format-Figure([Nullable[double]] $Value, [int] $Digits = 3) {
    if ($null -eq $Value) { return '' }
    if (-not [double]::IsFinite($Value)) { return 'none' }
    $magnitude = $Value -eq 0 ? 0 : [math]::Floor([math]::Log10([math]::Abs($Value)))
    $Value.ToString("F$([math]::Max(0, $Digits - 1 - $magnitude))")
}

function Format-Cost([Nullable[double]] $Cost) { Format-Figure $Cost 7 }

function Format-Gap([double] $Cost, [Nullable[double]] $Reference) {
    if (-not $Reference) { return '' }
    $gap = Get-GapPercent $Cost $Reference
    [double]::IsFinite($gap) ? $gap.ToString('+0.00;-0.00;0.00') : 'none'
}

function Format-Verdict([bool] $Met) { $Bench.Quick ? 'not judged' : $Met ? 'met' : 'missed' }
