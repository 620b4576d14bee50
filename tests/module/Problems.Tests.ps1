BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $problem = New-FlpRandomProblem -Departments 5
}

Describe 'Import-Problem' {
    BeforeAll {
        Push-Location TestDrive:
        'a.txt', 'c.json', 'sub/x[1].txt' | ForEach-Object { $problem | Export-FlpProblem $_ -Force }
        Set-Content b.txt "5`nratio`nDiagonal"
    }
    AfterAll { Pop-Location }

    It 'reports a bad file and still reads the next one' {
        $read = 'a.txt', 'b.txt', 'missing.txt', 'c.json' |
            Import-Problem -ErrorVariable errors -ErrorAction SilentlyContinue
        $read.Name | Should -Be 'a', 'Random-5-10-1'
        $errors.CategoryInfo.Category | Should -Be 'InvalidData', 'ObjectNotFound'
        "$($errors[0])" | Should -BeLike '*b.txt, line 3: *Diagonal*'
    }

    It 'takes wildcards, drive paths, literal paths and files from the pipeline' {
        (Import-Problem TestDrive:/[ac].*).Name | Should -Be 'a', 'Random-5-10-1'
        (Import-FlpProblem -LiteralPath 'sub/x[1].txt').Name | Should -Be 'x[1]'
        (Get-ChildItem sub | Import-Problem).Name | Should -Be 'x[1]'
    }

    It 'refuses <Path>' -ForEach @(
        @{ Path = 'sub'; Cause = '*a folder*' }
        @{ Path = 'Env:PATH'; Cause = '*Environment provider*' }
        @{ Path = '*.none'; Cause = '*no such file*' }
        @{ Path = 'Nowhere:/a.txt'; Cause = '*Nowhere*' }
    ) {
        { Import-Problem $Path -ErrorAction Stop } | Should -Throw $Cause
    }
}

Describe 'Export-FlpProblem' {
    It 'writes nothing under -WhatIf' {
        $problem | Export-FlpProblem TestDrive:/never/p.json -Force -WhatIf
        'TestDrive:/never' | Should -Not -Exist
    }

    It 'replaces a file only with -Force' {
        Set-Content TestDrive:/old.json old
        { $problem | Export-FlpProblem TestDrive:/old.json -ErrorAction Stop } | Should -Throw '*-Force*'
        Get-Content TestDrive:/old.json | Should -Be old
        ($problem | Export-FlpProblem TestDrive:/old.json -Force -PassThru | Import-Problem).Departments.Count |
            Should -Be 5
    }

    It 'does not let several problems overwrite each other' {
        { $problem, $problem | Export-FlpProblem TestDrive:/two.json -ErrorAction Stop } | Should -Throw '*one problem*'
        'TestDrive:/two.json' | Should -Not -Exist
    }
}

Describe 'New-FlpProblem' {
    It 'takes hashtables, objects and rows of text alike' {
        $departments = @{ name = 'A'; area = 4; MinSide = 1 }, [pscustomobject]@{ Name = 2; Area = 6.5 },
            ('Name,Area,Max Aspect Ratio,MinSide', 'C,"1,5",3,' | ConvertFrom-Csv)
        $made = $departments | New-FlpProblem -Width 4 -Height 3 -Flow @{ From = 'a'; To = 2; Flow = '7' } `
            -Dock @{ Name = 'Door'; X = 0; Y = 1 } -Rule @{ Department = 'c'; Wall = 'north' }
        $made.Departments.Area | Should -Be 4, 6.5, 1.5
        $made.Departments.MaxAspectRatio | Should -Be $null, $null, 3
        $made.Flows[0].Amount | Should -Be 7
        $made.Docks[0].Y | Should -Be 1
        "$($made.Rules[0])" | Should -Be '"C" must touch the north wall'
    }

    It 'warns of a misspelt column, an assumed floor and an assumed limit' {
        $made = New-FlpProblem -Department @{ Name = 'A'; Area = 9; MinSize = 2 } -WarningVariable warnings 3>$null
        $made.Width, $made.Height, $made.Departments[0].MaxAspectRatio | Should -Be 3, 3, 4
        $warnings -join ' ' | Should -BeLike '*Did you mean "MinSide"*no floor*no shape limit*'
    }

    It 'names the parameter and the row of a fault' {
        { New-FlpProblem -Department @{ Name = 'A'; Area = 9 }, @{ Name = 'B'; Area = 'big' } -ErrorAction Stop } |
            Should -Throw '-Department, row 2: Area is "big", which is not a number.'
    }

    It 'rebuilds a problem from its own parts' {
        $copy = New-FlpProblem Copy $problem.Departments $problem.Flows -Width $problem.Width -Height $problem.Height
        $copy.Departments | Should -Be $problem.Departments
        $copy.Flows | Should -Be $problem.Flows
    }
}
