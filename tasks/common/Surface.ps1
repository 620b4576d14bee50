# The public surface, as lines that each state one thing a script or program may rely on.

$SurfaceFolder = Join-Path $RepositoryRoot tests surface

function Get-CmdletSurface {
    foreach ($command in Get-Command -Module FlpTools -CommandType Cmdlet, Alias) {
        if ($command.CommandType -eq 'Alias') { "$command is an alias of $($command.ResolvedCommand)"; continue }
        "$command"
        foreach ($parameter in $command.Parameters.Values) {
            if ($parameter.Name -in [Management.Automation.Cmdlet]::CommonParameters) { continue }
            $name = "$command -$($parameter.Name)"
            $uses = $parameter.ParameterSets.Values
            "$name takes $($parameter.ParameterType)"
            if (-not ($uses | Where-Object IsMandatory)) { "$name is optional" }
            if ($uses | Where-Object ValueFromPipeline) { "$name takes pipeline input" }
            if ($uses | Where-Object ValueFromPipelineByPropertyName) { "$name takes pipeline input by property name" }
            $uses | Where-Object Position -GE 0 | ForEach-Object { "$name has position $($_.Position)" }
            $parameter.Aliases | ForEach-Object { "$name has the alias $_" }
            $parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues |
                ForEach-Object { "$name accepts $_" }
        }
    }
}

# Export-Csv writes properties in this order, and readers of its files count on it.
function Get-ColumnSurface {
    foreach ($command in Get-Command -Module FlpTools -CommandType Cmdlet) {
        foreach ($type in $command.OutputType | ForEach-Object Type | Where-Object { $_ -and $_.Namespace -like 'FlpTools*' }) {
            $number = 0
            $type.GetProperties('Public, Instance') | ForEach-Object { '{0} column {1:00}: {2}' -f $command, ++$number, $_.Name }
        }
    }
}

function Format-Member([Reflection.MemberInfo] $Member) {
    if ($Member -is [Reflection.MethodBase]) {
        $parameters = $Member.GetParameters().ForEach{ "$($_.ParameterType) $($_.Name)$($_.IsOptional ? ' (optional)' : '')" }
        $returns = $Member -is [Reflection.MethodInfo] ? ": $($Member.ReturnType)" : ''
        "$($Member.IsStatic ? 'static ' : '')$($Member.Name)($($parameters -join ', '))$returns"
    }
    elseif ($Member -is [Reflection.FieldInfo] -and -not $Member.IsSpecialName) {
        "$($Member.Name): $($Member.FieldType)$($Member.IsLiteral ? " = $($Member.GetRawConstantValue())" : '')"
    }
}

function Get-ClassSurface {
    foreach ($file in 'FlpTools.dll', 'FlpTools.Interop.dll') {
        foreach ($type in [Reflection.Assembly]::LoadFrom("$BuildRoot/module/$file").GetExportedTypes()) {
            "$($type.FullName) : $($type.BaseType)"
            if (-not $type.IsEnum) { $type.GetInterfaces().ForEach{ "$($type.FullName) : $_" } }
            # Properties appear as their accessors. What the compiler writes for every record is left out.
            $type.GetMembers('Public, Instance, Static, DeclaredOnly') |
                Where-Object Name -NotMatch '^(<Clone>\$|Equals|GetHashCode|ToString)$' |
                ForEach-Object { Format-Member $_ } | ForEach-Object { "$($type.FullName) $_" }
        }
    }
}

# The library's exports, and the constants and the structures' fields of flp.h.
function Get-CSurface {
    $header = (Get-Content -LiteralPath "$RepositoryRoot/native/include/flp.h" -Raw) -replace '(?s)/\*.*?\*/' -replace '\s+', ' '
    foreach ($name in Invoke-Program nm --dynamic --defined-only --just-symbols (Get-NativeLibrary)) {
        if ($header -notmatch "FLP_API ([^;#]* $name\([^;]*\));") { throw "the library exports $name, which flp.h lacks." }
        $Matches[1]
    }
    [regex]::Matches($header, 'FLP_\w+ = \d+').Value
    foreach ($structure in [regex]::Matches($header, 'struct (\w+) \{ (.*?); \}')) {
        $number = 0
        $structure.Groups[2].Value -split '; ' | ForEach-Object { '{0} field {1:00}: {2}' -f $structure.Groups[1], ++$number, $_ }
    }
}

# One row a file of tests/surface: what it should hold now, and how that differs from what it holds.
function Compare-Surface {
    Import-Module "$RepositoryRoot/FlpTools.psd1" -Global
    $surfaces = [ordered]@{ cmdlets = Get-CmdletSurface; columns = Get-ColumnSurface; classes = Get-ClassSurface; c = Get-CSurface }
    foreach ($name in $surfaces.Keys) {
        $path = Join-Path $SurfaceFolder "$name.txt"
        $current = [Collections.Generic.SortedSet[string]]::new([string[]]$surfaces[$name], [StringComparer]::Ordinal)
        $listed = @(Get-Content -LiteralPath $path -ErrorAction Ignore)
        [pscustomobject]@{
            Name = "tests/surface/$name.txt"; Path = $path; Current = @($current)
            Gone = @($listed | Where-Object { -not $current.Contains($_) })
            New = @($current | Where-Object { $_ -cnotin $listed })
        }
    }
}
