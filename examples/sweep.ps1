# Compares island counts and mutation rates of the paper's algorithm on F40, over five seeds.
# Stop it at any time and start it again: it solves only what is missing.
#Requires -Version 7.4
param([string] $Directory = 'runs')

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '..' 'FlpTools.psd1')

$problem = Import-Problem -LiteralPath (Join-Path $PSScriptRoot 'F40.txt')
$grid = @{ Algorithm = 'Classic'; Islands = 2, 8; MutationRate = 0.05, 0.3; Generations = 50; Seed = 1..5 }
$rows = Invoke-FlpSweep -Problem $problem -Grid $grid -Directory $Directory

$rows | Export-Csv -LiteralPath (Join-Path $Directory 'rows.csv')
$rows | Sort-Object { -not $_.Feasible }, Cost -Top 1 | Export-FlpLayout (Join-Path $Directory 'best.svg') -Force
$rows | Measure-FlpSweep -Path (Join-Path $Directory 'comparison.svg') -Force
