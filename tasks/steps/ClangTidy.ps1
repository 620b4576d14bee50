# Lints each file once, with the flags of the release build. The kernels are linted as the emulator compiles them.
$folder = Reset-Directory "$BuildRoot/tidy"
$commands = Get-Content -LiteralPath "$BuildRoot/native/compile_commands.json" | ConvertFrom-Json |
    Where-Object command -NotMatch '^\S*nvcc' | Sort-Object file -Unique -Stable
$commands += Get-SourceFile 'examples/*.c', 'tests/platforms/*.c' | ForEach-Object {
    [pscustomobject]@{ directory = $RepositoryRoot; file = "$RepositoryRoot/$_"; command = "cc -std=c11 -Inative/include -c $_" }
}
ConvertTo-Json $commands | Set-Content -LiteralPath "$folder/compile_commands.json"

Invoke-Check "clang-tidy finds nothing in $($commands.Count) files" {
    $runs = $commands.file | ForEach-Object -ThrottleLimit (Get-JobCount) -Parallel {
        $output = clang-tidy --quiet '-p' $using:folder "--config-file=$using:RepositoryRoot/.clang-tidy" --extra-arg=-w $_ 2>&1
        [pscustomobject]@{ Failed = $LASTEXITCODE -ne 0; Output = "$($output -join "`n")" }
    }
    $failures = @($runs | Where-Object Failed)
    if ($failures) {
        # A fault in a header is reported for every file that includes it.
        $failures.Output -split "`n" -match 'error' | Select-Object -Unique
        throw 'See its findings above.'
    }
}
