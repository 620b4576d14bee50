BeforeAll {
    . $PSScriptRoot/Setup.ps1
    Push-Location $TestDrive
    Set-Content areas.csv 'Department;Area;Max ratio', 'Saw;10;4', '=1+1;30;4'
    Set-Content ratings.csv ',Saw,=1+1', 'Saw,,A'
    Set-Content today.csv 'Name;Left;Bottom;Width [mm];Length [mm]', 'SAW;0;0;2500;4000', "'=1+1;2,5;0;7500;4000"
    $floor = @{ Width = 10; Height = 4 }
    $problem = Import-Problem areas.csv -FlowPath ratings.csv @floor
}

AfterAll { Pop-Location }

Describe 'Planners'' files' {
    It 'reads the example workbook, with its layout of today' {
        $workbook = Join-Path $Root examples/plant.xlsx
        $plant = Import-Problem $workbook -WarningAction Stop
        $plant.Departments.Count | Should -Be 12
        (Measure-FlpLayout $plant $workbook).Feasible | Should -BeTrue
    }

    It 'takes the flows from -FlowPath and their worth from -Closeness' {
        $problem.Flows.Amount | Should -Be 10
        (Import-Problem areas.csv -FlowPath rat*.csv -Closeness @{ a = 16 } @floor).Flows.Amount | Should -Be 16
    }

    It 'refuses a worth that is no number' {
        { Import-Problem areas.csv -FlowPath ratings.csv -Closeness @{ A = 'much' } -ErrorAction Stop } |
            Should -Throw '*-Closeness*not a number*'
    }

    It 'refuses -FlowPath for a file that has flows of its own' {
        $problem | Export-FlpProblem own.json
        { Import-Problem own.json -FlowPath ratings.csv -ErrorAction Stop } | Should -Throw '*its own flows*'
    }

    It 'says how a file was understood' {
        "$(Import-Problem areas.csv -FlowPath ratings.csv @floor -Verbose 4>&1)" |
            Should -BeLike '*semicolons*2 departments*relationship chart*'
    }

    It 'reads a layout from a path, a file object or rows' {
        foreach ($layout in 'today.csv', (Get-Item today.csv), (Import-Csv today.csv -Delimiter ';')) {
            $measured = Measure-FlpLayout $problem -Placement $layout
            $measured.Cost, $measured.Feasible | Should -Be 50, $true
        }
    }
}
